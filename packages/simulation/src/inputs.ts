// Claims about more than a term. A case is written as a record with a field for each input, so that it shrinks, prints
// and is given back on the command line like any program.
import { make, type Term } from "@lamstep/terms";
import { inapplicable, type Claim, type Outcome } from "./campaign.js";
import { programs, type Dice } from "./generate.js";

/** How one kind of input is written as a term. */
export interface Input<T> {
  /** What it must be, for a message: "a substitution". */
  readonly description: string;
  write(value: T): Term;
  /** Undefined if the term does not stand for such an input. */
  read(term: Term): T | undefined;
}

/** An input for each field of `T`. */
export type Inputs<T> = { readonly [K in keyof T]: Input<T[K]> };

/** Several named inputs as one. */
export function together<T extends object>(inputs: Inputs<T>): Input<T> {
  const names = Object.keys(inputs) as (keyof T & string)[];
  return {
    description: `a record in which ${names.map((name) => `${name} is ${inputs[name].description}`).join("; ")}`,
    write: (values) =>
      make({ type: "record", fields: names.map((name) => ({ name, value: inputs[name].write(values[name]) })) }),
    read(term) {
      const values: Partial<T> = {};
      for (const name of names) {
        const field = term.type === "record" ? term.fields.find((each) => each.name === name) : undefined;
        const value = field && inputs[name].read(field.value);
        if (value === undefined) return undefined;
        values[name] = value;
      }
      return values as T;
    },
  };
}

/** A claim about several inputs, which `generate` makes together. Its cases are gauged by their size. */
export function claimOn<T extends object>(
  inputs: Inputs<T>,
  generate: (dice: Dice) => NoInfer<T>,
  check: (values: T) => Outcome,
): Claim {
  const input = together(inputs);
  return {
    corpus: { generated: programs((dice) => input.write(generate(dice))) },
    check(program) {
      const values = input.read(program);
      return values ? check(values) : inapplicable(`a case must be ${input.description}`);
    },
    gauge: () => undefined,
  };
}
