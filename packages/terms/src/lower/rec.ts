// Lowering for the two calculi of Hirschowitz, Leroy and Wells.
import { at } from "../arrays.js";
import { variable } from "../build.js";
import { codeIn, isLiteralData, rewriteCode } from "../code.js";
import { ProgramError } from "../errors.js";
import { leftToRight } from "../everyday/order.js";
import { freeVariables, freshFor, isClosed } from "../free.js";
import type { Binding, Letrec, RecBinding, Term } from "../generated/term.js";
import { setName } from "../name-map.js";
import { make, originOf } from "../node.js";
import { binders, children, withChildren } from "../shape.js";
import { substituteAll } from "../substitute.js";
import { deep, type Deep } from "../walk.js";
import { componentFinder, isInert, references } from "./dependencies.js";
import { eraseFutures, dataAsApplication, letAsApplication } from "./plain.js";
import { lower } from "./lower.js";
import { estimate, groupScope, letScope, type Estimate, type Known, type Scope } from "./sizes.js";

/** For each definition that is mentioned by itself or by an earlier one, the first that mentions it. */
function forwardReferences(edges: readonly (readonly number[])[]): Map<number, number> {
  const first = new Map<number, number>();
  for (const [i, mentions] of edges.entries()) for (const j of mentions) if (j >= i && !first.has(j)) first.set(j, i);
  return first;
}

const sizes = "a function or a pair has size 2, and a record its number of fields";
const howToSize = (name: string): string =>
  `write (rec ((${name} SIZE ...)) ...) in Scheme or rec ${name} =[SIZE] ... in paper notation, where ${sizes}`;

/** A pass that changes nothing: it refuses a `rec` that breaks condition 3 of §2.2. */
export function checkForwardReferences(program: Term, machine: string): Term {
  for (const node of codeIn(program)) {
    if (node.type !== "rec") continue;
    for (const [j, i] of forwardReferences(references(node.bindings))) {
      const [from, to] = [at(node.bindings, i), at(node.bindings, j)];
      if (to.size !== undefined) continue;
      const reason = `${machine} has no forward references to a definition of unknown size, and ${from.name} refers to ${to.name}: ${howToSize(to.name)}`;
      throw new ProgramError("unsupported", reason, originOf(from.value), "rec");
    }
  }
  return program;
}

/** The definitions that depend on themselves with no function definition on the way. */
function selfDependent(bindings: readonly Binding[], edges: readonly (readonly number[])[]): Set<number> {
  const direct = edges.map((mentions, i) => (isInert(at(bindings, i).value) ? [] : mentions));
  const components = componentFinder(direct);
  return new Set(
    direct
      .flatMap((_, i) => components(i))
      .flatMap((cycle) => cycle.filter((i) => cycle.length > 1 || at(direct, i).includes(i))),
  );
}

/** The definitions that evaluating an earlier one might read. */
function readEarly(bindings: readonly Binding[], edges: readonly (readonly number[])[]): Set<number> {
  const components = componentFinder(edges);
  return new Set(
    bindings.flatMap(({ value }, i) =>
      isInert(value)
        ? []
        : components(i)
            .flat()
            .filter((j) => j > i),
    ),
  );
}

/** The names that evaluating a term only puts into pairs and records. */
function storedBy(term: Term): string[] {
  const [stored, others] = [[] as string[], new Set<string>()];
  const todo = [term];
  for (let node = todo.pop(); node !== undefined; node = todo.pop()) {
    if (node.type === "app" && node.fn.type === "app" && node.fn.fn.type === "prim" && node.fn.fn.name === "cons")
      todo.push(node.fn.arg, node.arg);
    else if (node.type === "record") for (const { value } of node.fields) todo.push(value);
    else if (node.type === "var" && node !== term) stored.push(node.name);
    else if (node.type !== "lambda") for (const name of freeVariables(node)) others.add(name);
  }
  return stored.filter((name) => !others.has(name));
}

/**
 * A definition that is mentioned early gets the size of its value. If it has none, it is moved to the front when it is
 * a literal that nothing reads early or that an earlier one stores, and otherwise kept in a record of one field, which does have a size.
 */
