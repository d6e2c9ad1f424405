import { at } from "./arrays.js";
import { pair, prim } from "./build.js";
import type { Prim, Term } from "./generated/term.js";
import { make } from "./node.js";
import { fault, type Fault, type Primitive } from "./primitive.js";
import { primitives } from "./primitives.js";
import { layerOf, type Constant, type Values } from "./values.js";

/** A primitive node. One that a host program defined carries its meaning; a built-in one is found by name. */
export interface PrimitiveRef {
  readonly name: string;
  readonly host?: Primitive;
}

/** The meaning of a primitive node, if it has one. */
export function primitiveOf(node: PrimitiveRef): Primitive | undefined {
  return node.host ?? primitives.get(node.name);
}

/** δ on any representation of values. It gives undefined while the primitive still lacks arguments. */
export function applyPrimitive<V>(
  node: PrimitiveRef,
  args: readonly V[],
  values: Values<V>,
): V | Constant | Fault<V> | undefined {
  const primitive = primitiveOf(node);
  if (primitive === undefined) return fault(`there is no primitive ${node.name}`);
  if (args.length < primitive.arity) return undefined;
  for (let i = 0; i < primitive.strict; i++) {
    const pending = at(args, i);
    if (values.look(pending).type === "pending")
      return { type: "fault", reason: `${node.name} needs a value that is not there`, pending };
  }
  return primitive.apply(args, values);
}

const record: Values<Term>["record"] = (fields) => make({ type: "record", fields });

const terms: Values<Term> = { look: layerOf, pair, record };

/** Spreading is slow, and nearly every primitive takes one argument or two. */
function withArgument(args: readonly Term[], arg: Term): Term[] {
  const first = args[0];
  return first === undefined ? [arg] : args.length === 1 ? [first, arg] : [...args, arg];
}

/** δ on terms: the result of giving a primitive one more argument. A machine with a heap says how to `look` into it. */
export function delta(fn: Prim, arg: Term, look: Values<Term>["look"] = layerOf): Term | Fault<Term> {
  const args = withArgument(fn.args, arg);
  return (
    applyPrimitive(fn, args, look === layerOf ? terms : { look, pair, record }) ??
    prim((fn as PrimitiveRef).host ?? fn.name, args)
  );
}

/** What a primitive prints when it has these arguments, on any representation of values. */
export function printedBy<V>(fn: PrimitiveRef, args: readonly V[], look: Values<V>["look"]): string | undefined {
  const primitive = primitiveOf(fn);
  return args.length === primitive?.arity ? primitive.print?.(args, look) : undefined;
}

/** What the step from `fn arg` to `delta(fn, arg)` prints, if anything. A machine gives it to `by`. */
export function outputOf(fn: Prim, arg: Term, look: Values<Term>["look"] = layerOf): string | undefined {
  return primitiveOf(fn)?.print && printedBy(fn, [...fn.args, arg], look);
}

/** Whether a node is a primitive that prints. */
export const prints = (node: Term): boolean => node.type === "prim" && primitiveOf(node)?.print !== undefined;
