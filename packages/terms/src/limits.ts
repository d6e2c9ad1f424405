/** The largest inputs that lamstep takes. Past one, it refuses with a message that names the limit. */
export const limits = {
  /** A source, in bytes. */
  sourceBytes: 10 * 1024 * 1024,
  /** How deep brackets and binders may nest in a source. */
  nesting: 10_000,
  /** The magnitude of an integer, in bits. */
  integerBits: 1_000_000,
  /** A string, or one printed value, in characters. A run may print ten times as many. */
  characters: 10_000_000,
} as const;

let bound: bigint | undefined;

/** Whether an integer is within {@link limits}. */
export function fitsIntegerLimit(value: bigint): boolean {
  bound ??= 1n << BigInt(limits.integerBits);
  return (value < 0n ? -value : value) < bound;
}

/** A number with commas between its thousands. `toLocaleString` would add 20 ms to start-up. */
export const withCommas = (n: number): string => String(n).replace(/(?<=^-?\d+)(?=(\d{3})+($|\.))/g, ",");
