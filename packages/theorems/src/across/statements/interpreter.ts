// Lowering and δ. Both sides of a comparison between machines share them, so they are held to an interpreter instead.
import { futuresWith } from "@lamstep/futures";
import { programs } from "@lamstep/simulation";
import { machines } from "../../machines.js";
import { agreesWithInterpreter } from "../../reference/agreement.js";
import { primitives } from "../../reference/primitives.js";
import type { Property } from "../../statement.js";
import { buildCalls } from "../generators/calls.js";
import { buildEffectfulGroup, buildGroup } from "../generators/recursion.js";
import { buildSourceProgram, type Dialect } from "../generators/source.js";

const named = (ids: string): typeof machines =>
  ids.split(" ").flatMap((id) => machines.filter((machine) => machine.id === id));

const method =
  "Each machine that has the program's forms must print what a definitional interpreter prints, and give its value or be stuck when it is. The interpreter shares no code with lowering, substitution or δ.";

function agreement(
  place: string,
  says: string,
  chosen: typeof machines,
  build: Parameters<typeof programs>[0],
  covers: readonly string[],
  more = "",
): Property {
  const ids = [...new Set(chosen.map(({ id }) => id))];
  return {
    kind: "property",
    id: `across/${place}`,
    says,
    method: method + more,
    machines: ids,
    corpus: { generated: programs(build) },
    check: (program) => agreesWithInterpreter(program, chosen),
    covers: ["value", "stuck", ...ids, ...covers],
  };
}

const dialect = (
  place: string,
  what: string,
  chosen: typeof machines,
  dialects: readonly Dialect[],
  covers: readonly string[],
): Property =>
  agreement(
    `lowering-${place}`,
    `Lowering keeps the meaning of a program with ${what}.`,
    chosen,
    (dice) => buildSourceProgram(dice, dialects),
    ["a test that is no boolean", "display", ...covers],
  );

export const interpreterStatements: readonly Property[] = [
  agreement(
    "primitives",
    "δ gives each primitive the meaning that it has in Scheme.",
    named("cs cesk deps futures lambda-rec lambda-a"),
    buildCalls,
    [...primitives.keys()],
    " The machines are one for each way of holding values.",
  ),
  dialect("pure", "no effects", machines, ["pure"], ["let", "letrec", "rec", "pair", "record", "select", "future"]),
  agreement(
    "lowering-recursion",
    "Backpatching, the fixed-point combinator and sizes each keep the meaning of a letrec.",
    named("cs db lambda-rec lambda-a"),
    (dice) => buildGroup(dice),
    ["early read", "early use", "early test"],
    " The two with heaps are left out where it only passes on a definition that has no value yet.",
  ),
  agreement(
    "lowering-recursion-effects",
    "A letrec with effects in its definitions keeps its meaning, or is refused for a reason that the manual gives.",
    named("db-dc cs lambda-rec"),
    buildEffectfulGroup,
    ["early read", "display", "dset", "sigma"],
  ),
  dialect(
    "assignment",
    "assignment, or with labels already in it",
    named("c cs cesk mc lambda-sigma"),
    ["assignment", "labels"],
    ["sigma", "delabel", "labelled"],
  ),
  dialect(
    "binding",
    "dynamic binding and futures",
    [...named("dlet lambda-d deps deep shallow futures db dc db-dc"), futuresWith({ schedule: "random" })],
    ["binding", "futures", "futures"],
    ["dvar", "dlambda", "several bindings", "future"],
  ),
  dialect(
    "exceptions",
    "exceptions",
    named("dlet"),
    ["handle", "monitor"],
    ["raise", "resumed", "not resumed", "abort", "inside another handler"],
  ),
  dialect(
    "control",
    "shift, reset, set and dupp",
    named("db-dc db dc"),
    ["mutation", "control", "control"],
    ["shift", "dset", "dupp", "several bindings"],
  ),
  dialect(
    "store",
    "assignment as well as control and parameters",
    named("db-dc dc"),
    ["store", "store and binding", "store and control"],
    ["sigma", "shift", "letrec"],
  ),
];
