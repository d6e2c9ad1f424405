import { getName, layerOf, primitiveOf, type Layer, type Term } from "@lamstep/terms";
import type { State } from "./state.js";

/**
 * The dereferencing contexts of Figure 7: □ v, □.X and x =[n] □, and for the constants the test of an `if` and an
 * operand that a primitive looks at. This gives the place in the focus, if it has a variable there.
 */
export function dereferenced({ focus, top }: State): number | "focus" | undefined {
  switch (focus.type) {
    case "app": {
      const { fn, arg } = focus;
      if (fn.type === "var") return 0;
      return fn.type === "prim" && arg.type === "var" && fn.args.length < (primitiveOf(fn)?.strict ?? 0)
        ? 1
        : undefined;
    }
    case "select":
      return focus.record.type === "var" ? 0 : undefined;
    case "if":
      return focus.test.type === "var" ? 0 : undefined;
    case "var":
      return top?.pending ? "focus" : undefined;
    default:
      return undefined;
  }
}

/** D(x), or else why x has no value. */
export const valueOf = ({ names }: State, x: string): Term | "pending" | "free" => getName(names, x) ?? "free";

/** What a value is, for a primitive such as `equal?` that looks through the variables inside data. */
export function look(from: State, v: Term): Layer<Term> {
  for (let next; v.type === "var" && typeof (next = valueOf(from, v.name)) === "object";) v = next;
  return layerOf(v);
}
