// The sixteen machines keep the contract that `lamstep check` holds a user's machine to.
import { inapplicable, keepsContract, pass, programs } from "@lamstep/simulation/internal";
import { sizeOf } from "@lamstep/terms";
import { machines } from "../../machines.js";
import { hasFormsOf } from "../../reference/agreement.js";
import type { Property } from "../../statement.js";
import { buildSourceProgram } from "../generators/source.js";

export const contract: Property = {
  kind: "property",
  id: "across/contract",
  says: "States are values: a step that is taken again gives and prints the same, and a speculative step prints nothing.",
  method:
    "Checks the contract of a machine over its first 60 steps. The size of the program picks one of the machines that take it.",
  machines: machines.map(({ id }) => id),
  corpus: { generated: programs((dice) => buildSourceProgram(dice, ["pure", "assignment", "futures", "control"])) },
  covers: ["futures"],
  check(program) {
    const takers = machines.filter((machine) => hasFormsOf(machine, program));
    const machine = takers[sizeOf(program) % takers.length];
    if (machine === undefined) return inapplicable("no machine takes it");
    const outcome = keepsContract(machine, program);
    return outcome.kind === "fail" ? { ...outcome, reason: `on ${machine.id}, ${outcome.reason}` } : pass([machine.id]);
  },
};
