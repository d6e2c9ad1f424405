// From λ∘ to λa: Figures 22, 24 and 27. `toRec` from @lamstep/terms gives the λ∘ term of a program.
import {
  app,
  apps,
  blockSize,
  children,
  deep,
  each,
  freeVariables,
  ifThen,
  int,
  isValue as isSourceValue,
  make,
  originOf,
  prim,
  rewrite,
  substituteAll,
  variable,
  withChildren,
  type Binding,
  type Deep,
  type LetBinding,
  type RecBinding,
  type Term,
} from "@lamstep/terms";
import { prefixFor } from "./heap.js";
import { isValue } from "./state.js";

const dummy = (size: number): Term => app(make({ type: "alloc" }), int(size));

/** Update(x ⋄ e), given the translation E of e. */
function computation({ name, size, value }: RecBinding, E: Term): LetBinding {
  return size === undefined
    ? { name, value: E }
    : { value: apps(make({ type: "update" }), [variable(name), E], originOf(value)) };
}

/** The standard translation of Figure 22: ⟦rec b in e⟧ = let Dummy(b), Update(b) in ⟦e⟧. It leaves λa's forms alone. */
export function translateStandard(term: Term): Term {
  return rewrite(term, (node) => {
    const origin = originOf(node);
    if (node.type === "rec") {
      const dummies = node.bindings.flatMap(({ name, size }) =>
        size === undefined ? [] : [{ name, value: dummy(size) }],
      );
      return make(
        { type: "let", bindings: [...dummies, ...node.bindings.map((b) => computation(b, b.value))], body: node.body },
        origin,
      );
    }
    // A block or a primitive holds only values, so any other part is evaluated, and allocated, by a call.
    if (children(node).every(isValue)) return node;
    if (node.type === "pair") return apps(prim("cons"), [node.car, node.cdr], origin);
    return node.type === "prim" ? apps(make({ ...node, args: [] }), node.args, origin) : node;
  });
}

/** Gathers the heap that a translation makes. */
class Allocator {
  readonly blocks: Binding[] = [];
  readonly #prefix: string;

  constructor(term: Term) {
    this.#prefix = prefixFor(term);
  }

  place(value: Term): Term {
    const name = this.#prefix + String(this.blocks.length);
    this.blocks.push({ name, value });
    return variable(name);
  }

  /** Figure 24: what evaluation has reached is allocated, and the rest has the standard translation. */
  *translate(e: Term): Deep<Term> {
    const all = (): Deep<Term[], Term> => each(children(e), (part) => this.translate(part));
    switch (e.type) {
      case "lambda":
      case "record":
        return this.place(translateStandard(e));
      case "pair":
        return this.place(withChildren(e, yield* all()));
      case "app":
        return isSourceValue(e.arg)
          ? withChildren(e, yield* all())
          : app(translateStandard(e.fn), yield this.translate(e.arg), originOf(e));
      case "select":
      case "prim":
        return withChildren(e, yield* all());
      case "if":
        return ifThen(
          yield this.translate(e.test),
          translateStandard(e.consequent),
          translateStandard(e.alternative),
          originOf(e),
        );
      default:
        return translateStandard(e);
    }
  }
}

/** The allocating translation of Figure 24, as a configuration. */
export function translateAllocating(term: Term): Term {
  const heap = new Allocator(term);
  const body = deep(heap.translate(term));
  return make({ type: "heap", bindings: heap.blocks, body });
}

const respectsSize = ({ size, value }: RecBinding): boolean =>
  isSourceValue(value) && (size === undefined || size === blockSize(value));

/** The top-level translation of Figure 27: the evaluated definitions of a top-level `rec` are already in the heap. */
export function translateTopLevel(term: Term): Term {
  if (term.type !== "rec") return translateAllocating(term);
  const heap = new Allocator(term);
  const split = term.bindings.findIndex((binding) => !respectsSize(binding));
  const pending = split < 0 ? [] : term.bindings.slice(split);
  // The paper's σ and ζ together: where each top-level name has gone.
  const places = new Map<string, Term>();
  const placed = (E: Term): Term =>
    substituteAll(
      E,
      freeVariables(E).map((name) => [name, places.get(name) ?? variable(name)]),
    );

  for (const { name, size } of pending) if (size !== undefined) places.set(name, heap.place(dummy(size))); // TDum
  const evaluated = term.bindings
    .slice(0, term.bindings.length - pending.length)
    .map((b) => ({ ...b, value: deep(heap.translate(b.value)) })); // Top
  for (const { name, size, value } of evaluated) if (size !== undefined) places.set(name, value);
  for (const { name, size, value } of evaluated) if (size === undefined) places.set(name, placed(value));
  const bindings = pending.map((b, i) =>
    computation(b, i === 0 ? deep(heap.translate(b.value)) : translateStandard(b.value)),
  ); // TUp
  const body =
    pending.length === 0
      ? deep(heap.translate(term.body))
      : make({ type: "let", bindings, body: translateStandard(term.body) });
  return make({
    type: "heap",
    bindings: heap.blocks.map(({ name, value }) => ({ name, value: placed(value) })),
    body: placed(body),
  });
}
