// In a program with mutable data, the primitives that make, open, compare or print data become functions of the inner
// library, and each literal is built once, at the start.
import {
  app,
  apps,
  freshName,
  lambda,
  letIn,
  primitiveOf,
  variable,
  type Binding,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { noteOf, placeOf } from "../notes.js";
import type { Setting } from "./calls.js";

/** The functions that stand in for primitives. Pairs stay plain unless they may be changed, or compared by `eq?`. */
export function mutableStandIns(livePairs: boolean): [primitive: string, standIn: string][] {
  const names = ["eq?", "eqv?", "equal?", "display", "write", ...(livePairs ? ["cons", "car", "cdr"] : [])];
  return names.map((name) => [name, `%${name}`]);
}

/** A host's primitive is given plain copies, and what it gives comes alive. */
export function throughCopies(node: Term & { type: "prim" }, { inner }: Setting): Term {
  const origin = placeOf(node);
  const params = Array.from({ length: (primitiveOf(node)?.arity ?? 0) - node.args.length }, (_, i) =>
    variable(`%${i}`),
  );
  const result = apps(
    node,
    params.map((param) => app(inner("%freeze", origin), param, origin)),
    origin,
  );
  return params.reduceRight<Term>(
    (body, { name }) => lambda(name, body, origin),
    app(inner("%thaw", origin), result, origin),
  );
}

/** The literals of a program, each of which is one object however often it is evaluated. */
export class Literals {
  readonly #bindings: Binding[] = [];
  readonly #taken: ReadonlySet<string>;
  readonly #setting: Setting;

  constructor(taken: ReadonlySet<string>, setting: Setting) {
    this.#taken = taken;
    this.#setting = setting;
  }

  /** The variable that holds a node, if that is a literal that must come alive. */
  hoist(node: Term): Term | undefined {
    const note = noteOf(node);
    if (note?.kind !== "literal" || !(note.hasVector || this.#setting.livePairs)) return undefined;
    const origin = placeOf(node);
    const name = freshName(`%literal${this.#bindings.length + 1}`, (n) => this.#taken.has(n));
    this.#bindings.push({ name, value: app(this.#setting.inner("%thaw", origin), node, origin) });
    return variable(name, origin);
  }

  /** The whole program: the literals, and then a plain copy of its answer. */
  around(program: Term, origin: Origin): Term {
    const answer = app(this.#setting.inner("%freeze", origin), program);
    return this.#bindings.reduceRight<Term>((body, { name, value }) => letIn(name, value, body), answer);
  }
}
