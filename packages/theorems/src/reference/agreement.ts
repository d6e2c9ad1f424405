// Holds machines to what the definitional interpreter makes of a program.
import type { Machine } from "@lamstep/core";
import { fail, inapplicable, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import {
  at,
  findSubterm,
  isClosed,
  isProgramError,
  subterms,
  writeValue,
  type ProgramError,
  type Term,
} from "@lamstep/terms/internal";
import { finish, showEnding, showOutput } from "../support.js";
import { freeIn } from "./binding.js";
import { interpret } from "./interpreter.js";
import { constant } from "./values.js";

const withHeaps = ["lambda-rec", "lambda-a"];
const withLabels = ["c", "mc", "lambda-sigma"];
const withStores = ["cesk", "cs", ...withLabels];
const withControl = ["dc", "db-dc"];
const withBindings = ["lambda-d", "deps", "dlet", "deep", "shallow", "futures", "db", "dc", "db-dc"];

/** The forms that only some machines must take. Every machine must take the rest. */
const takers: Partial<Record<Term["type"], readonly string[]>> = {
  sigma: withStores,
  delabel: withStores,
  labelled: withLabels,
  dvar: withBindings,
  dlambda: withBindings,
  dlet: withBindings,
  dset: ["db", "dc", "db-dc"],
  dupp: ["db", "dc", "db-dc"],
  reset: withControl,
  shift: withControl,
  abort: ["dlet"],
  handle: ["dlet"],
  raise: ["dlet"],
  monitor: ["dlet"],
  signal: ["dlet"],
};

const effects: readonly Term["type"][] = ["dvar", "dset", "dupp", "abort", "raise", "signal", "shift"];

/** Whether a machine has every form of a program. */
export function hasFormsOf({ id }: Machine, program: Term): boolean {
  const lacking = new Set(
    [...subterms(program)].flatMap(({ type }) => (takers[type]?.includes(id) === false ? type : [])),
  );
  // Two machines encode assignment, in a program that needs them for something else.
  if (
    withControl.includes(id) &&
    findSubterm(program, ({ type }) => type === "shift" || type === "reset" || type === "dvar")
  )
    for (const type of ["sigma", "delabel"] as const) lacking.delete(type);
  return lacking.size === 0;
}

type Definitions = readonly { readonly name: string; readonly value: Term }[];

/** The positions of the definitions that the `i`th mentions, and that those mention, going on only through some. */
function reached(definitions: Definitions, i: number, through: (value: Term) => boolean): number[] {
  const mentions = (j: number): number[] =>
    [...freeIn(at(definitions, j).value)]
      .map((x) => definitions.findIndex(({ name }) => name === x))
      .filter((k) => k >= 0);
  const found = new Set(mentions(i));
  for (const j of found) if (through(at(definitions, j).value)) for (const k of mentions(j)) found.add(k);
  return [...found];
}

const isFunction = ({ type }: Term): boolean => type === "lambda" || type === "dlambda";

/** Whether a term only puts functions and literals together. */
function onlyBuilds(M: Term): boolean {
  if (M.type === "app")
    return (
      M.fn.type === "app" &&
      M.fn.fn.type === "prim" &&
      M.fn.fn.name === "cons" &&
      onlyBuilds(M.fn.arg) &&
      onlyBuilds(M.arg)
    );
  return M.type === "record"
    ? M.fields.every(({ value }) => onlyBuilds(value))
    : isFunction(M) || constant(M) !== undefined;
}

/**
 * The refusals that the manual allows. A machine with a heap may refuse a `rec` that lacks a size, and a definition that
 * depends on itself with no function on the way. One with neither heap nor store may refuse, in a program with
 * effects, a definition that computes something and may use itself or a later one.
 */
function mayRefuse({ id }: Machine, program: Term, { form }: ProgramError): boolean {
  const nodes = [...subterms(program)];
  const someDefinition = (test: (definitions: Definitions, i: number, value: Term) => boolean): boolean =>
    nodes.some(
      (node) =>
        (node.type === "letrec" || node.type === "rec") &&
        node.bindings.some(({ value }, i) => test(node.bindings, i, value)),
    );
  if (withHeaps.includes(id)) {
    if (form === "rec")
      return nodes.some((node) => node.type === "rec" && node.bindings.some(({ size }) => size === undefined));
    return (
      form === "letrec" &&
      someDefinition(
        (all, i, value) => !isFunction(value) && reached(all, i, (other) => !isFunction(other)).includes(i),
      )
    );
  }
  const hasEffects = nodes.some(
    (node) =>
      effects.includes(node.type) || (node.type === "prim" && (node.name === "display" || node.name === "write")),
  );
  return (
    form === "letrec" &&
    !withStores.includes(id) &&
    hasEffects &&
    someDefinition((all, i, value) => !onlyBuilds(value) && reached(all, i, () => true).some((j) => j >= i))
  );
}

/** The most steps of the interpreter. */
const fuel = 3000;

/**
 * Each machine that has the program's forms must print what the interpreter prints, and give its value or be stuck
 * when it is. A pass covers the interpreter's events, how it ended, and the machines that were compared.
 */
export function agreesWithInterpreter(program: Term, machines: readonly Machine[]): Outcome {
  if (!isClosed(program)) return inapplicable("it has a free variable");
  const meaning = interpret(program, fuel);
  if (meaning.kind === "out-of-fuel") return outOfFuel;
  if (meaning.kind === "unspecified") return inapplicable(meaning.reason);
  const { kind, text, output, steps, events } = meaning;
  const expected = `the interpreter ${kind === "value" ? `gives ${text.slice(0, 100)}` : `is stuck (${text})`}${showOutput(output)}`;
  const hasSizes = findSubterm(
    program,
    (node) =>
      node.type === "rec" &&
      node.bindings.some(({ size, value }) => size !== undefined && (size !== 2 || value.type !== "lambda")),
  );
  const compared: string[] = [];
  for (const machine of machines.filter((each) => hasFormsOf(each, program))) {
    const hasHeap = withHeaps.includes(machine.id);
    // These two may pass a definition on before it has a value, though not look into it, and only they look at sizes.
    const isEarly = hasHeap && events.has("early read");
    if ((isEarly && !events.has("early use") && !events.has("early test")) || (hasHeap && hasSizes)) continue;
    let halt;
    try {
      halt = finish(machine, program, 10_000 + 200 * steps)?.halt;
    } catch (error) {
      if (!isProgramError(error) || error.status === "invalid") throw error;
      // The encoding of assignment turns each definition that is too early into an assignment, so it refuses none.
      if (!findSubterm(program, ({ type }) => type === "sigma") && mayRefuse(machine, program, error)) continue;
      return fail(`${expected}, but ${error.reason}`);
    }
    // They also go from right to left, so they may meet a loop before they meet the fault.
    if (halt === undefined && hasHeap && kind === "stuck") continue;
    if (halt === undefined) return fail(`${expected}, but ${machine.id} does not halt`);
    if (
      halt.kind !== kind ||
      (halt.output !== output && !isEarly) ||
      (kind === "value" && writeValue(halt.term) !== text)
    )
      return fail(`${expected}, but ${machine.id} gives ${showEnding(halt)}`);
    compared.push(machine.id);
  }
  return compared.length > 0 ? pass([kind, ...events, ...compared]) : inapplicable("no machine takes it");
}
