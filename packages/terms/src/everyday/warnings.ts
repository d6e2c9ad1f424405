import type { Position } from "../errors.js";

/** Something in a source that may not mean what it does in Scheme. */
export interface Warning {
  readonly reason: string;
  readonly position?: Position;
}

const attached = /* @__PURE__ */ new WeakMap<object, readonly Warning[]>();

/** The warnings that came with a term that `parse` gave, or with an error that it threw. */
export const warningsOf = (parsed: object): readonly Warning[] => attached.get(parsed) ?? [];

export function attachWarnings(parsed: object, warnings: readonly Warning[]): void {
  attached.set(parsed, warnings);
}
