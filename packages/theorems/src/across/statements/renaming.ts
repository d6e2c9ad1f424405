// Whatever names a machine makes up, a program may use those very names.
import { plug, positions, stateAsTerm, type Machine } from "@lamstep/core/internal";
import { fail, inapplicable, pass, programs, type Dice, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  app,
  binders,
  dynamicVariables,
  freeVariables,
  isProgramError,
  lambda,
  letIn,
  make,
  rewrite,
  sizeOf,
  substituteAll,
  subterms,
  variable,
  voidValue,
  type Term,
} from "@lamstep/terms/internal";
import { promptsOf } from "../../kiselyov-shan-sabry/maps/prompts.js";
import { machines } from "../../machines.js";
import { hasFormsOf } from "../../reference/agreement.js";
import { copy, freeIn, type Renaming } from "../../reference/binding.js";
import type { Property } from "../../statement.js";
import { history, sameEnding, show, showEnding, type History } from "../../support.js";
import { buildGroup } from "../generators/recursion.js";
import { buildSourceProgram } from "../generators/source.js";

const fuel = 120;

/** No machine makes up a name that begins so. */
const ours = "own";

/** The program with a name of its own for each variable. */
function withPlainNames(program: Term): Term {
  let count = 0;
  const free = new Map([...freeIn(program)].map((name) => [name, `${ours}${count++}`]));
  return copy(program, { bind: (names) => names.map(() => `${ours}${count++}`) }, free);
}

/** The program with each binder given the first of the names that hides nothing which its scope needs. */
const withNames = (program: Term, wanted: readonly string[], free: Renaming): Term =>
  copy(
    program,
    {
      bind(names, scope, outer) {
        const taken = new Set(scope.flatMap((part) => freeVariables(part)).map((name) => outer.get(name)));
        return names.map((name) => {
          const chosen = wanted.find((each) => !taken.has(each)) ?? name;
          taken.add(chosen);
          return chosen;
        });
      },
    },
    free,
  );

/** A function that is never called, with enough free variables to take all the names of a rule or a pass at once. */
const bystander = lambda(
  "unused",
  Array.from("abcdefgh", (name): Term => variable(`free-${name}`)).reduce((M, x) => app(M, x)),
);

/** The program with that in some operands and bodies. Only in an open program can a context or a value have a variable to capture. */
function opened(dice: Dice, program: Term): Term {
  for (let count = 6; count > 0; count--) {
    const places = [...positions(program)].filter(({ context, focus }) => {
      const parent = context?.node;
      return parent?.type === "lambda" ? parent.param !== "unused" : parent?.type === "app" && focus.type === "int";
    });
    if (places.length === 0) break;
    const { context, focus } = dice.pick(places);
    program = plug(context, letIn("unused", bystander, focus));
  }
  return program;
}

/** The program with other dynamic variables and prompts, which are global, so that each needs a name of its own. */
function withGlobals(program: Term, parameters: readonly string[], prompts: readonly string[]): Term {
  const renamer =
    (old: readonly string[], names: readonly string[]) =>
    (name: string): string =>
      names[old.indexOf(name)] ?? `${ours}-${name}`;
  const [p, q] = [renamer([...dynamicVariables(program)], parameters), renamer([...promptsOf(program)], prompts)];
  return rewrite(program, (node) => {
    if (node.type === "dvar" || node.type === "dset" || node.type === "dupp")
      return make<typeof node.type>({ ...node, name: p(node.name) });
    if (node.type === "dlambda") return make({ ...node, param: p(node.param) });
    if (node.type === "dlet")
      return make({ ...node, bindings: node.bindings.map(({ name, value }) => ({ name: p(name), value })) });
    return node.type === "reset" || node.type === "shift"
      ? make<typeof node.type>({ ...node, prompt: q(node.prompt) })
      : node;
  });
}

/** The states of a run that are looked at: the first, and the one after the first two uses of each rule. */
const landmarks = ({ rules }: History<unknown>): number[] => [
  0,
  ...rules.flatMap((rule, i) => (rules.slice(0, i).filter((other) => other === rule).length < 2 ? i + 1 : [])),
];

/** A state as a term, less the names that it carries as data, for messages. */
const termAt = (machine: Machine, { states }: History<unknown>, i: number): Term =>
  rewrite(stateAsTerm(machine, states[i]), (node) =>
    node.type === "undefined" || node.type === "symbol" ? voidValue : node,
  );

