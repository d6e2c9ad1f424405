import { programWith as generic, type Chooser } from "@lamstep/core/internal";
import { at, type Form, type Term } from "@lamstep/terms/internal";
import { Arbitrary, sample, Stream, Value, type Random } from "fast-check";
import { shrinkProgram } from "./shrink.js";

/** The choices that a generator makes. All its randomness comes from here, so a seed replays it. */
export class Dice {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** An integer from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return this.#random.nextInt(min, max);
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return this.between(0, 9999) < probability * 10_000;
  }

  /** One of some items, of which there must be at least one. */
  pick<T>(items: readonly T[]): T {
    return at(items, this.between(0, items.length - 1));
  }

  /** The items in a random order. */
  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }

  /** A program of another generator. */
  draw(generated: Arbitrary<Term>): Term {
    return generated.generate(this.#random, undefined).value;
  }

  /** Calls one of the options, chosen in proportion to its weight, a whole number that may be 0. */
  weighted<T>(...options: readonly (readonly [weight: number, make: () => T])[]): T {
    let roll = this.between(
      1,
      options.reduce((sum, [weight]) => sum + weight, 0),
    );
    return at(
      options,
      options.findIndex(([weight]) => (roll -= weight) <= 0),
    )[1]();
  }
}

class Programs extends Arbitrary<Term> {
  readonly #build: (dice: Dice) => Term;

  constructor(build: (dice: Dice) => Term) {
    super();
    this.#build = build;
  }

  generate(random: Random): Value<Term> {
    return new Value(this.#build(new Dice(random)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Term {
    return typeof value === "object" && value !== null && "type" in value;
  }

  shrink(program: Term): Stream<Value<Term>> {
    return new Stream(shrinkProgram(program)).map((smaller) => new Value(smaller, undefined));
  }
}

/** A fast-check arbitrary of the programs that `build` makes. They shrink as terms, and a closed one stays closed. */
export function programs(build: (dice: Dice) => Term): Arbitrary<Term> {
  return new Programs(build);
}

/** The program that `build` makes from a seed. */
export function programFrom(build: (dice: Dice) => Term, seed: number): Term {
  return at(sample(programs(build), { numRuns: 1, seed }), 0);
}

/** A closed program of functions, small integers, `+` and the given forms. */
export const programWith = (dice: Chooser, forms: readonly Form[]): Term => generic(dice, forms);
