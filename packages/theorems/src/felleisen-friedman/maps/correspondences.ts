import { c, type State as C } from "@lamstep/c";
import { cesk, type State as Cesk } from "@lamstep/cesk";
import { framesOf, wholeTerm } from "@lamstep/core/internal";
import { cs, type State as Cs } from "@lamstep/cs";
import { lambdaSigma, type State as LambdaSigma } from "@lamstep/lambda-sigma";
import { mc, type State as Mc } from "@lamstep/mc";
import type { Correspondence } from "@lamstep/simulation";
import { alphaEqual, findSubterm, isAssignable, list, type Term } from "@lamstep/terms/internal";
import { cut, overlineTagged, R, unfold, type TermAndStore } from "./index.js";

export const partsOf = (state: Cs): TermAndStore => ({
  term: wholeTerm(state),
  store: Array.from(state.store.entries(), ([, value]) => value).reverse(),
});

const asTerm = ({ term, store }: TermAndStore): Term => list([term, ...store]);

export const ceskToCs: Correspondence<Cesk, Cs> = {
  name: "R",
  description: "Substitute each environment away, and turn the continuation into a context.",
  source: cesk,
  target: cs,
  map: (state) => asTerm(R(state)),
  observe: (state) => asTerm(partsOf(state)),
  match: ({ rule }) => (["var", "beta", "assign", "delta", "if"].includes(rule) ? 1 : 0),
};

export const csToC: Correspondence<Cs, C> = {
  name: "S°",
  description: "Replace each location by its value with a label, ignoring what a value holds of itself.",
  source: cs,
  target: c,
  map: (state) => unfold(partsOf(state)),
  observe: (state) => cut(wholeTerm(state)),
};

/** The paper's tags τ, as the set of labels that came from variables which `isTagged` calls assignable. */
export function tags(
  isTagged: (x: string, M: Term) => boolean,
): NonNullable<Correspondence<C, unknown, bigint>["memory"]> {
  return {
    start: () => 0n,
    update(tagged, { from: { focus, fresh } }) {
      return focus.type === "app" && focus.fn.type === "lambda" && isTagged(focus.fn.param, focus.fn.body)
        ? tagged | (1n << BigInt(fresh))
        : tagged;
    },
  };
}

export const hasTag = (tagged: bigint, label: number): boolean => ((tagged >> BigInt(label)) & 1n) === 1n;

export const cToMc: Correspondence<C, Mc, bigint> = {
  name: "overline",
  description: "Drop the labels of variables that are never assigned, and write each other read as 𝒟.",
  source: c,
  target: mc,
  applies: (program) => findSubterm(program, ({ type }) => type === "labelled") === undefined,
  prepare: (program) => wholeTerm(c.load(program)),
  memory: tags(isAssignable),
  map: (state, tagged) => overlineTagged(wholeTerm(state), (label) => hasTag(tagged, label)),
  equivalent: (a, b) => alphaEqual(cut(a), cut(b), { upToLabels: true }),
  // A read on mC is `deref` and then a call of the consumer I.
  match: ({ from: { focus } }, tagged) => (focus.type !== "labelled" ? 1 : hasTag(tagged, focus.label) ? 2 : 0),
};

export const mcToLambdaSigma: Correspondence<Mc, LambdaSigma> = {
  name: "identity",
  description: "The terms are the same, each time λσ has bubbled an assignment or a read to the root and done it.",
  source: mc,
  target: lambdaSigma,
  map: wholeTerm,
  // A read goes out through each layer of its context, and its value comes back in through each.
  match: ({ rule, from }) =>
    rule === "assign"
      ? framesOf(from.context).length + 1
      : rule === "deref"
        ? 2 * framesOf(from.context).length + 1
        : 1,
  // A read that is stuck still bubbles to the root first.
  trailing: 1_000_000,
};
