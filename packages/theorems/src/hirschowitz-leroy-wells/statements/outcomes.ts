// What the checks of §5 share.
import { fail, inapplicable, pass, type Claim, type Outcome } from "@lamstep/simulation";
import { because, type Cause, type Property, type Statement } from "../../statement.js";
import { show } from "../../support.js";
import { idOf } from "../generators/inputs.js";
import { sameConfiguration, type Configuration } from "../maps/configurations.js";
import { administrativelyEqual } from "../maps/normal-form.js";
import { targetRepairs } from "./causes.js";

export const unmet = inapplicable("the hypotheses do not hold of it");

/** A statement about substitutions or bindings alone. */
export const plainly = (
  place: string,
  says: string,
  method: string,
  claim: Claim,
  covers?: readonly string[],
): Property => ({
  kind: "property",
  id: idOf(place),
  says,
  method,
  machines: [],
  ...claim,
  covers,
});

/** A statement that speaks of λa. */
export const inTarget = (...parts: Parameters<typeof plainly>): Property => ({
  ...plainly(...parts),
  machines: ["lambda-a"],
  assumes: targetRepairs,
});

/** C₁ ≡ C₂ */
export const identical = (left: Configuration, right: Configuration, covered: readonly string[] = []): Outcome =>
  sameConfiguration(left, right) ? pass(covered) : fail(`the left side is ${show(left)}, and the right ${show(right)}`);

/** C₁ and C₂ are equal up to administrative steps. */
export const convertible = (left: Configuration, right: Configuration, covered: readonly string[] = []): Outcome =>
  administrativelyEqual(left, right)
    ? pass(covered)
    : fail(`${show(left)} and ${show(right)} have different administrative normal forms`);

/** A case for `covers`, if it has come up. */
export const when = (condition: boolean, name: string): string[] => (condition ? [name] : []);

/** A statement that is false as printed, and its repair. */
export function refutedAndRepaired(
  cause: Cause,
  witness: string,
  [says, printed]: readonly [string, Claim],
  repair: Property,
): Statement[] {
  const { id, method, machines, assumes } = repair;
  return [
    {
      kind: "refutation",
      id,
      says,
      method,
      machines,
      assumes,
      witness,
      ...because(cause),
      check: (program) => printed.check(program),
    },
    { ...repair, id: `${id}-repaired` },
  ];
}
