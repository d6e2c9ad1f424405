// Two machines for a calculus with a form and a primitive of its own. `slow` waits before each step of `quick`.
import { by, callByValue, constantRules, contractConstant, plug, refocus, rule, showFocused } from "lamstep/core";
import { int, lower, lowerPlainForms, substitute } from "lamstep/terms";
import { seven } from "./forms.mjs";

export * from "./forms.mjs";

export const quick = {
  id: "quick",
  definitions: [{ text: "M ::= x | λx.M | M M | (seven x M)", description: "Terms." }],
  rules: [
    rule("beta", "β", "E[(λx.M) V] ↦ E[M[x := V]]", "Substitute the argument."),
    { ...rule("seven", "7", "E[(seven x M)] ↦ E[M[x := 7]]", "Substitute seven."), notData: () => {} },
    ...constantRules("E"),
  ],
  load: (program) =>
    refocus(
      callByValue,
      null,
      lower(program, { machine: "quick", forms: [], declared: [seven], passes: [lowerPlainForms] }),
    ),
  step({ context: E, focus }) {
    const { x, M } = seven.match(focus) ?? {};
    if (M) return by("seven", refocus(callByValue, E, substitute(M, x, int(7))));
    if (focus.type === "app" && focus.fn.type === "lambda")
      return by("beta", refocus(callByValue, E, substitute(focus.fn.body, focus.fn.param, focus.arg)));
    const next = contractConstant(focus);
    return next.kind === "contraction" ? by(next.rule, refocus(callByValue, E, next.term)) : next;
  },
  view: (state) => [showFocused("M", state)],
  toTerm: ({ context, focus }) => plug(context, focus),
};

export const slow = {
  ...quick,
  id: "slow",
  rules: [...quick.rules, rule("wait", "w", "M ↦ M", "Do nothing.")],
  step(state) {
    const next = quick.step(state);
    return next.kind === "step" && !state.waited ? by("wait", { ...state, waited: true }) : next;
  },
};

export const doubling = { source: quick, target: slow, map: quick.toTerm, match: () => 2 };

export const brief = {
  says: "No program takes a step by seven first.",
  machines: ["quick"],
  check: (program) => quick.step(quick.load(program)).rule !== "seven",
};

export const examples = { Tripled: "(triple (seven x (+ x x)))", "<b>Plain</b>": "(add1 1)" };
