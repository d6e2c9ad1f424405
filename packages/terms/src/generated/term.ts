// Generated from schemas/ by `npm run generate`. Do not edit.
/**
 * A node of a program or of a machine's state, told apart by `type`.
 */
export type Term =
  | Var
  | Lambda
  | App
  | If
  | Let
  | Letrec
  | Int
  | Bool
  | Str
  | Sym
  | Nil
  | Void
  | Pair
  | Prim
  | Sigma
  | Delabel
  | Dvar
  | Dlambda
  | Dlet
  | Dset
  | Dupp
  | Abort
  | Handle
  | Raise
  | Monitor
  | Signal
  | Future
  | Reset
  | Shift
  | Rec
  | Rcd
  | Select
  | Alloc
  | Update
  | Heap
  | Location
  | Labelled
  | Closure
  | Undefined
  | Pop
  | Fmark
  | Flet
  | Err
  | EnvLambda
  | EnvApp
  | Lookup
  | Extend
  | EmptyEnv
  | Hole
  | Ratio
  | Float
  | Char
  | Elided
  | OwnForm
  | Scope;

/**
 * A program or a state for any of lamstep's machines.
 */
export interface TermDocument {
  /**
   * For editors. Ignored.
   */
  readonly $schema?: string;
  /**
   * The version of this format. Version 2 adds `ratio`, `float`, `char`, `form` and `scope`, and more primitives. A term that uses none of them is written as version 1.
   */
  readonly version: 1 | 2;
  readonly term: Term;
}
/**
 * A lexical variable. The placeholders of `futures` and the heap names of `lambda-a` are variables too, bound by `f-let` and `heap`.
 */
export interface Var {
  readonly type: "var";
  /**
   * The variable's name.
   */
  readonly name: string;
}
/**
 * λparam.body, a function of one argument. Binds `param` in `body`.
 */
export interface Lambda {
  readonly type: "lambda";
  /**
   * The parameter.
   */
  readonly param: string;
  readonly body: Term;
}
/**
 * Applies `fn` to `arg`. Evaluation is left to right, except on `lambda-rec` and `lambda-a`.
 */
export interface App {
  readonly type: "app";
  readonly fn: Term;
  readonly arg: Term;
}
/**
 * Evaluates `alternative` if `test` is #f, and `consequent` for any other value.
 */
export interface If {
  readonly type: "if";
  readonly test: Term;
  readonly consequent: Term;
  readonly alternative: Term;
}
/**
 * Evaluates the bindings in order. Each name is bound in the later bindings and in `body`. A form of `lambda-a`; the other machines read it as applications.
 */
export interface Let {
  readonly type: "let";
  readonly bindings: readonly LetBinding[];
  readonly body: Term;
}
/**
 * A definition in a `let`.
 */
export interface LetBinding {
  /**
   * Absent for the wildcard _, which discards the value.
   */
  readonly name?: string;
  readonly value: Term;
}
/**
 * Scheme's letrec*: evaluates the bindings in order, with every name bound in all of them and in `body`. Names are distinct. Each machine lowers it to its own kind of recursion.
 */
export interface Letrec {
  readonly type: "letrec";
  readonly bindings: readonly Binding[];
  readonly body: Term;
}
/**
 * A name and its term.
 */
export interface Binding {
  /**
   * The name.
   */
  readonly name: string;
  readonly value: Term;
}
/**
 * An exact integer of at most 1,000,000 bits.
 */
export interface Int {
  readonly type: "int";
  /**
   * A number if it is a safe integer, and a bigint only if not.
   */
  readonly value: number | bigint;
}
/**
 * #t or #f.
 */
export interface Bool {
  readonly type: "bool";
  readonly value: boolean;
}
/**
 * A string.
 */
export interface Str {
  readonly type: "string";
  readonly value: string;
}
/**
 * A symbol, as from 'name.
 */
export interface Sym {
  readonly type: "symbol";
  readonly name: string;
}
/**
 * The empty list.
 */
export interface Nil {
  readonly type: "nil";
}
/**
 * The value of an expression that is run for its effect. Also the argument passed to a function of no parameters.
 */
export interface Void {
  readonly type: "void";
}
/**
 * A pair. It is a value when `car` and `cdr` are; otherwise it means ((cons car) cdr).
 */
export interface Pair {
  readonly type: "pair";
  readonly car: Term;
  readonly cdr: Term;
}
/**
 * A curried primitive, with the arguments that it has received so far (always fewer than it takes, and usually none). docs/language.md lists the names.
 */
export interface Prim {
  readonly type: "prim";
  /**
   * The primitive's name, such as "+" or "car".
   */
  readonly name: string;
  readonly args: readonly Term[];
}
/**
 * σtarget.body: applied to a value, assigns it to `target` and evaluates `body`. It binds nothing. `target` is a `var`, a `location` or a `labelled` value.
 */
