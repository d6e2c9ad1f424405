import { isProgramError, type Source, type Term } from "@lamstep/terms";
import { readJson } from "./json/read.js";
import type { Notation, ParseOptions } from "./options.js";
import { readPaper } from "./paper/read.js";
import { readScheme } from "./scheme/expand.js";
import { toSource } from "./source.js";

const readers = { scheme: readScheme, paper: readPaper, json: readJson };
const extensions = new Map<string, Notation>([
  ["scm", "scheme"],
  ["ss", "scheme"],
  ["rkt", "scheme"],
  ["lam", "paper"],
  ["json", "json"],
]);

/** The notations that a text may be in, likeliest first. */
function guess({ text }: Source): [Notation, ...Notation[]] {
  if (/^\s*\{\s*"/.test(text)) return ["json"];
  const code = text
    .slice(0, 100_000)
    .replace(/"(?:[^"\\]|\\.){0,1000}"|;.*/g, " ")
    .trim();
  if (/^#(lang|[|;!])/.test(code) || /\((define|lambda \(|λ \()/.test(code)) return ["scheme"];
  const hasPaperSyntax =
    /[λ𝜆σ\\][^\s().][^().]{0,80}\.|[{⟨𝒟]|\b(let|letrec|rec|dlet) [^\s()]+ ?=|\b(then|in|to) |^\[[^()]*[,|\]]/u.test(
      code,
    );
  // Several words that do not start with a bracket are an application, not a series of Scheme expressions.
  return hasPaperSyntax || /^[^([⟦'#\s]\S*\s/.test(code)
    ? /^[('#]/.test(code)
      ? ["scheme", "paper"]
      : ["paper", "scheme"]
    : ["scheme"];
}

/**
 * Reads a program from text, or from the bytes of a file in UTF-8, UTF-16 or Windows-1252.
 * @throws `ProgramError` with the file, line, column and cause.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): Term {
  const { file = "<text>" } = options;
  const source = toSource(input, file);
  const known = options.syntax ?? extensions.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? "");
  const [first, second] = known ? [known] : guess(source);
  try {
    return readers[first](source, options);
  } catch (error) {
    if (second === undefined || !isProgramError(error)) throw error;
    try {
      return readers[second](source, options);
    } catch (other) {
      // It had the marks of paper notation, so that reader's complaint is the useful one.
      throw first === "paper" ? error : other;
    }
  }
}
