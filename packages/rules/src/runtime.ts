// What the compiled code calls.
import { print } from "@lamstep/syntax";
import * as terms from "@lamstep/terms/internal";
import { at, type Term } from "@lamstep/terms/internal";
import { atHole, plug, searcher, splits, type Context } from "./contexts.js";
import { apart } from "./hygiene.js";
import type { Line } from "./notation.js";

/** What the rules have to say besides their results. */
export interface Notes {
  /** The applications that had no result, while somebody is asking. */
  faults: Term[] | undefined;
  output: string | undefined;
  /** The context of each redex, while somebody is asking. */
  places: Context[] | undefined;
}

export const stateText = (parts: readonly Term[]): string => {
  const texts = parts.map((part) => print(part, { syntax: "scheme", budget: 30 }));
  return texts.length === 1 ? at(texts, 0) : `⟨${texts.join(", ")}⟩`;
};

export function runtimeWith(notes: Notes): object {
  const { childAt, formNode, freshFor, hole, isTrue, operandsOfForm, substitute, symbol, variable } = terms;
  return {
    ...{ childAt, formNode, freshFor, hole, isTrue, operandsOfForm, substitute, symbol, variable },
    ...{ apart, atHole, plug, searcher, splits, notes, bool: terms.bool, isFree: terms.isFree, tick: terms.tick },
    unusedIn(base: string, given: readonly Term[]): string {
      const used = given.map((term) => terms.lexicalNames(term));
      return terms.freshName(base, (name) => used.some((names) => names.has(name)));
    },
    dynamic: (name: string): Term => terms.make({ type: "dvar", name }),
    same: (a: Term, b: Term): boolean => a === b || (a.type === b.type && terms.alphaEqual(a, b)),
    fromHost(result: unknown, name: string, line: Line): Term | undefined {
      if (
        typeof result === "number" ||
        typeof result === "bigint" ||
        typeof result === "boolean" ||
        typeof result === "string"
      )
        return terms.fromJs(result);
      if (result === undefined || (typeof result === "object" && result !== null && "type" in result))
        return result as Term | undefined;
      throw line.wrong(`${name} must give a term, a number, a boolean or undefined`);
    },
    applied(fn: Term | undefined, arg: Term): Term | undefined {
      if (fn === undefined) return undefined;
      const result = fn.type === "prim" ? terms.delta(fn, arg) : undefined;
      if (result === undefined || result.type === "fault") return void notes.faults?.push(terms.app(fn, arg));
      const printed = fn.type === "prim" && result.type === "void" ? terms.outputOf(fn, arg) : undefined;
      if (printed !== undefined) notes.output = (notes.output ?? "") + printed;
      return result;
    },
    outside(line: Line, parts: readonly Term[]): never {
      throw line.wrong(`the right side gives ${stateText(parts)}, which is outside the grammar`);
    },
  };
}
