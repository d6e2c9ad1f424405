import type { Origin } from "./node.js";

/** A place in a source. Lines and columns count from 1, and a column is a code point. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Two lines of text: the source around the place, and a caret under it. */
  readonly excerpt: string;
}

/** Replaces each character that a terminal would obey, or that reorders text, by a visible one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (c) => (c === "\t" ? " " : "\ufffd"));
}

/** The line, column and excerpt of an origin. */
export function positionOf({ source: { file, text }, offset }: Origin): Position {
  let line = 1;
  let start = 0;
  for (let i = text.indexOf("\n"); i >= 0 && i < offset; i = text.indexOf("\n", i + 1))
    [line, start] = [line + 1, i + 1];
  const end = text.indexOf("\n", offset);
  const before = Array.from(text.slice(start, offset));
  const after = Array.from(text.slice(offset, Math.min(end < 0 ? text.length : end, offset + 200)));
  const lead = printable((before.length > 60 ? "…" : "") + before.slice(-60).join(""));
  const rest = printable(after.slice(0, 50).join("") + (after.length > 50 ? "…" : ""));
  const width = Array.from(lead.replace(/\p{M}/gu, "")).length;
  const excerpt = `${line} | ${lead}${rest}\n${" ".repeat(String(line).length)} | ${" ".repeat(width)}^`;
  return { file, line, column: before.length + 1, excerpt };
}

/**
 * Input that is not a program (`invalid`), or a program that a machine cannot take (`unsupported`). The message
 * has the place, the cause and the source line. Recognise one with {@link isProgramError}.
 */
export class ProgramError extends Error {
  override readonly name = "ProgramError";
  readonly status: "invalid" | "unsupported";
  /** The cause, without the place. */
  readonly reason: string;
  readonly position: Position | undefined;
  /** The `type` of the node that a machine lacks. */
  readonly form: string | undefined;

  constructor(status: "invalid" | "unsupported", reason: string, origin?: Origin, form?: string) {
    if (typeof reason !== "string") throw new TypeError("ProgramError takes a status and then a reason");
    const at = origin && positionOf(origin);
    const cause = printable(reason);
    super(at ? `${printable(at.file)}:${at.line}:${at.column}: ${cause}\n${at.excerpt}` : cause);
    this.status = status;
    this.reason = cause;
    this.position = at;
    this.form = form;
  }
}

/** Tests by name, since `instanceof` fails between the ESM and CommonJS copies of this package. */
export function isProgramError(error: unknown): error is ProgramError {
  return error instanceof Error && error.name === "ProgramError";
}

/** The words of anything that was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
