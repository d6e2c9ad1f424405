// What a primitive is, and the helpers that define one, apart from how a machine holds values.
import { at } from "./arrays.js";
import { bool } from "./build.js";
import { make } from "./node.js";
import { describe } from "./reasons.js";
import type { Constant, Layer, Values } from "./values.js";

/** Why a primitive has no result. If `pending` is set, it would have one once that value had arrived. */
export interface Fault<V = never> {
  readonly type: "fault";
  readonly reason: string;
  readonly pending?: V;
}

/** The meaning of a primitive. */
export interface Primitive {
  readonly name: string;
  readonly arity: number;
  /** How many of the arguments, from the first, it looks at. It only stores the others, so they may be pending. */
  readonly strict: number;
  apply<V>(args: readonly V[], values: Values<V>): V | Constant | Fault<V>;
  /** What it prints, given all its arguments. A primitive that prints gives void. */
  print?<V>(args: readonly V[], look: Values<V>["look"]): string;
}

export const fault = (reason: string): Fault => ({ type: "fault", reason });

export const wants = (name: string, what: string, got: Layer<unknown>): Fault =>
  fault(`${name} needs ${what}, but got ${describe(got)}`);

export const yes = /* @__PURE__ */ bool(true);
export const no = /* @__PURE__ */ bool(false);
export const truth = (holds: boolean): Constant => (holds ? yes : no);
export const nothing = (): Constant => make({ type: "void" });

export const strict = (name: string, arity: number, apply: Primitive["apply"]): Primitive => ({
  name,
  arity,
  strict: arity,
  apply,
});

export const predicate = (name: string, test: (layer: Layer<unknown>) => boolean): Primitive =>
  strict(name, 1, (args, values) => truth(test(values.look(at(args, 0)))));

export const isType = (name: string, type: Layer<unknown>["type"]): Primitive =>
  predicate(name, (layer) => layer.type === type);
