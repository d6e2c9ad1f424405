import { refocus, wholeTerm, type Machine } from "@lamstep/core";
import { dc, toDelimited } from "@lamstep/dc";
import { definitions } from "./grammar.js";
import { rules, step } from "./rules.js";
import { contexts, type State } from "./state.js";
import { view } from "./view.js";

/** DB+DC: dynamic binding and delimited control together. */
export const dbDc: Machine<State> = {
  id: "db-dc",
  title: "DB+DC",
  source: "Kiselyov, Shan and Sabry, Figure 5 and §6",
  definitions,
  rules,
  load: (program) => refocus(contexts, null, toDelimited(program, "db-dc")),
  encodings: (program) => dc.encodings?.(program) ?? [],
  step,
  view,
  toTerm: wholeTerm,
};

export type { State } from "./state.js";
export { inferType, type Assumptions, type Typing, type Untypable } from "./typing/infer.js";
export { showType, type Type } from "./typing/types.js";