export interface Sigma {
  readonly type: "sigma";
  readonly target: Term;
  readonly body: Term;
}
/**
 * (𝒟 target consumer): reads `target`, a `var` or a `labelled` value, and passes its value to `consumer`.
 */
export interface Delabel {
  readonly type: "delabel";
  readonly target: Term;
  readonly consumer: Term;
}
/**
 * Reads the latest active binding of a dynamic variable. Dynamic variables are never renamed.
 */
export interface Dvar {
  readonly type: "dvar";
  /**
   * The dynamic variable, without its hat.
   */
  readonly name: string;
}
/**
 * A function that binds a dynamic variable to its argument while `body` runs.
 */
export interface Dlambda {
  readonly type: "dlambda";
  /**
   * The dynamic variable, without its hat.
   */
  readonly param: string;
  readonly body: Term;
}
/**
 * Binds dynamic variables while `body` runs. All the values are evaluated first, in order; of two bindings of one name the later wins.
 */
export interface Dlet {
  readonly type: "dlet";
  readonly bindings: readonly Binding[];
  readonly body: Term;
}
/**
 * Replaces the latest binding of a dynamic variable by `value`, and returns the old value.
 */
export interface Dset {
  readonly type: "dset";
  /**
   * The dynamic variable, without its hat.
   */
  readonly name: string;
  readonly value: Term;
}
/**
 * Applies `fn` to the value of a dynamic variable, outside that variable's latest binding.
 */
export interface Dupp {
  readonly type: "dupp";
  /**
   * The dynamic variable, without its hat.
   */
  readonly name: string;
  readonly fn: Term;
}
/**
 * Discards the whole context and evaluates `body`.
 */
export interface Abort {
  readonly type: "abort";
  readonly body: Term;
}
/**
 * Evaluates `body`. If that raises a value, the result is `handler` applied to it.
 */
export interface Handle {
  readonly type: "handle";
  readonly handler: Term;
  readonly body: Term;
}
/**
 * Escapes to the latest `handle` with `value`.
 */
export interface Raise {
  readonly type: "raise";
  readonly value: Term;
}
/**
 * Evaluates `body` with `handler`, a curried function of the two operands of `signal`, installed.
 */
export interface Monitor {
  readonly type: "monitor";
  readonly handler: Term;
  readonly body: Term;
}
/**
 * Calls the latest `monitor` handler. Its result is returned here unless `resumable` is #f, when it is returned from the `monitor`.
 */
export interface Signal {
  readonly type: "signal";
  readonly resumable: Term;
  readonly value: Term;
}
/**
 * `body` may be evaluated in parallel with its context. Machines other than `futures` erase the annotation.
 */
export interface Future {
  readonly type: "future";
  readonly body: Term;
}
/**
 * Delimits the continuations that `shift` captures for this prompt. The plain (reset M) uses the prompt "default".
 */
export interface Reset {
  readonly type: "reset";
  /**
   * The prompt. Prompts are global names that need no declaration.
   */
  readonly prompt: string;
  readonly body: Term;
}
/**
 * Removes the context up to the nearest `reset` of the prompt, and binds it as a function to `param` in `body`.
 */
export interface Shift {
  readonly type: "shift";
  /**
   * The prompt. Prompts are global names that need no declaration.
   */
  readonly prompt: string;
  /**
   * The name of the continuation.
   */
  readonly param: string;
  readonly body: Term;
}
/**
 * The rec of λ∘: like `letrec`, but a definition may mention itself or a later one only if that one has a size.
 */
export interface Rec {
  readonly type: "rec";
  readonly bindings: readonly RecBinding[];
  readonly body: Term;
}
/**
 * A definition in a `rec`.
 */
export interface RecBinding {
  /**
   * The name.
   */
  readonly name: string;
  /**
   * The size of the value's block: 2 for a function or a pair, the number of fields for a record. Absent if unknown.
   */
  readonly size?: number;
  readonly value: Term;
}
/**
 * A record. Field names are distinct, and the fields are evaluated in order.
 */
export interface Rcd {
  readonly type: "record";
  readonly fields: readonly Binding[];
}
/**
 * Takes one field of a record.
 */
export interface Select {
  readonly type: "select";
  readonly record: Term;
  /**
   * The field's name.
   */
  readonly field: string;
}
/**
 * The alloc operator of λa. Applied to an integer n, it is a dummy block of size n.
 */
export interface Alloc {
  readonly type: "alloc";
}
/**
 * The update operator of λa. Applied to two blocks of one size, it overwrites the first with the second.
 */
export interface Update {
  readonly type: "update";
}
/**
 * Run-time form: a configuration of λa. Every name is bound in all the blocks and in `body`, and their order has no meaning.
 */
