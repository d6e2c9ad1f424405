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
  | { readonly type: "ratio"; readonly value: readonly [bigint, bigint] }
  | { readonly type: "float"; readonly value: number }
  | { readonly type: "bool"; readonly value: boolean }
  | { readonly type: "string" | "symbol" | "char"; readonly value: string }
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
    case "ratio":
      return { type: "ratio", value: [BigInt(term.numerator), BigInt(term.denominator)] };
    case "float":
    case "char":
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

/** Schemes differ in how they write an exponent, so a float that may need one is left open. */
function writeFloat(x: number): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? "+nan.0" : x > 0 ? "+inf.0" : "-inf.0";
  if (x !== 0 && (Math.abs(x) < 0.001 || Math.abs(x) >= 1e7))
    throw new Unspecified("it writes a float that is very large or small");
  return Object.is(x, -0) ? "-0.0" : Number.isInteger(x) ? x.toFixed(1) : String(x);
}

/** A value as lamstep writes an answer, or as Guile's `write` or `display` prints it. */
export function write(whole: Value, style: "answer" | "write" | "display" = "answer"): string {
  const displays = style === "display";
  let room = 2000;
  function text(value: Value): string {
    if (room-- === 0) throw new Unspecified("it writes a value that is too large to compare");
    switch (value.type) {
      case "int":
        return String(value.value);
      case "ratio":
        return value.value.join("/");
      case "float":
        return writeFloat(value.value);
      case "char":
        return displays ? value.value : `#\\${value.value === " " ? "space" : plain(value.value, /^[\p{L}\d]$/u)}`;
      case "void":
        return style === "answer" ? "#<void>" : "#<unspecified>";
      case "bool":
        return value.value ? "#t" : "#f";
      case "string":
        return displays ? value.value : `"${plain(value.value, /^[ !#-[\]-~\p{L}]*$/u)}"`;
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
