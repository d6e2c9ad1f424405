// Makes the programs of any generator print.
import { plug, positions } from "@lamstep/core/internal";
import { programs, type Corpus, type Dice } from "@lamstep/simulation";
import { app, freshFor, int, isValue, letIn, prim, type Term } from "@lamstep/terms";

/** Whether any expression may stand in this place, which is not so for a target, or a part that must be a value. */
const takesExpression = ({ type }: Term, index: number): boolean =>
  ["app", "if", "lambda", "dlambda", "reset", "shift", "future"].includes(type) || (type === "sigma" && index === 1);

/** The term, after printing a number. */
export const announced = (n: number, M: Term): Term => letIn(freshFor("_", [M]), app(prim("display"), int(n)), M);

/** The program with up to four of its calls and other computations each printing a digit of its own first. */
export function withPrinting(dice: Dice, program: Term): Term {
  for (let digit = dice.between(2, 4); digit > 0; digit--) {
    const places = [...positions(program)].filter(
      ({ context, focus }) => context === null || (!isValue(focus) && takesExpression(context.node, context.index)),
    );
    const { context, focus } = dice.pick(places);
    program = plug(context, announced(digit, focus));
  }
  return program;
}

/** A corpus with more in it than the papers' languages have, and the one that it was made from. */
export interface Widened extends Corpus {
  readonly plain: Corpus;
}

/** The corpus in which a quarter of the generated programs print. */
export const widened = (plain: Corpus): Widened => ({
  plain,
  small: plain.small,
  generated: programs((dice) =>
    dice.chance(0.25) ? withPrinting(dice, dice.draw(plain.generated)) : dice.draw(plain.generated),
  ),
});
