import { refocus, wholeTerm, type Machine } from "@lamstep/core";
import { definitions } from "./grammar.js";
import { rules, stepIn } from "./rules.js";
import { contexts, type State } from "./state.js";
import { encodings, toDelimited, translateFigure4 } from "./translations.js";
import { view } from "./view.js";

/** DC: delimited control with any number of prompts. It takes dynamic binding through Figure 4. */
export const dc: Machine<State> = {
  id: "dc",
  title: "DC",
  source: "Kiselyov, Shan and Sabry, Figure 2",
  definitions,
  rules,
  load: (program) => refocus(contexts, null, translateFigure4(toDelimited(program))),
  encodings,
  step: (state) => stepIn(contexts, state),
  view,
  toTerm: wholeTerm,
};

/** Its evaluation contexts, and its rules over any other contexts, for a language that extends it. */
export const extensible = { contexts, stepIn } as const;

export type { State } from "./state.js";
export { toDelimited, translateFigure3, translateFigure4, type TranslationOptions } from "./translations.js";