export interface Heap {
  readonly type: "heap";
  readonly bindings: readonly Binding[];
  readonly body: Term;
}
/**
 * Run-time form: an address in the store of `cesk` or `cs`.
 */
export interface Location {
  readonly type: "location";
  /**
   * Counts allocations from 0.
   */
  readonly index: number;
}
/**
 * Run-time form: a value that stands for a variable on `c`, `mc` and `lambda-sigma`. An assignment replaces all the values with one label.
 */
export interface Labelled {
  readonly type: "labelled";
  /**
   * Names a class of values. Only equality of labels matters.
   */
  readonly label: number;
  readonly value: Term;
}
/**
 * Run-time form: code with its environment on `cesk`. Each name in `env` is bound in `code`, and its value is a `location`.
 */
export interface Closure {
  readonly type: "closure";
  readonly env: readonly Binding[];
  readonly code: Term;
}
/**
 * Run-time form: what a recursive definition holds before it has its value. Reading it is stuck.
 */
export interface Undefined {
  readonly type: "undefined";
  /**
   * The definition's name, for the message.
   */
  readonly name: string;
}
/**
 * Run-time form: ends the extent of a dynamic binding when `body` has a value. It has a `name` on `shallow` alone.
 */
export interface Pop {
  readonly type: "pop";
  /**
   * The dynamic variable, without its hat.
   */
  readonly name?: string;
  readonly body: Term;
}
/**
 * Run-time form: a future that may still become a task, with the dynamic bindings (oldest first) of its context.
 */
export interface Fmark {
  readonly type: "fmark";
  readonly bindings: readonly Binding[];
  readonly body: Term;
}
/**
 * Run-time form: `value` is a mandatory task and `body` a speculative state. Binds the placeholder `name` in `body`.
 */
export interface Flet {
  readonly type: "f-let";
  /**
   * The placeholder.
   */
  readonly name: string;
  readonly value: Term;
  readonly body: Term;
}
/**
 * Run-time form: the error state of `futures`.
 */
export interface Err {
  readonly type: "error";
}
/**
 * λ⟨env, param⟩.body in dynamic-environment passing style. Binds both names in `body`.
 */
export interface EnvLambda {
  readonly type: "env-lambda";
  /**
   * The variable that receives the environment.
   */
  readonly env: string;
  /**
   * The parameter.
   */
  readonly param: string;
  readonly body: Term;
}
/**
 * fn ⟨env, arg⟩: applies a value to a dynamic environment and a value.
 */
export interface EnvApp {
  readonly type: "env-app";
  readonly fn: Term;
  readonly env: Term;
  readonly arg: Term;
}
/**
 * Finds a dynamic variable in an explicit environment.
 */
export interface Lookup {
  readonly type: "lookup";
  /**
   * The dynamic variable, without its hat.
   */
  readonly name: string;
  readonly env: Term;
}
/**
 * The explicit environment `env` with one more binding.
 */
export interface Extend {
  readonly type: "extend";
  readonly env: Term;
  /**
   * The dynamic variable, without its hat.
   */
  readonly name: string;
  readonly value: Term;
}
/**
 * The empty explicit environment.
 */
export interface EmptyEnv {
  readonly type: "empty-env";
}
/**
 * Display form: the hole of a context.
 */
export interface Hole {
  readonly type: "hole";
}
/**
 * An exact fraction that is not an integer, in lowest terms. Since version 2.
 */
export interface Ratio {
  readonly type: "ratio";
  /**
   * A number if it is a safe integer, and a bigint only if not.
   */
  readonly numerator: number | bigint;
  /**
   * A number if it is a safe integer, and a bigint only if not.
   */
  readonly denominator: number | bigint;
}
/**
 * An IEEE 754 double. Since version 2.
 */
export interface Float {
  readonly type: "float";
  /**
   * Any double, -0 and NaN too.
   */
  readonly value: number;
}
/**
 * A character. Since version 2.
 */
export interface Char {
  readonly type: "char";
  /**
   * One Unicode code point.
   */
  readonly value: string;
}
/**
 * Display form: a subterm that was left out to stay within the printing budget.
 */
export interface Elided {
  readonly type: "elided";
}
/**
 * A form that a user's module declares, such as (letcc k M). Since version 2.
 */
export interface OwnForm {
  readonly type: "form";
  /**
   * The name that it was declared with.
   */
  readonly name: string;
  /**
   * Its parts in order, but for the variables that it binds. A plain name is a `symbol`. A part in which variables are bound is inside a `scope` for each.
   */
  readonly parts: readonly Term[];
}
/**
 * Binds `param` in a part of a `form`, and stands nowhere else. Since version 2.
 */
export interface Scope {
  readonly type: "scope";
  /**
   * The variable.
   */
  readonly param: string;
  readonly body: Term;
}
