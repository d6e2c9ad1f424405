// The kinds of node that a pattern can speak of: how to know one, take it apart and build it.
import {
  app,
  buildForm,
  dynamicLet,
  hole,
  ifThen,
  int,
  lambda,
  make,
  nil,
  pair,
  type Form,
  type Term,
} from "@lamstep/terms/internal";

export type NameKind = "variable" | "dynamic" | "name";

export interface Slot {
  /** A subterm, or a string that is the name of a bound variable, of a dynamic variable, or of anything else. */
  readonly kind: "term" | NameKind;
  /** The code that reads it from a node. */
  read(node: string): string;
  /** For a subterm, the way to it by `children`, and the slots whose variables are bound in it. */
  readonly path: readonly number[];
  readonly under: readonly number[];
}

/** No node has two heads. */
export interface Head {
  readonly key: string;
  readonly type: string;
  /** The code that says whether a node has this head. */
  test(node: string): string;
  readonly slots: readonly Slot[];
  readonly make: (...operands: never[]) => Term;
  readonly form?: Form;
}

const testing =
  (fields: Readonly<Record<string, unknown>>): Head["test"] =>
  (node) =>
    Object.entries(fields)
      .map(([key, value]) => `${node}.${key} === ${typeof value === "bigint" ? `${value}n` : JSON.stringify(value)}`)
      .join(" && ");

/** The head of one term that has no parts. */
export function literal(term: Term): Head {
  const { type } = term;
  const test = testing({
    type,
    ...("value" in term && { value: term.value }),
    ...("name" in term && { name: term.name }),
    ...(type === "prim" && { "args.length": 0 }),
  });
  return { key: test(""), type, test, slots: [], make: () => term };
}

export function literalOf(text: string): Term | undefined {
  if (/^-?\d+$/.test(text)) return int(BigInt(text));
  if (/^#[tf]$/.test(text)) return make({ type: "bool", value: text === "#t" });
  if (text === "#void") return make({ type: "void" });
  if (text === "[]" || text === "'()") return text === "[]" ? hole : nil;
  if (text.startsWith('"')) return make({ type: "string", value: text.slice(1, -1).replace(/\\(.)/g, "$1") });
  if (/^['^]./.test(text)) return make({ type: text.startsWith("'") ? "symbol" : "dvar", name: text.slice(1) });
  return undefined;
}

/** `fields` has the node's fields in the order in which they are written, as `field` for a subterm or `field:kind`. */
function builtIn(type: Term["type"], fields: string, fixed: object = {}, build?: Head["make"]): Head {
  const specs = fields.split(" ").map((field) => field.split(":") as [string, NameKind?]);
  const slots = specs.map(([field, kind], i): Slot => ({
    kind: kind ?? "term",
    read: (node) => `${node}.${field}`,
    path: [specs.slice(0, i).filter((spec) => spec.length === 1).length],
    under: specs.flatMap((spec, j) => (spec[1] === "variable" ? j : [])),
  }));
  const generic = (...operands: unknown[]): Term =>
    make({ type, ...fixed, ...Object.fromEntries(specs.map(([field], i) => [field, operands[i]])) } as Term);
  return { key: `${type}/${slots.length}`, type, test: testing({ type, ...fixed }), slots, make: build ?? generic };
}

export const application = builtIn("app", "fn arg", {}, app);
export const pairing = builtIn("pair", "car cdr", {}, pair);
const prompt = { prompt: "default" };

/** The papers' forms, by their words. */
export const builtIns: ReadonlyMap<string, readonly Head[]> = new Map(
  Object.entries({
    λ: [builtIn("lambda", "param:variable body", {}, lambda), builtIn("dlambda", "param:dynamic body")],
    if: [builtIn("if", "test consequent alternative", {}, ifThen)],
    pair: [pairing],
    sigma: [builtIn("sigma", "target body")],
    dlet: [builtIn("dlet", "bindings[0].name:dynamic bindings[0].value body", { "bindings.length": 1 }, dynamicLet)],
    "dset!": [builtIn("dset", "name:dynamic value")],
    dupp: [builtIn("dupp", "name:dynamic fn")],
    reset: [builtIn("reset", "prompt:name body"), builtIn("reset", "body", prompt)],
    shift: [builtIn("shift", "prompt:name param:variable body"), builtIn("shift", "param:variable body", prompt)],
    abort: [builtIn("abort", "body")],
    handle: [builtIn("handle", "handler body")],
    raise: [builtIn("raise", "value")],
    monitor: [builtIn("monitor", "handler body")],
    signal: [builtIn("signal", "resumable value")],
    future: [builtIn("future", "body")],
  }),
);

export function formHead(form: Form): Head {
  const { name, parts } = form;
  const childOf = (i: number): number => parts.slice(0, i).filter(({ kind }) => kind !== "binder").length;
  const scopesOf = (binder: number): number[] => parts.flatMap(({ under }, i) => (under.includes(binder) ? i : []));
  const inside = (node: string, i: number, depth: number): string =>
    `${node}.parts[${childOf(i)}]${".body".repeat(depth)}`;
  // A variable that is bound in several parts may have come to have several names.
  const isShared = parts.some((_, i) => scopesOf(i).length > 1);
  const slots = parts.map(({ kind, under }, i): Slot => {
    const [home = 0] = scopesOf(i);
    function read(node: string): string {
      if (isShared) return `operandsOfForm(${node})[${i}]`;
      if (kind === "binder") return `${inside(node, home, parts[home]?.under.indexOf(i) ?? 0)}.param`;
      return inside(node, i, under.length) + (kind === "name" ? ".name" : "");
    }
    return { kind: kind === "binder" ? "variable" : kind, read, path: [childOf(i), ...under.map(() => 0)], under };
  });
  const test = testing({ type: "form", name, "parts.length": childOf(parts.length) });
  const build = (...operands: (Term | string)[]): Term => buildForm(form, operands);
  return { key: `form ${name}/${parts.length}`, type: "form", test, slots, make: build, form };
}

/** The head of a state with some number of components. It is no term, and is never built by `make`. */
export function stateHead(size: number): Head {
  const slots = Array.from({ length: size }, (_, i): Slot => {
    return { kind: "term", read: (state) => `${state}.parts[${i}]`, path: [i], under: [] };
  });
  return { key: `state/${size}`, type: "state", test: testing({ "parts.length": size }), slots, make: () => nil };
}
