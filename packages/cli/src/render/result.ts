import type { Result, ResultDocument } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import { printable, type Position, type Warning } from "@lamstep/terms/internal";
import type { Terminal } from "../terminal.js";
import { hang, paint, plural } from "./paint.js";

const subterm = ({ status, term }: Result, width?: number): string | undefined =>
  status === "stuck" && term ? print(term, { budget: 200, width }) : undefined;

const place = (file: string, { position }: { readonly position?: Position }): string =>
  printable(position ? `${position.file}:${position.line}:${position.column}` : file);

/** A result in the format of schemas/result.schema.json. */
export function resultDocument(file: string, result: Result & Pick<ResultDocument, "encodings">): ResultDocument {
  const { machine, status, value, reason, steps, rules, metrics, position, output, warnings, encodings } = result;
  const inFile = (at: Position | undefined): ResultDocument["position"] =>
    at?.file === file ? { line: at.line, column: at.column } : undefined;
  const refused = status === "invalid" || status === "unsupported";
  return {
    version: 1,
    file,
    machine,
    status,
    value,
    reason: refused ? `${place(file, result)}: ${reason}` : reason,
    steps,
    rules,
    metrics,
    subterm: subterm(result),
    position: inFile(position),
    output,
    warnings: warnings?.map((warning) => ({ reason: warning.reason, position: inFile(warning.position) })),
    encodings,
  };
}

/** A warning, with its source line. */
export function warningText(file: string, warning: Warning): string {
  const { reason, position } = warning;
  return `${place(file, warning)}: warning: ${reason}\n${position ? `${position.excerpt}\n` : ""}`;
}

/** Why the input was refused, with the source line. Undefined for a program that ran. */
export function refusalText(file: string, result: Result): string | undefined {
  if (result.status !== "invalid" && result.status !== "unsupported") return undefined;
  return `${place(file, result)}: ${result.reason}\n${result.position ? `${result.position.excerpt}\n` : ""}`;
}

/** How a run ended, if not with a value. */
export function failureText(result: Result, terminal: Terminal): string {
  const reason = printable(result.reason ?? "");
  if (result.status !== "stuck") return `${paint(terminal, "yellow", "out of fuel")}: ${reason}\n`;
  const term = subterm(result, terminal.columns - 6);
  return (
    `${paint(terminal, "red", "stuck")} after ${plural(result.steps, "step")}: ${reason}\n` +
    (term === undefined ? "" : hang("  at  ", term.split("\n"))) +
    (result.position ? `  from ${place("", result)}\n${result.position.excerpt}\n` : "")
  );
}
