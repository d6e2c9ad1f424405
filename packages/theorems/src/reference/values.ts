// The values of the definitional interpreter, and how they are written.
import type { Term } from "@lamstep/terms";
import type { Mark } from "./interpreter.js";

/** What is left to do. Calling it does a little, and gives the rest or the program's value. */
export type Work = () => Work | Value;

/** The rest of the computation. A frame with no `resume` passes a value on. */
export type Frames = {
  readonly resume?: (value: Value, rest: Frames) => Work;
  readonly mark?: Mark;
  readonly rest: Frames;
} | null;

export interface Procedure {
  readonly type: "procedure";
  readonly call: (arg: Value, k: Frames) => Work;
}

export type Value =
  | { readonly type: "int"; readonly value: bigint }
  | { readonly type: "bool"; readonly value: boolean }
  | { readonly type: "string" | "symbol"; readonly value: string }
  | { readonly type: "nil" | "void"; readonly value?: undefined }
  | { readonly type: "pair"; readonly car: Value; readonly cdr: Value }
  | { readonly type: "record"; readonly fields: ReadonlyMap<string, Value> }
  | Procedure;

/** The program has no value. */
export class Stuck extends Error {}

/** The language leaves open what the program does, or the interpreter does not know. */
export class Unspecified extends Error {}

/** The value of a literal. Undefined for any other term. */
export function constant(term: Term): Value | undefined {
  switch (term.type) {
    case "int":
      return { type: "int", value: BigInt(term.value) };
    case "bool":
    case "string":
    case "nil":
    case "void":
      return term;
    case "symbol":
      return { type: "symbol", value: term.name };
    default:
      return undefined;
  }
}

/** Text that needs no escape. The interpreter leaves escapes to the tests of the printer. */
function plain(text: string, pattern: RegExp): string {
  if (!pattern.test(text)) throw new Unspecified("it writes a text that needs escapes");
  return text;
}

/** A value as Scheme's `write` prints it, or as its `display` does. */
export function write(whole: Value, displays = false): string {
  let room = 2000;
  function text(value: Value): string {
    if (room-- === 0) throw new Unspecified("it writes a value that is too large to compare");
    switch (value.type) {
      case "int":
        return String(value.value);
      case "bool":
        return value.value ? "#t" : "#f";
      case "string":
        return displays ? value.value : `"${plain(value.value, /^[ !#-[\]-~]*$/)}"`;
      case "symbol":
        return displays ? value.value : plain(value.value, /^[\p{L}_][\p{L}\d_?!-]*$/u);
      case "nil":
        return "()";
      case "pair": {
        const items: string[] = [];
        let rest: Value = value;
        for (; rest.type === "pair"; rest = rest.cdr) items.push(text(rest.car));
        return `(${items.join(" ")}${rest.type === "nil" ? "" : ` . ${text(rest)}`})`;
      }
      case "record":
        return `#<record${[...value.fields].map(([name, field]) => ` ${plain(name, /^\p{L}+$/u)}: ${text(field)}`).join("")}>`;
      default:
        return `#<${value.type}>`;
    }
  }
  return text(whole);
}
