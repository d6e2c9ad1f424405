// Two machines that agree on an encoded program say nothing of the encoding, so it is compared with the source's meaning.
import { Run, type Machine } from "@lamstep/core";
import { fail, inapplicable, outOfFuel, pass, programs, type Outcome } from "@lamstep/simulation";
import { warningsOf, type Term } from "@lamstep/terms";
import { machines } from "../../machines.js";
import type { Property } from "../../statement.js";
import type { Extra } from "../generators/expressions.js";
import { buildEveryday, sampleOf } from "../generators/programs.js";

const fuel = 100_000;

/** The first machine runs every case, and the others take turns, which keeps the statement quick. */
function check(program: Term, [first, ...others]: readonly Machine[]): Outcome {
  const sample = sampleOf(program);
  if (sample === undefined || first === undefined) return inapplicable("only a generated source has a known meaning");
  const { source, value, output, features } = sample;
  const [warning] = warningsOf(program);
  if (warning) return fail(`${source} is right, but gets the warning that ${warning.reason}`);
  const chosen = [first, ...others.filter((_, i) => (i + source.length) % Math.ceil(others.length / 4) === 0)];
  for (const machine of chosen) {
    const running = new Run(machine, program);
    if (!running.advance(fuel)) return outOfFuel;
    const result = running.result();
    if (result.value === value && running.output === output) continue;
    const [got, due] = [`${result.value ?? result.reason} after "${running.output}"`, `${value} after "${output}"`];
    return fail(`${source} gives ${got} on ${machine.id}, and in Scheme ${due}`);
  }
  return pass([...features, ...chosen.map(({ id }) => id)]);
}

function meaning(id: string, says: string, extras: readonly Extra[], takers: RegExp, covers: string): Property {
  const taking = machines.filter((machine) => takers.test(machine.id));
  const ids = taking.map((machine) => machine.id);
  return {
    kind: "property",
    id: `everyday/${id}`,
    ours: true,
    says,
    method:
      "Each Scheme source is generated together with its value and output, which are worked out in JavaScript. Up to five of the machines run its term, in turns, and must give both.",
    machines: ids,
    corpus: { generated: programs((dice) => buildEveryday(dice, extras, 3)) },
    check: (program) => check(program, taking),
    covers: [...covers.split(" "), ...ids],
  };
}

export const meanings: readonly Property[] = [
  meaning(
    "all-machines",
    "Fractions, floats, text, quasiquote, rest arguments, apply and output mean on every machine what they do in Scheme.",
    [],
    /./,
    "fraction float division string character quasiquote rest apply operator map output",
  ),
  meaning(
    "mutable-data",
    "So do mutable pairs, vectors, boxes and promises, on the machines with assignment.",
    ["assignment"],
    /^(cesk|cs|c|mc|lambda-sigma)$/,
    "set! set-cdr! vector box delay rest output",
  ),
  meaning(
    "control",
    "So do call/cc, and assignment beside control and parameters, on dc and db-dc.",
    ["assignment", "control"],
    /^(db-)?dc$/,
    "call/cc shift parameter set! vector delay output",
  ),
];
