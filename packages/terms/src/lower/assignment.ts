// Lowering for the five machines of Felleisen and Friedman.
import { at } from "../arrays.js";
import { app, letIn, sigma, variable } from "../build.js";
import { rewriteCode } from "../code.js";
import { freshFor } from "../free.js";
import type { Binding, Term } from "../generated/term.js";
import { make, originOf } from "../node.js";
import { componentFinder, isInert, references } from "./dependencies.js";

/**
 * A pass: recursion by backpatching, as in the paper's Z. A name that is mentioned before it has its value is bound
 * to a dummy just before the first mention, and assigned later. Any other definition is a plain `let`.
 */
export function recursionByAssignment(program: Term): Term {
  return rewriteCode(program, (node) =>
    node.type === "letrec" || node.type === "rec" ? backpatch(calleesFirst(node.bindings), node.body) : node,
  );
}

/** Sorts each run of adjacent functions and literals by dependency. Nothing is evaluated within one, so none can tell. */
function calleesFirst(bindings: readonly Binding[]): Binding[] {
  const runs: Binding[][] = [[]];
  for (const binding of bindings) {
    if (isInert(binding.value)) runs.at(-1)?.push(binding);
    else runs.push([binding], []);
  }
  return runs.flatMap((run) => {
    const components = componentFinder(references(run));
    return run.flatMap((_, i) => components(i).flat()).map((i) => at(run, i));
  });
}

function backpatch(bindings: readonly Binding[], body: Term): Term {
  const patched = new Set<number>();
  const declared = references(bindings).map((mentions, i) =>
    mentions.filter((j) => j >= i && patched.size < patched.add(j).size),
  );
  return bindings.reduceRight((rest, { name, value }, i) => {
    const origin = originOf(value);
    const defined: Term = patched.has(i)
      ? app(sigma(variable(name), rest, origin), value, origin)
      : letIn(name, value, rest, origin);
    return at(declared, i).reduceRight((inner, j) => {
      const cell = at(bindings, j).name;
      return letIn(cell, make({ type: "undefined", name: cell }), inner, origin);
    }, defined);
  }, body);
}

/** A pass for the machines that read a variable where it stands: (𝒟 x M) becomes (λv.M v) x, and (𝒟 x I) just x. */
export function eraseDelabelling(program: Term): Term {
  return rewriteCode(program, (node) => {
    if (node.type !== "delabel") return node;
    const { consumer: M } = node;
    if (M.type === "lambda" && M.body.type === "var" && M.body.name === M.param) return node.target;
    const v = freshFor("v", [node.consumer]);
    return letIn(v, node.target, app(node.consumer, variable(v)), originOf(node));
  });
}
