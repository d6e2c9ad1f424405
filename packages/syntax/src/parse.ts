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

/** The notations to try, in order, and the one whose complaint is the useful one if they all fail. */
function guess({ text }: Source): { attempts: Notation[]; likeliest: Notation } {
  if (/^\s*\{\s*"/.test(text)) return { attempts: ["json"], likeliest: "json" };
  const code = text
    .slice(0, 100_000)
    .replace(/"(?:[^"\\]|\\.){0,1000}"|;.*/g, " ")
    .trim();
  if (/^#(lang|[|;!])|^\(define\s/.test(code)) return { attempts: ["scheme"], likeliest: "scheme" };
  // Several words that do not start with a bracket are an application, not a series of Scheme expressions.
  const startsBare = /^[^(⟦'‘’#\s]\S*\s/.test(code);
  const hasPaperSyntax = /[λ𝜆σ\\][^\s().][^().]{0,80}\.|[{⟨𝒟]|\b(let|letrec|rec|dlet) [^\s()]+ ?=/u.test(code);
  const isPaper = (startsBare || hasPaperSyntax) && !/\((define|lambda \(|λ \()|^\[[^,|]*\(/.test(code);
  return {
    attempts: isPaper && startsBare ? ["paper", "scheme"] : ["scheme", "paper"],
    likeliest: isPaper ? "paper" : "scheme",
  };
}

/**
 * Reads a program from text, or from the bytes of a file in UTF-8, UTF-16 or Windows-1252.
 * @throws `ProgramError` with the file, line, column and cause.
 */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): Term {
  const { file = "<text>" } = options;
  const source = toSource(input, file);
  const known = options.syntax ?? extensions.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? "");
  const { attempts, likeliest } = known ? { attempts: [known], likeliest: known } : guess(source);
  let complaint: unknown;
  for (const notation of attempts) {
    try {
      return readers[notation](source, options);
    } catch (error) {
      if (!isProgramError(error)) throw error;
      if (notation === likeliest) complaint = error;
      // Faulty Scheme can be well-formed paper notation, where (if) is an error but (f ()) is not. Keywords decide.
      if (likeliest === "scheme" && !/\b(in|then|to)\s|^\s*(\(\)|\[\]|\S+\.\S+)\s*$/.test(source.text)) break;
    }
  }
  throw complaint;
}
