import { openAnswer } from "./answer.js";
import type { Term } from "./generated/term.js";
import type { Layer } from "./values.js";

const escapes: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

/**
 * Text between two marks, with Scheme's escapes for the mark and for whatever is invisible or would change when a
 * reader normalises the source.
 */
export function quoteText(text: string, mark: string): string {
  const unstable = text.normalize("NFC") !== text || /^\p{M}|[\p{C}\\]\p{M}/u.test(text);
  const special = unstable ? /[^ -~]|["'`|\\]/gu : /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0"'`|\\]/gu;
  const escaped = text.replace(special, (c) =>
    /["'`|]/.test(c) ? (c === mark ? `\\${c}` : c) : (escapes[c] ?? `\\x${(c.codePointAt(0) ?? 0).toString(16)};`),
  );
  return mark + escaped + mark;
}

/** A name as the readers take it: composed, and with the mathematical letters and ligatures of a PDF made ordinary. */
export function plainLetters(name: string): string {
  return name.replace(/[\u{1d400}-\u{1d7ff}\ufb00-\ufb06\u210e]/gu, (c) => c.normalize("NFKC")).normalize("NFC");
}

/** A symbol or a variable as Scheme writes it: bare if it would read back as that name, and between bars if not. */
export function writeSymbol(name: string): string {
  const plain = /^[\p{L}\p{N}!$%&*/:<=>?^_~+\-.@][\p{L}\p{N}!$%&*/:<=>?^_~+\-.@#′]*$/u.test(name);
  const numeric = /^[+-]?\.?\d|^[+-](inf|nan)\.[0f]$|^\.$/.test(name) && !/^1[+-]$/.test(name);
  return plain && !numeric && plainLetters(name) === name ? name : quoteText(name, "|");
}

const parts = (layer: Layer<Term>): readonly Term[] =>
  layer.type === "pair" ? [layer.car, layer.cdr] : layer.type === "record" ? layer.fields.map((f) => f.value) : [];

/** The pairs and records that a depth-first walk meets again while it is inside them. */
function cycleHeads(value: Term, look: (part: Term) => Layer<Term>): Set<object> {
  const heads = new Set<object>();
  const inside = new Map<object, boolean>();
  const todo: (Term | { readonly leave: object })[] = [value];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if ("leave" in next) {
      inside.set(next.leave, false);
      continue;
    }
    const layer = look(next);
    const inner = parts(layer);
    if (inside.get(layer)) heads.add(layer);
    if (inner.length === 0 || inside.has(layer)) continue;
    inside.set(layer, true);
    todo.push({ leave: layer });
    for (const part of inner.toReversed()) todo.push(part);
  }
  return heads;
}

function atom(layer: Exclude<Layer<Term>, { type: "pair" | "record" }>): string {
  switch (layer.type) {
    case "int":
      return String(layer.value);
    case "bool":
      return layer.value ? "#t" : "#f";
    case "string":
      return quoteText(layer.value, '"');
    case "symbol":
      return writeSymbol(layer.name);
    case "nil":
      return "()";
    default:
      return `#<${layer.type}>`;
  }
}

/**
 * An answer as Scheme's `write` prints it, with `#0=` labels for cycles. Sharing can make a small value print as an
 * enormous text, so after `maxLength` characters the rest is replaced by `… (elided)`.
 */
export function writeValue(answer: Term, maxLength = 10_000_000): string {
  const { value, look } = openAnswer(answer);
  const heads = value === answer ? new Set<object>() : cycleHeads(value, look);
  const labels = new Map<object, number>();
  const todo: (Term | string | { readonly rest: Term })[] = [value];
  let text = "";
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (text.length > maxLength) return `${text.slice(0, maxLength)}… (elided)`;
    if (typeof next === "string") text += next;
    else if ("rest" in next) {
      const rest = look(next.rest);
      if (rest.type === "nil") text += ")";
      else if (rest.type === "pair" && !heads.has(rest)) todo.push({ rest: rest.cdr }, rest.car, " ");
      else todo.push(")", next.rest, " . ");
    } else {
      const layer = look(next);
      const label = labels.get(layer);
      if (label !== undefined) {
        text += `#${label}#`;
        continue;
      }
      if (heads.has(layer)) text += `#${labels.set(layer, labels.size).size - 1}=`;
      if (layer.type === "pair") todo.push({ rest: layer.cdr }, layer.car, "(");
      else if (layer.type === "record") {
        todo.push(">");
        for (const field of layer.fields.toReversed()) todo.push(field.value, ` ${writeSymbol(field.name)}: `);
        todo.push("#<record");
      } else text += atom(layer);
    }
  }
  return text;
}
