export {
  answer,
  by,
  stuck,
  type Answer,
  type Chooser,
  type Definition,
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
export { constantRules, rule, type RuleOptions } from "./rule.js";
export {
  callByValue,
  enter,
  findBinding,
  framesOf,
  graft,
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
export type { Result, Status } from "./result.js";
export { run, Run, trace, type Moment, type RunOptions } from "./run.js";
export { explore, type ExploreOptions, type Graph, type GraphEdge, type GraphNode } from "./explore.js";
export { verdictOf, type Verdict } from "./verdict.js";
export type { ResultDocument } from "./generated/result.js";
export type { TraceLine } from "./generated/trace.js";
export { snapshot, type Snapshot } from "./snapshot.js";
