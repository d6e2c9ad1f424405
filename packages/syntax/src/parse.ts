import { isProgramError, make, originOf, type ProgramError, type Source, type Term } from "@lamstep/terms";
import { at, attachWarnings } from "@lamstep/terms/internal";
import { readJson } from "./json/read.js";
import type { Notation, ParseOptions } from "./options.js";
import { readPaper } from "./paper/read.js";
import { readScheme } from "./scheme/expand.js";
import { decodeSource, withUniformAccents } from "./source.js";
import { Warnings, type Warn } from "./warnings.js";

const readers: Readonly<Record<Notation, (source: Source, options: ParseOptions, warn: Warn) => Term>> = {
  scheme: (source, options, warn) => readScheme(withUniformAccents(source), options, warn),
  paper: (source, options, warn) => readPaper(withUniformAccents(source), options, warn),
  json: readJson,
};
const extensions = new Map<string, Notation>([
  ["scm", "scheme"],
  ["ss", "scheme"],
  ["rkt", "scheme"],
  ["lam", "paper"],
  ["json", "json"],
]);

const titles: Readonly<Record<Notation, string>> = { scheme: "Scheme", paper: "paper notation", json: "JSON" };

/** The notations to try. The first is the likelier, whose complaint is the useful one if they both fail. */
function guess({ text }: Source): Notation[] {
  if (/^\s*\{\s*"/.test(text)) return ["json"];
  const code = text
    .slice(0, 100_000)
    .normalize("NFC")
    .replace(/#\\.|"(?:[^"\\]|\\.){0,1000}"|;[^\n]*/g, " ")
    .trim();
  if (/^#(lang|[|;!])|^\(define\s/.test(code)) return ["scheme"];
  // Several words that do not start with a bracket are an application, not a series of Scheme expressions.
  const startsBare = /^[^(⟦'‘’`#\s]\S*\s/.test(code);
  const hasBinder = /([λ𝜆σ\\]|\blambda\s)\s*[^\s().][^().]{0,80}(\.(?!\d)|(?<!\s)\.|->|→)/u.test(code);
  const hasPaperSyntax = hasBinder || /[{⟨𝒟]|\b(let|letrec|rec|dlet) [^\s()]+ ?=/u.test(code);
  const isPaper = (startsBare || hasPaperSyntax) && !/\((define|lambda \(|λ \()|^\[[^,|]*\(/.test(code);
  if (isPaper) return ["paper", "scheme"];
  // Faulty Scheme can be well-formed paper notation, where (if) is an error but (f ()) is not. Keywords decide.
  return /\b(in|then|to)\s|^\s*(\(\)|\[\]|\S+\.\S+)\s*$/.test(text) ? ["scheme", "paper"] : ["scheme"];
}

/**
 * Reads a program from text, or from the bytes of a file in UTF-8, UTF-16 or Windows-1252.
 * `warningsOf` gives what the author should know about the term, or about the error.
 * @throws `ProgramError` with the file, line, column and cause.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): Term {
  const { file = "<text>" } = options;
  const source = decodeSource(input, file);
  const known = options.syntax ?? extensions.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? "");
  const failures: (readonly [Notation, ProgramError, Warnings])[] = [];
  for (const notation of known ? [known] : guess(source)) {
    const warnings = new Warnings();
    try {
      const term = readers[notation](source, options, warnings.warn);
      // The root may be a node that other programs share.
      return warnings.list().length === 0 ? term : withWarnings(make({ ...term }, originOf(term)), warnings);
    } catch (error) {
      if (!isProgramError(error)) throw error;
      failures.push([notation, error, warnings]);
    }
  }
  const [notation, error, warnings] = at(failures, 0);
  const [other, second] = failures[1] ?? [];
  if (other && second) {
    const there = second.position ? ` at ${second.position.line}:${second.position.column}` : "";
    warnings.warn(
      `this was read as ${titles[notation]}; as ${titles[other]} it fails too${there}: ${second.reason} (--syntax chooses)`,
      undefined,
    );
  }
  throw withWarnings(error, warnings);
}

function withWarnings<T extends object>(parsed: T, warnings: Warnings): T {
  attachWarnings(parsed, warnings.list());
  return parsed;
}
