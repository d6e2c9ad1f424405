// λa as a relation on plain terms, straight from Figures 15 to 19. It shares no code with the machine.
import { enter, plug, type Context, type Focused } from "@lamstep/core/internal";
import {
  binders,
  blockSize,
  children,
  fold,
  freeVariables,
  freshName,
  isConstant,
  lexicalNames,
  make,
  renameBinders,
  substitute,
  variable,
  withChild,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import type { Configuration } from "./configurations.js";

/** A step of a calculus, with the whole term after it. */
export interface Move<T extends Term = Term> {
  readonly rule: string;
  readonly term: T;
}

/** Which definition to take as it is printed. The other one, or both, are repaired. */
export type Reading = "repaired" | "printed FV" | "printed Capt";

/** V ::= x | n, with the other constants and the primitives. */
export const isAtom = (E: Term): boolean => E.type === "var" || E.type === "prim" || isConstant(E);

/** Size(S). Undefined for anything but a stored value. */
export const storedSize = (S: Term): number | undefined =>
  S.type === "app" && S.fn.type === "alloc" && S.arg.type === "int" && S.arg.value >= 0
    ? Number(S.arg.value)
    : blockSize(S);

/** H(V). */
export const lookUp = (H: readonly Binding[], V: Term): Term | undefined =>
  V.type === "var" ? H.find(({ name }) => name === V.name)?.value : undefined;

/** The same node, with none of its binders among the given names. */
export function renamedApart<T extends Term>(node: T, avoid: ReadonlySet<string>): T {
  if (!binders(node).some((name) => avoid.has(name))) return node;
  const used = lexicalNames(node);
  const choose = (name: string): string => {
    const fresh = freshName(name, (other) => avoid.has(other) || used.has(other));
    used.add(fresh);
    return fresh;
  };
  return renameBinders(node, (name) => avoid.has(name), choose) as T;
}

/** Every way to write E as ξ[M], outermost first, but for those where M is the value in `E V`. */
export function evaluationPositions(E: Term): Focused[] {
  const found: Focused[] = [{ context: null, focus: E }];
  for (const { context, focus } of found) {
    const into = (index: number, part: Term): number =>
      found.push({ context: enter(context, focus, index), focus: part });
    if (focus.type === "app" && isAtom(focus.arg)) into(0, focus.fn);
    else if (focus.type === "app") into(1, focus.arg);
    else if (focus.type === "select") into(0, focus.record);
    else if (focus.type === "if") into(0, focus.test);
    else if (focus.type === "let" && context === null && focus.bindings[0]) into(0, focus.bindings[0].value);
  }
  return found;
}

/** Every way to write E as α[S] with FV(S) # Capt(α), from left to right. */
export function allocationPositions(E: Term, reading: Reading = "repaired"): Focused[] {
  const found: Focused[] = [];
  // As printed, Capt stops at the first `let` whose body has the hole: below that it is blind to binders.
  const todo: [Context, Term, captured: readonly string[], isBlind: boolean][] = [[null, E, [], false]];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [context, focus, captured, isBlind] = next;
    if (storedSize(focus) !== undefined) {
      if (!freeVariables(focus).some((name) => captured.includes(name))) found.push({ context, focus });
      continue;
    }
    const B = focus.type === "let" && !isBlind ? focus.bindings : undefined;
    for (const [i, child] of [...children(focus).entries()].reverse()) {
      if (isAtom(child)) continue;
      const inner = B ? [...captured, ...B.slice(0, i).flatMap(({ name }) => name ?? [])] : captured;
      todo.push([enter(context, focus, i), child, inner, isBlind || (reading === "printed Capt" && i === B?.length)]);
    }
  }
  return found;
}

/** FV as Figure 16 prints it, where a `let` hides its names in all of its own definitions. */
const printedFreeVariables = (E: Term): string[] =>
  fold<string[]>(E, (node, inner) =>
    node.type === "var" ? [node.name] : inner.flat().filter((name) => !binders(node).includes(name)),
  );

const configuration = (bindings: readonly Binding[], body: Term): Configuration =>
  make({ type: "heap", bindings, body });

/** The steps by every rule but WEAKGC and ALLOC. */
export function computations({ bindings: H, body }: Configuration): Move<Configuration>[] {
  const moves: Move<Configuration>[] = [];
  const add = (rule: string, E: Term, heap = H): number => moves.push({ rule, term: configuration(heap, E) });
  for (const { context: ξ, focus: M } of evaluationPositions(body)) {
    if (M.type === "app" && isAtom(M.arg)) {
      const S = lookUp(H, M.fn);
      if (S?.type === "lambda") add("beta", plug(ξ, substitute(S.body, S.param, M.arg)));
      const x = M.fn.type === "app" && M.fn.fn.type === "update" ? M.fn.arg : undefined;
      const [old, value] = x ? [lookUp(H, x), lookUp(H, M.arg)] : [];
      if (x?.type === "var" && old && value && value.type !== "app" && storedSize(old) === storedSize(value)) {
        const heap = H.map((block) => (block.name === x.name ? { name: x.name, value } : block));
        add("update", plug(ξ, make({ type: "record", fields: [] })), heap);
      }
    } else if (M.type === "select") {
      const S = lookUp(H, M.record);
      const field = S?.type === "record" ? S.fields.find(({ name }) => name === M.field) : undefined;
      if (field) add("project", plug(ξ, field.value));
    } else if (M.type === "let" && ξ !== null) {
      const around = children(ξ.node).filter((_, i) => i !== ξ.index);
      const { bindings, body: E } = renamedApart(M, new Set([...binders(ξ.node), ...around.flatMap(freeVariables)]));
      const outer = withChild(ξ.node, ξ.index, E);
      if (outer.type === "let") add("im", make({ ...outer, bindings: [...bindings, ...outer.bindings] }));
      else add("lift", plug(ξ.outer, make({ type: "let", bindings, body: outer })));
    } else if (M.type === "let") {
      const [first, ...B] = M.bindings;
      const rest = make({ type: "let", bindings: B, body: M.body });
      if (first === undefined) add("empty-let", M.body);
      else if (isAtom(first.value))
        add("let", first.name === undefined ? rest : substitute(rest, first.name, first.value));
    }
  }
  return moves;
}

/** The steps by ALLOC. Each is built only when it is asked for. */
export function* allocations(C: Configuration, reading: Reading = "repaired"): Generator<Move<Configuration>, void> {
  const places = allocationPositions(C.body, reading);
  if (places.length === 0) return;
  const used = lexicalNames(C);
  const name = freshName(`ℓ${C.bindings.length}`, (other) => used.has(other));
  for (const { context, focus: value } of places)
    yield { rule: "alloc", term: configuration([...C.bindings, { name, value }], plug(context, variable(name))) };
}

/** The steps by WEAKGC. Each is built only when it is asked for. */
export function* collections(C: Configuration, reading: Reading = "repaired"): Generator<Move<Configuration>, void> {
  const FV = reading === "printed FV" ? printedFreeVariables : freeVariables;
  const used = new Set(FV(C.body));
  for (const { name, value } of C.bindings) for (const other of FV(value)) if (other !== name) used.add(other);
  for (const [i, { name }] of C.bindings.entries())
    if (!used.has(name)) yield { rule: "weak-gc", term: configuration(C.bindings.toSpliced(i, 1), C.body) };
}
