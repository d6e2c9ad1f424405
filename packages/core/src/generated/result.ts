// Generated from schemas/ by `npm run generate`. Do not edit.
/**
 * What one machine made of one program: a line of `lamstep run --json`, and an element of `results` in `lamstep compare --json`. Later versions may add fields.
 */
export interface ResultDocument {
  /**
   * The version of this format.
   */
  readonly version: 1;
  /**
   * The file as it was named on the command line, "<stdin>" or "<text>".
   */
  readonly file: string;
  /**
   * The machine's id.
   */
  readonly machine: string;
  /**
   * `stuck` covers the papers' faulty and error. `out-of-fuel` covers every bound on steps, time and memory. `unsupported`: the machine lacks a form. `invalid`: the input is not a program.
   */
  readonly status: "value" | "stuck" | "out-of-fuel" | "unsupported" | "invalid";
  /**
   * The value as Scheme's `write` prints it. Null unless the status is `value`.
   */
  readonly value: string | null;
  /**
   * Why there is no value. Null if the status is `value`.
   */
  readonly reason: string | null;
  /**
   * The number of steps taken.
   */
  readonly steps: number;
  /**
   * How often each rule fired, by id. Rules that never fired are absent.
   */
  readonly rules: {
    readonly [k: string]: number;
  };
  /**
   * The machine's own measurements, such as the bindings that lookups examined.
   */
  readonly metrics?: {
    readonly [k: string]: number;
  };
  /**
   * For a stuck run: the subterm to which no rule applies, in paper notation.
   */
  readonly subterm?: string;
  readonly position?: Position;
  /**
   * The time that the run took. Given by `compare` alone.
   */
  readonly milliseconds?: number;
  /**
   * What the program printed. Present only if it printed something.
   */
  readonly output?: string;
  /**
   * Where the program may not mean what it does in Scheme. Present only if there are some.
   */
  readonly warnings?: readonly ResultWarning[];
  /**
   * What the machine has no rule for, and runs by an encoding. Given by `compare` alone, and only if there are some.
   */
  readonly encodings?: readonly string[];
}
/**
 * The place in the source that `reason` speaks of.
 */
export interface Position {
  /**
   * Counts from 1.
   */
  readonly line: number;
  /**
   * Counts code points from 1.
   */
  readonly column: number;
}
/**
 * Something in the source that its author should know of.
 */
export interface ResultWarning {
  /**
   * What it is.
   */
  readonly reason: string;
  readonly position?: Position;
}
