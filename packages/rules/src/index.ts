export { defineMachine, type MachineOptions, type RuleMachine } from "./machine.js";
export type { HostFunction } from "./clauses.js";
export type { RuleState } from "./compile.js";
