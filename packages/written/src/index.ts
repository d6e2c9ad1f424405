export { printCode, type Code, type CodeOptions, type Group, type Word } from "./code.js";
export type { Span, WrittenComponent, WrittenEntry, WrittenState } from "./state.js";
export { isScheme } from "./text.js";
export { asWritten, traceAsWritten, type WrittenMoment, type WrittenOptions } from "./trace.js";
