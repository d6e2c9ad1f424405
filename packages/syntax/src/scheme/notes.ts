// What the expander knows of a node that its term does not show. A note rides on the origin, which rewriting keeps.
import { originOf, type Origin, type ProgramError, type Term } from "@lamstep/terms";

export type Note =
  /** On the outermost λ. With `rest`, one more λ follows the `arity` others. With no parameters there is one λ still. */
  | { readonly kind: "function"; readonly arity: number; readonly rest: boolean; name?: string }
  /** On the outermost application. One that is `curried` is meant to be so, whatever it calls. */
  | { readonly kind: "call"; readonly count: number; readonly name?: string; readonly curried?: boolean }
  /** On the application of a function to the list of its arguments. */
  | { readonly kind: "apply" }
  /** On a primitive or a function of the library, with the call whose operator it is. */
  | { readonly kind: "built-in"; readonly name: string; readonly call?: Origin }
  /** On the application that makes a promise of a thunk. */
  | { readonly kind: "delay" }
  /** On a quoted pair or vector. */
  | { readonly kind: "literal"; readonly hasVector: boolean }
  /** On the `dlet` that gives a parameter its computed default. */
  | { readonly kind: "default" }
  /** On the error that stands for a name with no meaning. */
  | { readonly kind: "missing"; readonly error: ProgramError }
  /** On the `letrec` of the library. */
  | { readonly kind: "library" };

type Noted = Origin & { readonly note?: Note };

export const noted = (origin: Origin, note: Note): Noted => ({ ...origin, note });

const noteAt = (origin: Noted | undefined): Note | undefined => origin?.note;

export const noteOf = (term: Term): Note | undefined => noteAt(originOf(term));

/** Where a term was written, for a new node to which its note does not apply. */
export function placeOf(term: Term): Origin | undefined {
  const origin = originOf(term);
  return origin && noteOf(term) ? { source: origin.source, offset: origin.offset } : origin;
}

/** Whether a term stands for a name with no meaning, which the reader let pass because a run may never reach it. */
export const isMissing = (term: Term): boolean => noteOf(term)?.kind === "missing";