function sized(node: Letrec, estimateOf: (i: number) => Estimate, machine: string): Term {
  const edges = references(node.bindings);
  const early = forwardReferences(edges);
  const knots = selfDependent(node.bindings, edges);
  const atRisk = readEarly(node.bindings, edges);
  const storedAt = new Map(
    node.bindings.flatMap(({ value }, i) => storedBy(value).map((name) => [name, i] as const)).reverse(),
  );
  const front: RecBinding[] = [];
  const boxed = new Map<string, Term>();
  const rest = node.bindings.flatMap(({ name, value }, i): RecBinding[] => {
    if (!early.has(i)) return [{ name, value }];
    const guess = estimateOf(i);
    if (guess.kind === "block") return [{ name, size: guess.size, value }];
    if (isInert(value) && isClosed(value) && (!atRisk.has(i) || (storedAt.get(name) ?? i) < i)) {
      front.push({ name, value });
      return [];
    }
    if (guess.kind === "unknown" && knots.has(i)) {
      throw new ProgramError(
        "unsupported",
        `${machine} has no way to know the size of ${name}, which depends on itself: ${howToSize(name)}`,
        originOf(value),
        "letrec",
      );
    }
    boxed.set(name, make({ type: "select", record: variable(name), field: "value" }, originOf(value)));
    return [{ name, size: 1, value: make({ type: "record", fields: [{ name: "value", value }] }) }];
  });
  const bindings = [...front, ...rest].map((binding) => ({ ...binding, value: substituteAll(binding.value, boxed) }));
  return make({ type: "rec", bindings, body: substituteAll(node.body, boxed) }, originOf(node));
}

/** The operands that an expression is about to be applied to, first to last. */
type Operands = { readonly first: Known; readonly rest: Operands } | null;

/** A pass: each `letrec` becomes a `rec`, with the sizes that it needs inferred. */
export function recursionBySizes(program: Term, machine: string): Term {
  const done = new Map<Term, Term>();
  function* visit(node: Term, outer: Scope, operands: Operands): Deep<Term> {
    if (isLiteralData(node)) return node;
    const shared = operands === null && isClosed(node);
    let result = shared ? done.get(node) : undefined;
    if (result) return result;
    let scope = node.type === "let" ? outer : binders(node).reduce<Scope>((s, name) => setName(s, name, null), outer);
    if (node.type === "lambda" && operands) scope = setName(outer, node.param, operands.first);
    if (node.type === "letrec" || node.type === "rec") scope = groupScope(outer, node.bindings);
    const next: Term[] = [];
    for (const child of children(node)) {
      const applied =
        node.type === "app" && next.length === 0
          ? { first: { term: node.arg, scope: () => outer }, rest: operands }
          : null;
      next.push(yield visit(child, scope, node.type === "lambda" ? (operands?.rest ?? null) : applied));
      if (node.type === "let") scope = letScope(scope, node.bindings.slice(next.length - 1, next.length));
    }
    result = withChildren(node, next);
    if (node.type === "letrec" && result.type === "letrec") {
      result = sized(result, (i) => estimate({ term: at(node.bindings, i).value, scope: () => scope }), machine);
    }
    if (shared) done.set(node, result);
    return result;
  }
  return deep(visit(program, null, null));
}

/** Makes a pass that first defines each record field that `fits` refuses, since fields hold only variables. */
export function nameFields(fits: (field: Term) => boolean): (program: Term) => Term {
  return (program) =>
    rewriteCode(program, (node) => {
      if (node.type !== "record") return node;
      const bindings: Binding[] = [];
      const fields = node.fields.map(({ name, value }) => {
        if (fits(value)) return { name, value };
        bindings.push({ name: freshFor(`v${bindings.length + 1}`, [node]), value });
        return { name, value: variable(at(bindings, bindings.length - 1).name) };
      });
      return bindings.length === 0
        ? node
        : make({ type: "rec", bindings, body: make({ type: "record", fields }, originOf(node)) }, originOf(node));
    });
}

const plain = (program: Term): Term =>
  rewriteCode(program, (node) => (node.type === "let" ? letAsApplication(node) : dataAsApplication(node)));

/**
 * A program as a term of λ∘.
 * @throws `ProgramError` for a form that λ∘ lacks, a forward reference to a definition with no size, or a
 * definition whose size cannot be inferred.
 */
export function toRec(program: Term, machine = "lambda-rec"): Term {
  return lower(program, {
    machine,
    forms: [],
    passes: [
      checkForwardReferences,
      eraseFutures,
      plain,
      leftToRight,
      recursionBySizes,
      nameFields(({ type }) => type === "var"),
    ],
  });
}
