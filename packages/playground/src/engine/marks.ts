import type { Snapshot } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import { printCode, type Code } from "@lamstep/written";

/** A run of text that is all inside the redex or all outside, and all changed or all as it was. */
export interface Segment {
  readonly text: string;
  readonly redex: boolean;
  readonly changed: boolean;
}

/** A term with its redex, or code as it was written. */
export type Expression =
  Pick<Extract<Snapshot["components"][number], { kind: "term" }>, "term" | "redex"> | { readonly code: Code };

const tokens = (text: string): RegExpExecArray[] => [...text.matchAll(/[\p{L}\p{M}\p{N}_@]+|[^\s()]/gu)];

/** Leaves out the middle of each very long integer. */
export const shorten = (text: string): string =>
  text.replace(/\d{80,}/g, (digits) => `${digits.slice(0, 10)}…${digits.slice(-10)} (${digits.length} digits)`);

/** The stretch of `text` that differs from `before`, in whole tokens. Brackets and line breaks do not count. */
function difference(text: string, before: string): [start: number, end: number] {
  const [a, b] = [tokens(text), tokens(before)];
  const shorter = Math.min(a.length, b.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && a[prefix]?.[0] === b[prefix]?.[0]) prefix++;
  while (prefix + suffix < shorter && a.at(-1 - suffix)?.[0] === b.at(-1 - suffix)?.[0]) suffix++;
  const [first, last] = [a[prefix], a.at(-1 - suffix)];
  return first && last && prefix + suffix < a.length ? [first.index, last.index + last[0].length] : [0, 0];
}

const textOf = (expression: Expression, width?: number, marks?: readonly [string, string]): string =>
  shorten(
    "code" in expression
      ? printCode(expression.code, { width, marks })
      : print(expression.term, { width, marks, redex: expression.redex }),
  );

/** An expression with its redex marked. `before` is the one to show changes from; null means that it is new. */
export function segments(expression: Expression, width: number, before?: Expression | null): Segment[] {
  // The printers escape control characters in names, so this one can only be a mark.
  const parts = textOf(expression, width, ["\x01⟦", "⟧\x01"]).split("\x01");
  const text = parts.join("");
  const plain = (marked: string): string => marked.replace(/[⟦⟧]/g, " ");
  const [from, to] =
    before === undefined ? [0, 0] : before === null ? [0, text.length] : difference(plain(text), plain(textOf(before)));
  const start = parts[0]?.length ?? 0;
  const end = start + (parts[1]?.length ?? 0);
  const cuts = [...new Set([0, start, end, from, to, text.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((cut, i) => {
    const at = cuts[i] ?? 0;
    return { text: text.slice(at, cut), redex: at >= start && at < end, changed: at >= from && at < to };
  });
}

/** The key of a row, with a dynamic variable written as it is in the terms beside it. */
export const keyText = (key: string): string =>
  /^\^./su.test(key) ? print({ type: "dvar", name: key.slice(1) }) : key;
