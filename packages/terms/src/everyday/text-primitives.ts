// δ on characters and strings, and printing. The library builds the other procedures on these.
import { at } from "../arrays.js";
import { int, symbol } from "../build.js";
import { limits, withCommas } from "../limits.js";
import { make } from "../node.js";
import { fault, isType, nothing, strict, truth, wants, type Fault, type Primitive } from "../primitive.js";
import { describe } from "../reasons.js";
import type { Constant, Layer, Values } from "../values.js";
import { writeOpened } from "../write.js";
import { untie } from "./objects.js";

const nouns = { string: "a string", char: "a character", symbol: "a symbol", int: "an exact integer" };

/** A primitive on constants of the given types, which it is given as text. */
const textual = (
  name: string,
  types: readonly (keyof typeof nouns)[],
  compute: (...args: string[]) => Constant | Fault,
): Primitive =>
  strict(name, types.length, (args, values) => {
    const texts: string[] = [];
    for (const [i, type] of types.entries()) {
      const layer: Layer<unknown> = values.look(at(args, i));
      if (layer.type !== type) return wants(name.replace("%", ""), nouns[type], layer);
      texts.push("name" in layer ? layer.name : String(layer.value));
    }
    return compute(...texts);
  });

const string = (value: string): Constant | Fault =>
  value.length > limits.characters
    ? fault(`a string is past the limit of ${withCommas(limits.characters)} characters`)
    : make({ type: "string", value });

let last = { text: "", points: [] as string[] };

/** A loop over a string asks for these at every turn, so those of the latest string are kept. */
function codePoints(text: string): string[] {
  if (last.text !== text) last = { text, points: Array.from(text) };
  return last.points;
}

const outOfRange = (name: string, text: string): Fault =>
  fault(`${name} is given an index outside a string of length ${codePoints(text).length}`);

const shown = <V>(value: V, look: Values<V>["look"], style: string): string =>
  writeOpened(untie({ value, look }), limits.characters, style);

const printer = (name: string): Primitive => ({
  ...strict(name, 1, nothing),
  print: (args, look) => shown(at(args, 0), look, name),
});

export const textPrimitives: readonly Primitive[] = [
  isType("char?", "char"),
  textual("char->integer", ["char"], (c) => int(c.codePointAt(0) ?? 0)),
  textual("integer->char", ["int"], (n) =>
    +n < 0 || +n > 0x10ffff || +n >> 11 === 27
      ? fault(`no character has the code ${n}`)
      : make({ type: "char", value: String.fromCodePoint(+n) }),
  ),
  // The symbol names a Unicode property.
  textual("%char-is?", ["symbol", "char"], (property, c) =>
    truth(
      /^(Alphabetic|Nd|White_Space|(Upp|Low)ercase)$/.test(property) && new RegExp(`\\p{${property}}`, "u").test(c),
    ),
  ),
  textual("%string", ["char"], string),
  textual("string-length", ["string"], (s) => int(codePoints(s).length)),
  textual("string-ref", ["string", "int"], (s, i) => {
    const value = codePoints(s)[+i];
    return value === undefined ? outOfRange("string-ref", s) : make({ type: "char", value });
  }),
  textual("substring", ["string", "int", "int"], (s, from, to) =>
    +from < 0 || +from > +to || +to > codePoints(s).length
      ? outOfRange("substring", s)
      : string(codePoints(s).slice(+from, +to).join("")),
  ),
  textual("string-append", ["string", "string"], (a, b) => string(a + b)),
  textual("string-upcase", ["string"], (s) => string(s.toUpperCase())),
  textual("string-downcase", ["string"], (s) => string(s.toLowerCase())),
  textual("string->symbol", ["string"], (name) => symbol(name)),
  textual("symbol->string", ["symbol"], string),
  textual("%error", ["string"], fault),
  printer("display"),
  printer("write"),
  strict("%show", 2, (args, values) =>
    string(shown(at(args, 1), (part) => values.look(part), describe(values.look(at(args, 0))))),
  ),
];
