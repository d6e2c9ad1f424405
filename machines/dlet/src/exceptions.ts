// The terms that Figures 11 and 12 build. `xe` is the name of x̂ₑ.
import { plug, type Context } from "@lamstep/core";
import {
  app,
  apps,
  dynamicLet,
  dynamicVariables,
  findInCode,
  freshFor,
  freshName,
  hole,
  ifThen,
  lambda,
  letIn,
  make,
  rewriteCode,
  variable,
  type Term,
} from "@lamstep/terms";
import { state, type State } from "./state.js";

const abort = (body: Term): Term => make({ type: "abort", body });
const binding = (xe: string, body: Term): Term => make({ type: "dlambda", param: xe, body });

/** (λx̂ₑ.M) (λv.𝒜 E[(f v)]) */
export function handling(E: Context, f: Term, M: Term, xe: string): Term {
  const v = freshFor("v", [plug(E, hole), f]);
  return app(binding(xe, M), lambda(v, abort(plug(E, app(f, variable(v))))));
}

/** (λx̂ₑ.M) (let (old x̂ₑ) (λr v.(let (x ((λx̂ₑ.(f r v)) old)) (if r x (𝒜 E[x]))))) */
export function monitoring(E: Context, f: Term, M: Term, xe: string): Term {
  const around = [plug(E, hole), f];
  const fresh = (base: string): string => freshFor(base, around);
  const [old, r, v, x] = [fresh("old"), fresh("r"), fresh("v"), fresh("x")];
  const call = app(binding(xe, apps(f, [variable(r), variable(v)])), variable(old));
  const handler = lambda(r, lambda(v, letIn(x, call, ifThen(variable(r), variable(x), abort(plug(E, variable(x)))))));
  return app(binding(xe, M), letIn(old, make({ type: "dvar", name: xe }), handler));
}

/**
 * Figure 12 reads the handler that was there before, so a program with a `monitor` starts under one, and so does the
 * body of each `abort`. That handler leaves every binding and reads x̂ₑ, which is stuck.
 */
export function initial(program: Term): State {
  const used = dynamicVariables(program);
  const xe = freshName("xe", (name) => used.has(name));
  if (findInCode(program, ({ type }) => type === "monitor") === undefined) return state(null, program, xe);
  const guarded = (M: Term): Term => dynamicLet(xe, lambda("r", abort(make({ type: "dvar", name: xe }))), M);
  return state(
    null,
    guarded(rewriteCode(program, (node) => (node.type === "abort" ? abort(guarded(node.body)) : node))),
    xe,
  );
}
