// The JavaScript that a machine is compiled to, and the part of it that tests shapes. No text of the user's gets into it
// but as a JSON string.
import { at } from "@lamstep/terms/internal";
import type { Contexts, Frame } from "./frames.js";
import { Membership } from "./membership.js";
import { atomsOf, isWithin, keyOf, knownPart, overlaps, type Atom, type Shape } from "./shapes.js";

/** How deep a compiled test goes before it asks the table, which has no recursion and remembers its answers. */
const mostDepth = 4;

export function all(tests: readonly string[]): string {
  return tests.includes("false") ? "false" : tests.filter((test) => test !== "true").join(" && ") || "true";
}

/** Lines of code, each inside all the blocks that were opened before it. */
export class Block {
  #text = "";
  #depth = 0;

  add(line: string): void {
    this.#text += `${line}\n`;
  }

  open(header: string): void {
    this.add(`${header} {`);
    this.#depth++;
  }

  when(test: string): void {
    if (test !== "true") this.open(`if (${test})`);
  }

  get text(): string {
    return `{\n${this.#text}${"}".repeat(this.#depth)}}`;
  }
}

export class Code {
  readonly #constants = new Map<unknown, string>();
  readonly #names = new Map<string, string>();
  readonly #values = new Map<string, string>();
  readonly #functions: string[] = [];
  #temporaries = 0;

  constant(value: unknown): string {
    const name = this.#constants.get(value) ?? `k${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  }

  temporary(): string {
    return `t${this.#temporaries++}`;
  }

  /** The name of a function, which is written when it is first wanted. */
  function(key: string, params: string, body: (name: string) => string): string {
    let name = this.#names.get(key);
    if (name !== undefined) return name;
    this.#names.set(key, (name = `f${this.#names.size}`));
    const text = body(name);
    this.#functions.push(`function ${name}(${params}) {\n${text}\n}`);
    return name;
  }

  /** Code that says whether a term has a shape, given that it has one of the `known` ones. */
  test(shape: Shape, term: string, known: readonly Atom[], depth = "0"): string {
    if (known.every((atom) => isWithin(atom, shape))) return "true";
    const possible = atomsOf(shape).filter((atom) => known.some((other) => overlaps(atom, other)));
    const [only] = possible;
    if (only === undefined) return "false";
    if (possible.length === 1 && only.kind === "class" && only.types?.length === 1)
      return `${term}.type === ${JSON.stringify(only.types[0])}`;
    if (shape.kind === "node") {
      const { head, parts } = shape;
      const inner = head.slots.map((slot, i) =>
        slot.kind === "term" ? this.test(at(parts, i), slot.read(term), knownPart(known, head, i), depth) : "true",
      );
      return all([head.test(term), ...inner]);
    }
    const name = this.function(`${shape.key} of ${keyOf(known)}`, "t, depth", () => {
      const types = possible.flatMap((atom) => (atom.kind === "class" ? (atom.types ?? []) : []));
      const nodes = possible.flatMap((atom) => (atom.kind === "node" ? this.test(atom, "t", known, "depth + 1") : []));
      const tests = [...types.map((type) => `t.type === ${JSON.stringify(type)}`), ...nodes];
      // The type is read once.
      const body = `const type = t.type;\nreturn ${tests.join(" || ").replace(/(?<![\w.])t\.type ===/g, "type ===")};`;
      if (!nodes.some((test) => test.includes("depth + 1"))) return body;
      return `if (depth > ${mostDepth}) return ${this.constant(new Membership(shape))}.has(t);\n${body}`;
    });
    return `${name}(${term}, ${depth})`;
  }

  /** The `Descent` of a context in terms of some shapes, and what is then known of whatever is in its hole. */
  descent(key: string, { frames }: Contexts, whole: readonly Atom[]): { name: string; known: Atom[] } {
    const inHole = (atoms: readonly Atom[]): Atom[] =>
      frames.flatMap(({ route }) => route.reduce((inner, [head, i]) => knownPart(inner, head, i), [...atoms]));
    let known: Atom[] = [];
    for (let more = atomsOf(...whole); more.length > known.length; more = atomsOf(...known, ...inHole(known)))
      known = more;
    const enter = ({ route, path: way }: Frame): string => {
      const slots = route.map(([head, i]) => at(head.slots, i));
      const path = this.constant(way);
      // Under a binder, the path keeps to the names that the node has.
      const isPlain = slots.every(({ under }) => under.length === 0);
      const focus = isPlain ? slots.reduce((term, slot) => slot.read(term), "t") : `${path}.reduce(childAt, t)`;
      const split = `{ context: { node: t, path: ${path}, outer }, focus: ${focus} }`;
      const tests = frames.flatMap((frame) => (frame.path === way ? this.test(frame.shape, "t", known) : []));
      return `if (${tests.join(" || ")}) todo.push(${split});`;
    };
    const ways = frames.filter((frame) => frames.find(({ path }) => path === frame.path) === frame);
    const body = (): string => ways.toReversed().map(enter).join("\n");
    return { name: this.function(`${key} in ${keyOf(known)}`, "t, outer, todo", body), known };
  }

  /** The name of a value that is made once, before any function is called. */
  once(code: string): string {
    const name = this.#values.get(code) ?? `v${this.#values.size}`;
    this.#values.set(code, name);
    return name;
  }

  /** Runs the code, with `runtime` in scope, and gives the value of an expression in it. */
  link(runtime: object, result: string): unknown {
    const text = [
      `"use strict";\nconst { ${Object.keys(runtime).join(", ")} } = runtime;`,
      `const [${[...this.#constants.values()].join(", ")}] = constants;`,
      ...this.#functions,
      ...[...this.#values].map(([code, name]) => `const ${name} = ${code};`),
      `return ${result};`,
    ].join("\n");
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- compiling the rules is what this package is for
    const run = new Function("runtime", "constants", text) as (runtime: object, constants: unknown[]) => unknown;
    return run(runtime, [...this.#constants.keys()]);
  }
}
