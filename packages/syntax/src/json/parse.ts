// JSON.parse says neither where a value was nor that it rounded a number or dropped a repeated key. This does.
import { tick, type Origin, type Source } from "@lamstep/terms/internal";
import { intern, matchAt, strayCharacter } from "../lexical.js";
import { checkNesting, invalid } from "../source.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type Container = Json[] | Record<string, Json>;

/** Where an object or an array is: in the text, and in its parent. */
export interface Place {
  readonly origin: Origin;
  readonly parent: Container | undefined;
  readonly key: string | number;
  /** How many containers it is in, but for those through which a term can go on without nesting. */
  readonly depth: number;
}

const blank = /\s*/y;
const number = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Whether a JSON number has no digit but 0 after its point, once its exponent has moved that. */
function isWhole(text: string): boolean {
  const [, whole = "", part = "", exponent = "0"] = /^-?(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text) ?? [];
  return !/[1-9]/.test((whole + part).slice(Math.max(0, whole.length + Number(exponent))));
}

/** A string's text with its accents composed, as in the other notations. An escape is exact, and joins with nothing. */
const composed = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(/\\u[\da-f]{4}|\\[^]|[^\\]+/gi, (run) => run.normalize("NFC")) : text;

class Scanner {
  readonly source: Source;
  offset = 0;

  constructor(source: Source) {
    this.source = source;
  }

  /** Skips blanks, and gives the next character, or "" at the end. */
  peek(): string {
    if (this.source.text.charAt(this.offset).trim() === "")
      this.offset += matchAt(blank, this.source.text, this.offset)?.length ?? 0;
    return this.source.text.charAt(this.offset);
  }

  accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.offset++;
    return found;
  }

  here(): Origin {
    this.peek();
    return { source: this.source, offset: this.offset };
  }

  expected(what: string): Error {
    const c = this.peek();
    return /^[ -~]?$/.test(c)
      ? invalid(`this is not JSON: expected ${what}, but found ${c || "the end"}`, this.here())
      : strayCharacter(c, this.here());
  }

  string(): string {
    const origin = this.here();
    const { text } = this.source;
    if (!this.accept('"')) throw this.expected("a string");
    while (this.offset < text.length && text[this.offset] !== '"') this.offset += text[this.offset] === "\\" ? 2 : 1;
    try {
      return intern(JSON.parse(composed(text.slice(origin.offset, ++this.offset))) as string);
    } catch {
      throw invalid("this is not JSON: the string is never closed, or has a bad escape or a line break in it", origin);
    }
  }

  /** `doubt` is told if a number is not the integer that it would seem, once read. */
  scalar(doubt: (error: () => Error) => void): Json {
    if (this.peek() === '"') return this.string();
    const text =
      matchAt(number, this.source.text, this.offset) ?? matchAt(/true|false|null/y, this.source.text, this.offset);
    if (text === undefined) throw this.expected("a value");
    const value = JSON.parse(text) as Json;
    const origin = this.here();
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      doubt(() => invalid("a JSON number this large is not exact: write the integer as a string of digits", origin));
    else if (Number.isInteger(value) && !isWhole(text)) doubt(() => invalid("this number is not an integer", origin));
    this.offset += text.length;
    return value;
  }
}

/** Parses JSON, unless it nests deeper than a term within the limit can. */
export function parseJson(source: Source): { value: Json; places: Map<object, Place> } {
  const scanner = new Scanner(source);
  const places = new Map<object, Place>();
  const top: Json[] = [];
  let open: Container = top;
  const closer = (): string => (Array.isArray(open) ? "]" : "}");
  // A float is meant to be rounded, and its "type" may come after its "value".
  const doubts = new Map<Container, () => Error>();
  const doubt = (error: () => Error): void => {
    if (!doubts.has(open)) doubts.set(open, error);
  };
  for (;;) {
    tick();
    const keyOrigin = scanner.here();
    const key = Array.isArray(open) ? open.length : scanner.string();
    if (!Array.isArray(open)) {
      if (Object.hasOwn(open, key)) throw invalid(`the key "${key}" is given twice`, keyOrigin);
      if (!scanner.accept(":")) throw scanner.expected(":");
    }
    const origin = scanner.here();
    const value: Json = scanner.accept("{") ? {} : scanner.accept("[") ? [] : scanner.scalar(doubt);
    if (key === "__proto__") Object.defineProperty(open, key, { value, enumerable: true });
    else Reflect.set(open, key, value);
    if (typeof value === "object" && value !== null) {
      const depth = (places.get(open)?.depth ?? 0) + (key === "cdr" || key === "fn" || key === "body" ? 0 : 1);
      // A level of a term takes at most three of JSON: a node, its array of bindings, and a binding.
      checkNesting(depth / 3 - 1, origin);
      places.set(value, { origin, parent: open === top ? undefined : open, key, depth });
      open = value;
      if (scanner.peek() !== closer()) continue;
    }
    while (open !== top && scanner.accept(closer())) open = places.get(open)?.parent ?? top;
    if (open === top) break;
    if (!scanner.accept(",")) throw scanner.expected(`a comma or ${closer()}`);
  }
  if (scanner.peek() !== "") throw scanner.expected("the end");
  for (const [holder, error] of doubts) if (Array.isArray(holder) || holder.type !== "float") throw error();
  return { value: top[0] ?? null, places };
}
