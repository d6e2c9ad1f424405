// §8: the rules for exceptions have no theorem, so they are compared with an interpreter.
import { dlet } from "@lamstep/dlet";
import type { Term } from "@lamstep/terms";
import { agreesWithInterpreter } from "../../reference/agreement.js";
import type { Property, Statement } from "../../statement.js";
import { handlingPrograms, monitoringPrograms } from "../generators/programs.js";
import { toUser } from "../maps/language.js";

const agrees =
  (...forms: Term["type"][]): Property["check"] =>
  (program) => {
    toUser(program, ["abort", ...forms]);
    return agreesWithInterpreter(program, [dlet]);
  };

const method =
  "dlet ends as the definitional interpreter does, which copies no context and keeps no handler in a dynamic variable. The program has only this figure's kind of exception, and abort.";

const covers = ["value", "stuck", "abort", "under newer bindings", "inside another handler"];

/** The statements of §8. */
export const exceptionStatements: readonly Statement[] = [
  {
    kind: "property",
    id: "moreau/figure-11",
    ours: true,
    says: "A raise escapes to the nearest handle, whose function then runs with the bindings and the handler of that place.",
    method,
    machines: ["dlet"],
    corpus: handlingPrograms,
    covers: [...covers, "handle", "raise"],
    check: agrees("handle", "raise"),
  },
  {
    kind: "property",
    id: "moreau/figure-12",
    ours: true,
    says: "A signal calls the nearest monitor's function with the bindings of the signal and the handler outside the monitor. Its result goes to the signal if that is resumable, and otherwise to the monitor.",
    method,
    machines: ["dlet"],
    corpus: monitoringPrograms,
    covers: [...covers, "monitor", "signal", "resumed", "not resumed"],
    check: agrees("monitor", "signal"),
  },
];
