import { openAnswer } from "./answer.js";
import { at } from "./arrays.js";
import { isLiteralData } from "./code.js";
import { isNumeric } from "./everyday/numbers.js";
import { writeNumber } from "./everyday/numerals.js";
import { kindOf, partsOf, type Opened } from "./everyday/objects.js";
import type { Term } from "./generated/term.js";
import type { Layer } from "./values.js";
import { tick } from "./watch.js";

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
  const numeric = /^[+-]?\.?\d|^[+-]((inf|nan)\.[0f]|i$)|^\.$/i.test(name) && !/^1[+-]$/.test(name);
  return plain && !numeric && plainLetters(name) === name ? name : quoteText(name, "|");
}

/** The pairs and records that a depth-first walk meets again while it is inside them. */
function cycleHeads<V>({ value, look }: Opened<V>): Set<object> {
  const heads = new Set<object>();
  const inside = new Map<object, boolean>();
  const todo: ({ readonly enter: V } | { readonly leave: object })[] = [{ enter: value }];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if ("leave" in next) {
      inside.set(next.leave, false);
      continue;
    }
    tick();
    const layer = look(next.enter);
    const inner = partsOf(layer);
    if (inside.get(layer)) heads.add(layer);
    if (inner.length === 0 || inside.has(layer) || isLiteralData(layer as Term)) continue;
    inside.set(layer, true);
    todo.push({ leave: layer });
    for (const part of inner.reverse()) todo.push({ enter: part });
  }
  return heads;
}

const characterNames: Readonly<Record<string, string>> = {
  " ": "space",
  "\n": "newline",
  "\t": "tab",
  "\r": "return",
  "\0": "nul",
};

function writeCharacter(c: string): string {
  const isPlain = /[\p{L}\p{N}\p{P}\p{S}]/u.test(c) && c.normalize("NFC") === c;
  return `#\\${characterNames[c] ?? (isPlain ? c : `x${(c.codePointAt(0) ?? 0).toString(16)}`)}`;
}

function atom(layer: Layer<unknown>, style: string): string {
  const bare = style.endsWith("display");
  const racket = style.startsWith("racket");
  if (isNumeric(layer)) return writeNumber(layer, racket);
  switch (layer.type) {
    case "bool":
      return layer.value ? "#t" : "#f";
    case "char":
      return bare ? layer.value : writeCharacter(layer.value);
    case "string":
      return bare ? layer.value : quoteText(layer.value, '"');
    case "symbol":
      return bare ? layer.name : writeSymbol(layer.name);
    case "nil":
      return "()";
    default:
      return layer.type === "void" && style && !racket ? "#<unspecified>" : `#<${kindOf(layer) ?? layer.type}>`;
  }
}

/**
 * A value as text. The style is "display" or "write", as Guile has them; either after "racket-"; or "" for an answer.
 */
export function writeOpened<V>(opened: Opened<V>, maxLength: number, style: string): string {
  const { value, look } = opened;
  const heads = cycleHeads(opened);
  const labels = new Map<object, number>();
  const todo: (string | { readonly part: V } | { readonly rest: V })[] = [{ part: value }];
  let text = "";
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    if (text.length > maxLength) return `${text.slice(0, maxLength)}… (elided)`;
    if (typeof next === "string") text += next;
    else if ("rest" in next) {
      const rest = look(next.rest);
      if (rest.type === "nil") text += ")";
      else if (rest.type === "pair" && !heads.has(rest)) todo.push({ rest: rest.cdr }, { part: rest.car }, " ");
      else todo.push(")", { part: next.rest }, " . ");
    } else {
      const layer = look(next.part);
      const label = labels.get(layer);
      if (label !== undefined) {
        text += `#${label}#`;
        continue;
      }
      if (heads.has(layer)) text += `#${labels.set(layer, labels.size).size - 1}=`;
      const kind = kindOf(layer);
      if (layer.type === "pair") todo.push({ rest: layer.cdr }, { part: layer.car }, "(");
      else if (layer.type === "record" && kind === undefined) {
        todo.push(">");
        for (const { name, value: part } of layer.fields.toReversed()) todo.push({ part }, ` ${writeSymbol(name)}: `);
        todo.push("#<record");
      } else if (kind === "vector" || kind === "box") {
        const parts = partsOf(layer);
        todo.push(kind === "box" ? "" : ")");
        for (let i = parts.length; i-- > 0;) todo.push({ part: at(parts, i) }, i ? " " : "");
        todo.push(kind === "box" ? "#&" : "#(");
      } else text += atom(layer, style);
    }
  }
  return text;
}

/**
 * An answer as Scheme's `write` prints it, with `#0=` labels for cycles. Sharing can make a small value print as an
 * enormous text, so after `maxLength` characters the rest is replaced by `… (elided)`.
 */
export function writeValue(answer: Term, maxLength = 10_000_000): string {
  return writeOpened(openAnswer(answer), maxLength, "");
}
