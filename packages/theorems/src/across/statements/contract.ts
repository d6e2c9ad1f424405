// The sixteen machines keep the contract that `lamstep check` holds a user's machine to.
import { run, type Machine } from "@lamstep/core";
import { fail, inapplicable, keepsContract, pass, programs } from "@lamstep/simulation/internal";
import { findSubterm, sizeOf } from "@lamstep/terms";
import { machines } from "../../machines.js";
import { hasFormsOf } from "../../reference/agreement.js";
import type { Property } from "../../statement.js";
import { buildSourceProgram } from "../generators/source.js";

export const contract: Property = {
  kind: "property",
  id: "across/contract",
  says: "The machines keep their contract: a step that is taken again gives and prints the same, a speculative step prints nothing, and a form that a machine lacks is refused.",
  method:
    "Checks the contract of a machine over its first 60 steps. The size of the program picks one of the machines that take it.",
  machines: machines.map(({ id }) => id),
  corpus: { generated: programs((dice) => buildSourceProgram(dice, ["pure", "assignment", "futures", "control"])) },
  covers: ["futures"],
  check(program) {
    const encodes = (each: Machine): boolean =>
      each.id.endsWith("dc") &&
      findSubterm(program, ({ type }) => type === "sigma" || type === "delabel") !== undefined;
    const lax = machines.find(
      (each) =>
        !hasFormsOf(each, program) && !encodes(each) && run(each, program, { fuel: 0 }).status !== "unsupported",
    );
    if (lax) return fail(`${lax.id} takes it, though it lacks one of its forms`);
    const takers = machines.filter((machine) => hasFormsOf(machine, program));
    const machine = takers[sizeOf(program) % takers.length];
    if (machine === undefined) return inapplicable("no machine takes it");
    const outcome = keepsContract(machine, program);
    return outcome.kind === "fail" ? { ...outcome, reason: `on ${machine.id}, ${outcome.reason}` } : pass([machine.id]);
  },
};
