// The maps of Kiselyov, Shan and Sabry: on terms, on contexts and on signatures.
import { framesOf, plug, refocus, type Context } from "@lamstep/core/internal";
import type { Type } from "@lamstep/db-dc";
import { extensible as control, translateFigure3 } from "@lamstep/dc";
import { hole, type Term } from "@lamstep/terms/internal";

export { toDelimited, translateFigure3, translateFigure4, type TranslationOptions } from "@lamstep/dc";

/** BP(E): the parameters that an evaluation context binds. */
export function BP(E: Context): Set<string> {
  return new Set(
    framesOf(E).flatMap(({ node }) => (node.type === "dlet" ? node.bindings.map(({ name }) => name) : [])),
  );
}

/** CP(E): the prompts that an evaluation context delimits. */
export function CP(E: Context): Set<string> {
  return new Set(framesOf(E).flatMap(({ node }) => (node.type === "reset" ? node.prompt : [])));
}

/** The prompt that stands for a parameter, in a term that does not use that prompt itself. */
export const promptFor = (parameter: string): string => `^${parameter}`;

/**
 * ⌈E⌉: the translation of a context, in which the hole stands for itself.
 * @param translate The translation on terms. Default: Figure 3.
 * @throws `RangeError` if the result is not an evaluation context of DC.
 */
export function translateContext(E: Context, translate: (term: Term) => Term = translateFigure3): Context {
  const { context, focus } = refocus(control.contexts, null, translate(plug(E, hole)));
  if (focus.type !== "hole") throw new RangeError("the translation is not an evaluation context of DC");
  return context;
}

/**
 * ⌈Σ⌉ of Figure 4: a parameter of type τ becomes a prompt of type τ → τ.
 * @param result A type to stand on the right of every arrow instead.
 */
export function translateSignature(parameters: ReadonlyMap<string, Type>, result?: Type): Map<string, Type> {
  return new Map([...parameters].map(([p, τ]) => [promptFor(p), { kind: "arrow", from: τ, to: result ?? τ }]));
}
