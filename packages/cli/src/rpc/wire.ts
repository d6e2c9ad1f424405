// What both ends of a JSON-RPC connection need: a message a line, and words for one that is wrong.
import { isUtf8 } from "node:buffer";
import { getHeapStatistics } from "node:v8";
import { print } from "@lamstep/syntax";
import { messageOf, type Form, type Term } from "@lamstep/terms/internal";
import type { Validator } from "../generated/validate.js";

export type Fields = Readonly<Partial<Record<string, unknown>>>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The longest line, in bytes. It has room for the largest source, and its escapes. */
export const lineLimit = 16 * 2 ** 20;

/** A line's message, or why it has none. `text` is the line, or its start. */
export type Line = { readonly text: string } & ({ readonly message: unknown } | { readonly fault: string });

/** `JSON.parse` cannot be stopped, and takes about a hundred bytes for each object or array, so count them first. */
function fitsHeap(bytes: Buffer): boolean {
  if (bytes.length < 100_000) return true;
  const need = bytes.reduce((sum, byte) => sum + (byte === 0x5b || byte === 0x7b ? 100 : 5), 0);
  return need < getHeapStatistics().heap_size_limit / 4;
}

/** The line that some bytes are, unless it is blank. */
function decoded(bytes: Buffer): Line[] {
  const text = bytes.toString().replace(/^\ufeff/, "");
  if (!isUtf8(bytes)) return [{ text, fault: "is not UTF-8" }];
  if (!fitsHeap(bytes)) return [{ text, fault: "is too large for the heap" }];
  try {
    return text.trim() === "" ? [] : [{ text, message: JSON.parse(text) }];
  } catch (error) {
    return [{ text, fault: `is not JSON: ${messageOf(error)}` }];
  }
}

/** The lines of a stream, but for blank ones. One that is too long is reported at once, and the rest of it dropped. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Line, void> {
  let parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length;) {
      const found = chunk.indexOf(10, start);
      const end = found < 0 ? chunk.length : found;
      if (size <= lineLimit) {
        parts.push(chunk.subarray(start, end));
        size += end - start;
        if (size > lineLimit) {
          const text = Buffer.concat(parts.splice(0), 1000).toString();
          yield { text, fault: `is past the limit of ${lineLimit / 2 ** 20} MB` };
        }
      }
      if (found >= 0) {
        yield* decoded(Buffer.concat(parts));
        [parts, size] = [[], 0];
      }
      start = end + 1;
    }
  }
  yield* decoded(Buffer.concat(parts));
}

/** A whole program, as text or as a term document. */
export function programIn(notation: "json" | "scheme" | "paper", term: Term, forms?: readonly Form[]): unknown {
  const text = print(term, { syntax: notation, budget: 20_000_000, forms });
  return notation === "json" ? JSON.parse(text) : text;
}

/** Why a validator refused something, as a sentence about `name`, which stands for the first `skip` keys of the path. */
export function complaint({ errors }: Validator, name: string, skip = 0): string {
  const all = errors ?? [];
  // Of the branches of a choice, the one that got furthest has the useful complaint.
  const [error] = all.toSorted((a, b) => b.instancePath.length - a.instancePath.length);
  const { instancePath = "", keyword, params = {}, message = "is not valid" } = error ?? {};
  const subject = [name, ...instancePath.split("/").slice(skip + 1)].join(".");
  switch (keyword) {
    case "required":
      return `${subject} needs "${String(params.missingProperty)}"`;
    case "additionalProperties":
      return `${subject} has the unknown field "${String(params.additionalProperty).slice(0, 100)}"`;
    case "enum":
      return `${subject} must be one of ${(params.allowedValues as string[]).join(", ")}`;
    case "type": {
      const types = all.flatMap((each) => (each.instancePath === instancePath && each.params.type) || []).map(String);
      return `${subject} must be ${types.map((type) => `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`).join(" or ")}`;
    }
    default:
      return `${subject} ${message}`;
  }
}
