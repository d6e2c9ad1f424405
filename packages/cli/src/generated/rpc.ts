// Generated from schemas/ by `npm run generate`. Do not edit.
/**
 * An id that `machines` lists, or a module's path just as the server's command line gave it. Default: the server's `-m`.
 */
export type MachineName = string;
/**
 * Text in any notation, a term document, or the bare term of one.
 */
export type Program =
  | string
  | {
      readonly [k: string]: unknown;
    };
/**
 * How the text of `program` is written. Default: by its content.
 */
export type Syntax = "scheme" | "paper" | "json";
/**
 * As `--exact-arity`.
 */
export type ExactArity = boolean;
/**
 * As `--identity`.
 */
export type Identity = boolean;
/**
 * How `futures` chooses a task. Default: eager.
 */
export type Schedule = "eager" | "sequential" | "random";
/**
 * The seed of the random choices. Default: 0.
 */
export type Seed = number;
/**
 * Names a state until it is released. No number is used twice.
 */
export type Handle = number;
/**
 * About how many nodes to give of each term or table. Default: 1,000.
 */
export type Budget = number;
/**
 * How to give programs: as term documents, which is the default, or as text.
 */
export type Notation = "json" | "scheme" | "paper";

export interface Params {
  readonly machines: MachinesParams;
  readonly load: LoadParams;
  readonly step: StepParams;
  readonly successors: SuccessorsParams;
  readonly view: ViewParams;
  readonly release: ReleaseParams;
  readonly run: RunParams;
  readonly lower: LowerParams;
  readonly families: FamiliesParams;
  readonly generate: GenerateParams;
}
/**
 * Lists the machines that may be named.
 */
export interface MachinesParams {}
/**
 * Makes the first state of a program.
 */
export interface LoadParams {
  readonly machine?: MachineName;
  readonly program: Program;
  readonly syntax?: Syntax;
  readonly exactArity?: ExactArity;
  readonly identity?: Identity;
  readonly schedule?: Schedule;
  readonly seed?: Seed;
}
/**
 * Takes one step. The state stays as it is, and can be stepped again.
 */
export interface StepParams {
  readonly state: Handle;
  readonly budget?: Budget;
}
/**
 * Takes every step that a state has.
 */
export interface SuccessorsParams {
  readonly state: Handle;
}
/**
 * Shows a state.
 */
export interface ViewParams {
  readonly state: Handle;
  readonly budget?: Budget;
  /**
   * Asks for `text` too, in this notation.
   */
  readonly notation?: "scheme" | "paper";
}
/**
 * Forgets states. If one of the handles is unknown, none is released.
 */
export interface ReleaseParams {
  readonly state: Handle | Handle[];
}
/**
 * Runs a program to its end. `lamstep check --command` sends only `program`, as a term document, and `fuel`.
 */
export interface RunParams {
  readonly machine?: MachineName;
  readonly program: Program;
  readonly syntax?: Syntax;
  readonly exactArity?: ExactArity;
  readonly identity?: Identity;
  readonly schedule?: Schedule;
  readonly seed?: Seed;
  /**
   * The most steps to take. Default: 10,000,000.
   */
  readonly fuel?: number;
  /**
   * The most seconds to take. Default: no limit.
   */
  readonly timeout?: number;
}
/**
 * Rewrites a program into the language of a machine's figure.
 */
export interface LowerParams {
  readonly machine?: MachineName;
  readonly program: Program;
  readonly syntax?: Syntax;
  readonly exactArity?: ExactArity;
  readonly identity?: Identity;
  readonly notation?: Notation;
}
/**
 * Lists the families of generated programs: those that the machine takes, or with no machine all of ours.
 */
export interface FamiliesParams {
  readonly machine?: MachineName;
}
/**
 * Makes closed programs, which the machine takes if there is one.
 */
export interface GenerateParams {
  readonly machine?: MachineName;
  /**
   * One of `families`. Default: any of them, chosen anew for each program.
   */
  readonly family?: string;
  /**
   * How many. Default: 1.
   */
  readonly count?: number;
  readonly seed?: Seed;
  readonly notation?: Notation;
}
