// Lemma 96 as a relation between the two machines.
import { stateAsTerm } from "@lamstep/core/internal";
import { lambdaA, translateTopLevel, type State as Target } from "@lamstep/lambda-a";
import { lambdaRec, type State as Source } from "@lamstep/lambda-rec";
import type { Correspondence, Transition } from "@lamstep/simulation";
import {
  apps,
  at,
  children,
  make,
  originOf,
  pair,
  prim,
  primitiveOf,
  rewrite,
  toRec,
  type Term,
} from "@lamstep/terms/internal";
import { sameConfiguration, sameUnfolding } from "./configurations.js";
import { administrativeNormalForm } from "./normal-form.js";
import { isAtom } from "./target-calculus.js";

/** Where λ∘ is in one of the big steps of §5.3. */
export interface Progress {
  /** `lookup`: it has copied a value, and not used it yet. `merge`: the `rec` of a call is on its way to the top. */
  readonly phase: "between" | "lookup" | "merge";
  /** Whether a primitive has run. `car` copies a block in λ∘ where λa shares it, so sharing may differ from then on. */
  readonly hasRunPrimitive: boolean;
}

function phaseAfter({ phase }: Progress, { rule, from, to }: Transition<Source>): Progress["phase"] {
  if (rule === "subst") return to.top?.evaluated === from.top?.evaluated ? "lookup" : "between";
  if (rule === "beta") return from.top || from.context ? "merge" : "between";
  return rule === "lift" && phase === "merge" && (from.top ?? from.context?.outer) ? "merge" : "between";
}

/** Nested data as the calls that build it. λa has to make those calls, and this way λ∘ makes them too. */
const withFlatData = (e: Term): Term =>
  rewrite(e, (node) => {
    if ((node.type !== "pair" && node.type !== "prim") || children(node).every(isAtom)) return node;
    return apps(node.type === "pair" ? prim("cons") : make({ ...node, args: [] }), children(node), originOf(node));
  });

/** A call that only stores its operand, in a pair or in a primitive that needs more, as the value that it gives. */
function stored(node: Term): Term {
  if (node.type !== "app" || node.fn.type !== "prim" || !isAtom(node.arg)) return node;
  const args = [...node.fn.args, node.arg];
  if (args.length < (primitiveOf(node.fn)?.arity ?? 0)) return make({ ...node.fn, args });
  return node.fn.name === "cons" ? pair(at(args, 0), at(args, 1)) : node;
}

/** The normal form when those calls count as administrative too. Under a `rec`, finished data translates to them. */
function withDataBuilt(C: Term): Term {
  for (;;) {
    const built = rewrite(C, stored);
    if (built === C) return C;
    C = administrativeNormalForm(built);
  }
}

function agree(image: Term, observed: Term, { hasRunPrimitive }: Progress): boolean {
  const [left, right] = [administrativeNormalForm(image), administrativeNormalForm(observed)];
  if (!hasRunPrimitive) return sameConfiguration(left, right);
  return sameUnfolding(left, right) || sameUnfolding(withDataBuilt(left), withDataBuilt(right));
}

const imageOf = (state: Source, { phase }: Progress): Term | undefined =>
  phase === "between" ? translateTopLevel(stateAsTerm(lambdaRec, state)) : undefined;

/** The administrative rules always terminate, so this only bounds the work on a machine that is wrong. */
const patience = 1_000_000;

/**
 * λa, running the standard translation, follows λ∘: between the big steps of §5.3, its state and the top-level
 * translation of λ∘'s have the same administrative normal form.
 */
export const topLevel: Correspondence<Source, Target, Progress> = {
  name: "⌊·⌋TOP",
  description:
    "Translates a term with its evaluated definitions already in the heap, and compares up to administrative steps.",
  source: lambdaRec,
  target: lambdaA,
  prepare: (program) => withFlatData(toRec(program)),
  memory: {
    start: () => ({ phase: "between", hasRunPrimitive: false }),
    update: (progress, step) => ({
      phase: phaseAfter(progress, step),
      hasRunPrimitive: progress.hasRunPrimitive || step.rule === "delta",
    }),
  },
  map: imageOf,
  related(source, target, progress) {
    const image = imageOf(source, progress);
    return image && agree(image, stateAsTerm(lambdaA, target), progress);
  },
  match: ({ rule }, { phase }) =>
    rule === "subst" || rule === "em" || phase === "merge" ? 0 : { until: rule, atMost: patience },
  trailing: patience,
};
