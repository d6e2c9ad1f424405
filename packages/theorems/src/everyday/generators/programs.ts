import type { Dice } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import type { Term } from "@lamstep/terms";
import { Writer, type Extra } from "./expressions.js";
import { listText, numeral, Unknown, whole } from "./values.js";

/** A program as it was written, and what Scheme makes of it. */
export interface Sample {
  readonly source: string;
  readonly value: string;
  readonly output: string;
  readonly features: ReadonlySet<string>;
}

export function buildSample(dice: Dice, extras: readonly Extra[], depth: number): Sample {
  for (;;) {
    const writer = new Writer(dice, extras);
    const world = { variables: {}, printed: [] as string[], parameter: whole(1) };
    const header = extras.includes("control") ? "(define depth (make-parameter 1))\n" : "";
    const [number, list] = dice.chance(0.7) ? [writer.number(depth, [])] : [undefined, writer.list(depth, [])];
    try {
      const value = number ? numeral(number.run(world)) : listText(list.run(world));
      return {
        source: header + (number ?? list).text,
        value,
        output: world.printed.join(""),
        features: writer.features,
      };
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
    }
  }
}

const samples = new WeakMap<Term, Sample>();

/** The sample that a term was read from, if {@link buildEveryday} made it. */
export const sampleOf = (program: Term): Sample | undefined => samples.get(program);

/** A program of everyday Scheme, as the reader encodes it. With no extras every machine takes it. */
export function buildEveryday(dice: Dice, extras: readonly Extra[] = [], depth = 2): Term {
  const sample = buildSample(dice, extras, depth);
  const program = parse(sample.source, { syntax: "scheme" });
  samples.set(program, sample);
  return program;
}