/** What differs between the runs of two programs that differ only in names. */
function difference(
  machine: Machine,
  plain: History<unknown>,
  renamed: Term,
  states: ReadonlyMap<number, Term>,
): string | undefined {
  const run = history(machine, renamed, fuel);
  for (const [i, expected] of states) {
    const reached = i < run.states.length ? termAt(machine, run, i) : expected;
    if (!alphaEqual(reached, expected)) return `is at ${show(reached)} after ${i} steps, and not at ${show(expected)}`;
  }
  if (String(run.rules) !== String(plain.rules)) return "fires other rules";
  return run.halt && plain.halt && !sameEnding(run.halt, plain.halt)
    ? `gives ${showEnding(run.halt)} and not ${showEnding(plain.halt)}`
    : undefined;
}

function check(program: Term): Outcome {
  if (sizeOf(program) > 400) return inapplicable("it has more than 400 nodes");
  const plain = withGlobals(withPlainNames(program), [], []);
  const covered: string[] = [];
  // Each case tries a third of the machines for pure programs, which all of them take.
  const takers = machines.filter((machine) => hasFormsOf(machine, plain));
  for (const machine of takers.filter((_, i) => takers.length < machines.length || (i + sizeOf(plain)) % 3 === 0)) {
    let run: History<unknown>;
    try {
      run = history(machine, plain, fuel);
    } catch (error) {
      if (isProgramError(error)) continue;
      throw error;
    }
    const terms = new Map(landmarks(run).map((i) => [i, termAt(machine, run, i)]));
    const seen = make({ type: "prim", name: "", args: [...terms.values()] });
    const madeUp = (names: Iterable<string>): string[] => [...new Set(names)].filter((name) => !name.startsWith(ours));
    const lexical = madeUp([...subterms(seen)].flatMap(binders));
    const [parameters, prompts] = [madeUp(dynamicVariables(seen)), madeUp(promptsOf(seen))];
    // Where a state is no one term, it may list its variables by name.
    const states = machine.toTerm ? terms : new Map<number, Term>();
    const [turn, stems] = [sizeOf(plain), lexical.filter((name) => !/\d\d|[3-9]/.test(name))];
    const trials: [Term, ReadonlyMap<number, Term>][] = stems.slice(0, 2).map((_, i) => {
      const from = (turn + i * Math.ceil(stems.length / 2)) % stems.length;
      const order = [...stems.slice(from), ...stems.slice(0, from)];
      const wanted = order.flatMap((name) => (i === 1 ? [name, `${name}_1`] : name));
      const free = new Map(freeVariables(plain).map((name, k) => [name, wanted[k] ?? name]));
      const replacements = [...free].map(([name, other]) => [name, variable(other)] as const);
      return [
        withNames(plain, wanted, free),
        new Map([...states].map(([k, term]) => [k, substituteAll(term, replacements)])),
      ];
    });
    if (parameters.length + prompts.length > 0) {
      const rotated = (names: readonly string[]): string[] =>
        names.map((_, i) => names[(i + turn) % names.length] ?? "");
      const stripped = rotated(prompts).map((name) => name.replace(`^${ours}-`, "^"));
      trials.push([
        withGlobals(plain, parameters.length > 0 ? rotated(parameters) : [...dynamicVariables(program)], stripped),
        new Map(),
      ]);
      covered.push(parameters.length > 0 ? "a dynamic variable" : "a prompt");
    }
    for (const [renamed, expected] of trials) {
      const reason = difference(machine, run, renamed, expected);
      if (reason !== undefined) return fail(`with the names of ${show(renamed)}, ${machine.id} ${reason}`);
      covered.push(machine.id);
    }
  }
  return covered.length > 0 ? pass(covered) : inapplicable("no machine makes up a name for it");
}

export const renaming: Property = {
  kind: "property",
  id: "across/renaming",
  says: "Renaming the variables and prompts of a program changes nothing, even to the very names that a machine makes up.",
  method: `Runs the program, which may be open, with unused names for up to ${fuel} steps, and gathers the names that appear in its states. It is then written with those, in up to three ways, and must fire the same rules, pass through the same terms up to α, and end alike.`,
  machines: machines.map(({ id }) => id),
  corpus: {
    generated: programs((dice) => {
      const program = dice.chance(0.15) ? buildGroup(dice) : buildSourceProgram(dice);
      return dice.chance(0.7) ? opened(dice, program) : program;
    }),
  },
  check,
  covers: [...machines.map(({ id }) => id), "a dynamic variable", "a prompt"],
};
