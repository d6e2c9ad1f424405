// What the compiled code calls.
import { print } from "@lamstep/syntax";
import * as terms from "@lamstep/terms/internal";
import { at, type Term } from "@lamstep/terms/internal";
import type { HostFunction } from "./clauses.js";
import { contextOf, plug, splits } from "./contexts.js";
import type { Line } from "./notation.js";

/** What δ has to say besides its result. */
export interface Notes {
  /** The applications that had no result, while somebody is asking. */
  faults: Term[] | undefined;
  output: string | undefined;
}

export const stateText = (parts: readonly Term[]): string => {
  const texts = parts.map((part) => print(part, { syntax: "scheme", budget: 30 }));
  return texts.length === 1 ? at(texts, 0) : `⟨${texts.join(", ")}⟩`;
};

export function runtimeWith(notes: Notes): object {
  const { childAt, formNode, freshFor, hole, isTrue, operandsOfForm, substitute, symbol, variable } = terms;
  return {
    ...{ childAt, formNode, freshFor, hole, isTrue, operandsOfForm, substitute, symbol, variable },
    ...{ contextOf, plug, splits, notes },
    dynamic: (name: string): Term => terms.make({ type: "dvar", name }),
    same: (a: Term, b: Term): boolean => a === b || (a.type === b.type && terms.alphaEqual(a, b)),
    fromHost: (result: ReturnType<HostFunction>): Term | undefined =>
      typeof result === "object" || result === undefined ? result : terms.fromJs(result),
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
