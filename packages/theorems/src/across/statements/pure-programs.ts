// All sixteen machines on one pure program.
import { cesk } from "@lamstep/cesk";
import type { Machine } from "@lamstep/core";
import { lambdaA } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { fail, inapplicable, outOfFuel, pass, programs, type Outcome } from "@lamstep/simulation";
import { isClosed, lower, reasons, sizeOf, subterms, type Term } from "@lamstep/terms/internal";
import { smallTerms } from "../../kiselyov-shan-sabry/generators/languages.js";
import { machines } from "../../machines.js";
import { widened } from "../../printing.js";
import type { Property } from "../../statement.js";
import { finish, sameEnding, showEnding } from "../../support.js";
import { buildPureProgram } from "../generators/pure.js";
import { buildGroup } from "../generators/recursion.js";

/** The two that evaluate from right to left, and may pass a definition on before it has a value. They go last. */
const withHeaps: readonly Machine[] = [lambdaRec, lambdaA];
const others = machines.filter((machine) => machine !== cesk);

function check(program: Term): Outcome {
  lower(program, { machine: "a pure program", forms: [], passes: [] });
  if (!isClosed(program)) return inapplicable("it has a free variable");
  const reference = finish(cesk, program, Math.min(500 + sizeOf(program) ** 2 / 4, 100_000));
  if (reference === undefined) return outOfFuel;
  const expected = reference.halt;
  const readsEarly = expected.kind === "stuck" && expected.reason.endsWith(reasons.premature(""));
  let undecided: Outcome | undefined;
  for (const machine of others) {
    const halt = finish(machine, program, 1000 + 20 * reference.steps)?.halt;
    if (halt === undefined) undecided = outOfFuel;
    else if (sameEnding(expected, halt)) continue;
    else if (readsEarly && withHeaps.includes(machine))
      undecided ??= inapplicable(`it uses a definition before that has a value, which ${machine.id} may pass on`);
    else return fail(`cesk gives ${showEnding(expected)}, but ${machine.id} gives ${showEnding(halt)}`);
  }
  return (
    undecided ??
    pass([readsEarly ? "early read" : expected.kind, ...new Set([...subterms(program)].map(({ type }) => type))])
  );
}

export const purePrograms: Property = {
  kind: "property",
  id: "across/pure-programs",
  says: "On a pure program, all sixteen machines give the same data, or are all stuck.",
  method:
    "Each machine must end as cesk does, where any two procedures count as equal; a case is undecided unless all of them halt. Where cesk is stuck on a definition that has no value yet, lambda-rec and lambda-a may go on, and the case is set aside.",
  machines: [cesk, ...others].map(({ id }) => id),
  corpus: widened({
    // A typed program seldom reads a definition too early, and a tangled group often does.
    generated: programs((dice) => (dice.chance(0.15) ? buildGroup(dice) : buildPureProgram(dice))),
    small: smallTerms([], 5),
  }),
  check,
  covers: ["value", "stuck", "early read", "letrec", "let", "if", "record", "select", "pair"],
};
