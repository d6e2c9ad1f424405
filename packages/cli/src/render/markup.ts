import { printable } from "@lamstep/terms/internal";

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** One line with no character that a terminal would obey, or that XML forbids. */
export const wellFormed = (line: string): string => printable(line).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");

/** One line as the text of an element or of an attribute, in HTML or SVG. */
export const escapeMarkup = (line: string): string => wellFormed(line).replace(/[&<>"']/g, (c) => entities[c] ?? c);

/** A line of a state in colour, escaped, with `open` and `close` round its part of the redex. */
export function markRedex(line: string, open: string, close: string): string {
  // eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
  const parts = line.split(/\x1b\[\d+m/);
  return parts.map((part, i) => (i % 2 === 0 ? escapeMarkup(part) : open + escapeMarkup(part) + close)).join("");
}
