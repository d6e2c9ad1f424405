// The view as written is loaded only for a command that asks for it, so that it adds nothing to the start of the others.
import type { Code, CodeOptions } from "@lamstep/written";

type View = typeof import("@lamstep/written/internal");

let view: View | undefined;

export const loadAsWritten = async (): Promise<View> => (view ??= await import("@lamstep/written/internal"));

/** Only the view makes code, so it has been loaded by the time there is any to print. */
export function printCode(code: Code, options: CodeOptions): string {
  if (view === undefined) throw new Error("the view as written has not been loaded");
  return view.printCode(code, options);
}
