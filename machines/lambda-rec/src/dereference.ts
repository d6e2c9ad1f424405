import { primitiveOf } from "@lamstep/terms/internal";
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
