export {
  answer,
  by,
  stuck,
  successorsOf,
  type Answer,
  type Halt,
  type Machine,
  type Rule,
  type Step,
  type Stuck,
} from "./machine.js";
export {
  control,
  table,
  type Component,
  type Entry,
  type Path,
  type Role,
  type TableComponent,
  type TermComponent,
  type View,
} from "./view.js";
export { constantRules, rule } from "./rule.js";
export {
  callByValue,
  enter,
  findBinding,
  graft,
  framesOf,
  mapContext,
  nearestDelimiter,
  pathOf,
  plug,
  positions,
  refocus,
  showFocused,
  wholeTerm,
  type Context,
  type Focused,
  type Frame,
  type Grammar,
  type Reduction,
} from "./context.js";
export { contractConstant, type Contraction } from "./constants.js";
export { Store } from "./store.js";
export { refusal, type Result, type Status } from "./result.js";
export { run, Run, trace, type Moment, type RunOptions } from "./run.js";
export { explore, stateAsTerm, type ExploreOptions, type Graph, type GraphEdge, type GraphNode } from "./explore.js";
export { guard } from "./guard.js";
export { verdictOf, type Verdict } from "./verdict.js";
export type { ResultDocument } from "./generated/result.js";
export type { TraceLine } from "./generated/trace.js";
export { snapshot, type Snapshot } from "./snapshot.js";
export { bindingEntries, bindingRows, searchBindings, type BindingList } from "./binding-list.js";
