// §8: the rules for exceptions have no theorem, so they are compared with an interpreter.
import { dlet } from "@lamstep/dlet";
import { outOfFuel, pass } from "@lamstep/simulation";
import type { Term } from "@lamstep/terms";
import type { Property, Statement } from "../../statement.js";
import { history } from "../../support.js";
import { allOf, endAlike, fuel } from "./checks.js";
import { toUser } from "../maps/language.js";
import { handlingPrograms, monitoringPrograms } from "../generators/programs.js";
import { interpret } from "./reference.js";

const agrees = (...forms: Term["type"][]): Property["check"] =>
  allOf(function* (program) {
    const { halt: expected, events } = interpret(toUser(program, ["abort", ...forms]), fuel);
    if (!expected) return yield outOfFuel;
    const { halt, rules } = history(dlet, program, 20 * fuel);
    yield endAlike("the interpreter and dlet", expected, halt);
    yield pass([...events, ...rules]);
  });

const method =
  "dlet gives the same data as a direct interpreter that passes bindings and handlers as arguments, or both are stuck. The program has only this figure's kind of exception, and abort.";

const covers = ["value", "stuck", "abort", "under newer bindings", "from a handler to the one outside"];

/** The statements of §8. */
export const exceptionStatements: readonly Statement[] = [
  {
    kind: "property",
    id: "moreau/figure-11",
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
    says: "A signal calls the nearest monitor's function with the bindings of the signal and the handler outside the monitor. Its result goes to the signal if that is resumable, and otherwise to the monitor.",
    method,
    machines: ["dlet"],
    corpus: monitoringPrograms,
    covers: [...covers, "monitor", "signal", "resumed", "not resumed"],
    check: agrees("monitor", "signal"),
  },
];
