// Recursion for the machines that have neither assignment nor a heap.
import { at } from "../arrays.js";
import { app, apps, ifThen, int, lambda, letIn, prim, variable } from "../build.js";
import { findInCode, rewriteCode } from "../code.js";
import { prints } from "../delta.js";
import { ProgramError } from "../errors.js";
import type { FormTable, Undynamic } from "../forms.js";
import { freeVariables, freshFor, freshName } from "../free.js";
import type { Binding, Term } from "../generated/term.js";
import { originOf } from "../node.js";
import { substituteAll } from "../substitute.js";
import { componentFinder, furthestReach, isInert, references, rehearsal } from "./dependencies.js";

/** The call-by-value fixed point of λself.body: (λx.(λself.body) (λv.x x v)) applied to itself. */
function fix(self: string, body: Term): Term {
  const half = lambda("x", app(variable("f"), lambda("v", apps(variable("x"), [variable("x"), variable("v")]))));
  return app(lambda("f", app(half, half)), lambda(self, body));
}

/** The function from a position to one of the terms, as a balanced tree. No subtree has the position free. */
function select(terms: readonly Term[], first = 0): Term {
  const i = freshFor("i", terms);
  const half = terms.length >> 1;
  const branch = (part: readonly Term[], start: number): Term =>
    part.length === 1 ? at(part, 0) : app(select(part, start), variable(i));
  if (half === 0) return lambda(i, at(terms, 0));
  const test = apps(prim("<"), [variable(i), int(first + half)]);
  return lambda(i, ifThen(test, branch(terms.slice(0, half), first), branch(terms.slice(half), first + half)));
}

/** Plain definitions for a cycle. Several share one recursive function, from a member's position to its value. */
function tie(members: readonly Binding[], fresh: (base: string) => string): Binding[] {
  const { name, value } = at(members, 0);
  if (members.length === 1 && (value.type === "lambda" || value.type === "dlambda"))
    return [{ name, value: fix(name, value) }];
  const group = fresh("group");
  const member = members.map((m, i) => [m.name, app(variable(group), int(i))] as const);
  // A member is chosen before it is given the group, so a call substitutes in that member alone.
  const table = select(members.map((m) => lambda(group, substituteAll(m.value, member))));
  const i = freshFor("i", [table]);
  const whole = fix(group, lambda(i, apps(table, [variable(i), variable(group)])));
  return [{ name: group, value: whole }, ...member.map(([x, term]) => ({ name: x, value: term }))];
}

/** Whether a term only builds data from functions and constants, so that evaluating it again is the same. */
function onlyBuilds(term: Term): boolean {
  const todo = [term];
  for (let node = todo.pop(); node !== undefined; node = todo.pop()) {
    if (node.type === "app" && node.fn.type === "app" && node.fn.fn.type === "prim" && node.fn.fn.name === "cons")
      todo.push(node.fn.arg, node.arg);
    else if (node.type === "record") for (const { value } of node.fields) todo.push(value);
    else if (!isInert(node)) return false;
  }
  return true;
}

/**
 * Sorts a group by dependency. Functions may move; other definitions keep their order. One of those that may reach
 * itself or a later definition is first rehearsed in its place, if `admit` is given, and then computed when needed.
 *
 * Take `letrec f = λn.g n, g = λn.g n, a = f 1 in a`. f and g are functions, so they wait until something needs them.
 * a reaches only earlier definitions, so `need` emits it now, after what it uses. g calls itself, so `tie` closes it:
 *
 *     let g = fix (λg.λn.g n), f = λn.g n, a = f 1 in a
 *
 * Now take `letrec f = λn.k, a = f 0, k = add1 1 in a`. Through f, a reaches the later k. Sorting alone would put k
 * first and give 2, where a machine that backpatches is stuck. So `rehearsal` first runs a copy of a in a's place, in
 * which reading k is an error, and throws its value away. `admit` refuses that if the program has effects, since they
 * would happen twice.
 *
 *     let _ = (let f = λn.undefined-error 'k in f 0), k = add1 1, f = λn.k, a = f 0 in a
 *
 * This one is stuck in the rehearsal. With `f = λn.if n then k else 0` and `a = f #f`, the rehearsal passes, and a is 0.
 */
function sortGroup(bindings: readonly Binding[], body: Term, admit?: (binding: Binding) => void): Term {
  const edges = references(bindings);
  const reach = furthestReach(edges);
  const components = componentFinder(edges);
  const position = new Map(bindings.map(({ name }, i) => [name, i]));
  const taken = new Set([...position.keys(), ...[body, ...bindings.map(({ value }) => value)].flatMap(freeVariables)]);
  const fresh = (base: string): string => {
    const name = freshName(base, (n) => taken.has(n));
    taken.add(name);
    return name;
  };
  const sorted: Binding[] = [];
  function need(root: number): void {
    for (const component of components(root)) {
      const members = component.map((i) => at(bindings, i));
      const isCycle = component.length > 1 || at(edges, at(component, 0)).includes(at(component, 0));
      for (const binding of isCycle ? tie(members, fresh) : members) sorted.push(binding);
    }
  }
  for (const [i, binding] of bindings.entries()) {
    if (at(reach, i) < i) need(i);
    else if (admit && !onlyBuilds(binding.value)) {
      admit(binding);
      const trial = rehearsal(bindings, edges, reach, i);
      const value = sortGroup(trial.bindings, trial.body);
      // In the order of the definitions, so that the result does not depend on their names.
      const needed = freeVariables(value).flatMap((name) => position.get(name) ?? []);
      for (const j of needed.sort((a, b) => a - b)) need(j);
      sorted.push({ name: fresh("_"), value });
    }
  }
  for (const i of bindings.keys()) need(i);
  return sorted.reduceRight((rest, { name, value }) => letIn(name, value, rest, originOf(value)), body);
}

/** Whether evaluating a form twice, or in another place, may differ from evaluating it once. */
const effects: FormTable<boolean, Undynamic> = {
  dvar: true,
  dset: true,
  dupp: true,
  abort: true,
  raise: true,
  signal: true,
  shift: true,
  dlambda: false,
  dlet: false,
  handle: false,
  monitor: false,
  reset: false,
};

/** A pass: `letrec` and `rec` become `let` and a fixed-point combinator. */
export function recursionByFixpoint(program: Term, machine: string): Term {
  let hasEffects: boolean | undefined;
  const admit = ({ name, value }: Binding): void => {
    hasEffects ??=
      findInCode(program, (node) => effects[node.type] ?? (node.type === "form" || prints(node))) !== undefined;
    if (!hasEffects) return;
    const reason = `${machine} has no way to define ${name}, which is not a function and may use itself or a later definition: that means evaluating it twice, and this program has effects`;
    throw new ProgramError("unsupported", reason, originOf(value), "letrec");
  };
  return rewriteCode(program, (node) =>
    node.type === "letrec" || node.type === "rec" ? sortGroup(node.bindings, node.body, admit) : node,
  );
}
