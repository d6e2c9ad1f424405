// Forms that a user declares. A node keeps each bound variable as a `scope` round the parts that see it, so free
// variables, substitution and α-equivalence need no declaration. Only reading and writing do.
import { at } from "./arrays.js";
import { symbol, variable } from "./build.js";
import { ProgramError } from "./errors.js";
import { freshName, isFree } from "./free.js";
import type { Term } from "./generated/term.js";
import { blank, make, originOf, type Origin, type TermOf } from "./node.js";
import { children } from "./shape.js";
import { substituteAll } from "./substitute.js";

/** One part of a {@link Form}. */
export interface FormPart {
  readonly name: string;
  /** A subterm, a variable that the form binds, or a plain name, such as a label. */
  readonly kind: "term" | "binder" | "name";
  /** The positions of the binders that are in scope in it. */
  readonly under: readonly number[];
}

/** What there is to say of a form besides its name and its parts. */
export interface FormOptions {
  /** For each part that is a variable that the form binds, the part or parts in which it is bound. */
  readonly binds?: Readonly<Record<string, string | readonly string[]>>;
  /** The parts that are plain names, which are neither variables nor terms. */
  readonly names?: readonly string[];
  /** Whether in an answer it counts as a procedure, and not as a list of its name and parts. Default: if it binds. */
  readonly procedure?: boolean;
}

/** A declared form. In `Parts`, a binder or a plain name is a string. */
export interface Form<Parts = Readonly<Record<string, Term | string>>> {
  readonly name: string;
  /** As it was declared: "(letcc k M)". */
  readonly usage: string;
  readonly parts: readonly FormPart[];
  readonly procedure: boolean;
  /** Builds a node: `letcc.make({ k: "k", M: body })`. */
  make(parts: Parts, origin?: Origin): Term;
  /** The parts of a node, or undefined if it is not of this form. */
  match(term: Term): Parts | undefined;
}

type Operand = Term | string;

/** A form's node carries its declaration, which JSON leaves out. */
export type FormNode = TermOf<"form"> & { readonly declaration?: Form };

/** Whether a value is what {@link defineForm} gives, in any copy of this package. */
export const isForm = (value: unknown): value is Form =>
  typeof value === "object" && value !== null && "usage" in value && "parts" in value && "match" in value;

/** @throws {@link ProgramError} if the node was not made through its declaration. */
export function declarationOf(node: FormNode): Form {
  if (node.declaration) return node.declaration;
  throw new ProgramError("invalid", `the form ${node.name} is not declared`, originOf(node));
}

/** A node from its children. */
export function formNode(declaration: Form, parts: readonly Term[], origin?: Origin): Term {
  const node: ReturnType<typeof blank<"form">> & { declaration?: Form } = blank<"form">(origin);
  node.type = "form";
  node.name = declaration.name;
  node.parts = parts;
  node.declaration = declaration;
  return node;
}

/** A node from its operands, in the order of the declaration. */
export function buildForm(declaration: Form, operands: readonly Operand[], origin?: Origin): Term {
  const parts = declaration.parts.flatMap(({ kind, under }, i): Term[] => {
    const operand = at(operands, i);
    if (typeof operand === "string") return kind === "name" ? [symbol(operand, origin)] : [];
    const bind = (body: Term, j: number): Term => make({ type: "scope", param: operands[j] as string, body }, origin);
    return [under.reduceRight(bind, operand)];
  });
  return formNode(declaration, parts, origin);
}

/** The operands of a node, in the order of its declaration. What was elided is `elided`, or "…" for a name. */
export function operandsOfForm(node: FormNode): Operand[] {
  const { parts } = declarationOf(node);
  let child = 0;
  const opened = parts.map(({ kind, under }) => {
    const names = new Map<number, string>();
    let term = kind === "binder" ? undefined : at(node.parts, child++);
    for (const binder of under) {
      if (term?.type !== "scope") break;
      names.set(binder, term.param);
      term = term.body;
    }
    return { term, names };
  });
  const namesOf = (binder: number): Set<string> => new Set(opened.flatMap(({ names }) => names.get(binder) ?? []));
  const taken = new Set(opened.flatMap(({ names }) => [...names.values()]));
  const chosen = parts.map((_, i) => {
    const [first = "…", second] = namesOf(i);
    if (second === undefined) return first;
    // Substitution renamed the variable in one part and not in another.
    const name = freshName(first, (n) => taken.has(n) || opened.some(({ term }) => term && isFree(n, term)));
    taken.add(name);
    return name;
  });
  return opened.map(({ term, names }, i): Operand => {
    if (term === undefined) return at(chosen, i);
    if (at(parts, i).kind === "name") return term.type === "symbol" ? term.name : "…";
    // Of two binders with one name, the later is the one that is seen.
    const meanings = new Map([...names].map(([binder, name]) => [name, at(chosen, binder)]));
    const renamed = [...meanings].filter(([old, name]) => old !== name);
    return substituteAll(
      term,
      renamed.map(([old, name]) => [old, variable(name)]),
    );
  });
}

/** The children of any node, with those of a declared form taken out of their scopes. */
export const unscopedChildren = (node: Term): Term[] =>
  children(node).flatMap((part) => (part.type === "scope" ? unscopedChildren(part) : part));

/** What is wrong with a form's node, if it is not as its declaration says. */
export function flawInForm(node: FormNode): string | undefined {
  const { usage, parts } = declarationOf(node);
  const expected = parts.filter(({ kind }) => kind !== "binder");
  if (expected.length !== node.parts.length) return `${usage} needs ${expected.length} in its parts`;
  for (const [i, { name, kind, under }] of expected.entries()) {
    let [part, depth] = [at(node.parts, i), 0];
    for (; part.type === "scope"; part = part.body) depth++;
    if (depth !== under.length) return `in ${usage}, ${name} must be inside ${under.length} scopes, and not ${depth}`;
    if (kind === "name" && part.type !== "symbol") return `in ${usage}, ${name} must be a symbol`;
  }
  return undefined;
}

const word = /^(?![+-]?\.?\d|\.$)[^\s()[\]{}⟨⟩⟦⟧"'`,;|#^\\\p{C}]+$/u;

/**
 * Declares a form: `defineForm("(letcc k M)", { binds: { k: "M" } })`. Give it to `parse` under `forms`.
 * @throws `TypeError` if the declaration makes no sense.
 */
export function defineForm<Parts = Readonly<Record<string, Term | string>>>(
  usage: string,
  { binds = {}, names = [], procedure = Object.keys(binds).length > 0, ...others }: FormOptions = {},
): Form & Form<Parts> {
  const wrong = (reason: string): TypeError => new TypeError(`the form ${usage}: ${reason}`);
  const [option] = Object.keys(others);
  if (option !== undefined) throw wrong(`there is no option ${option}; there are binds, names and procedure`);
  const [name = "", ...words] = (/^\s*\((.*)\)\s*$/s.exec(usage)?.[1] ?? "").normalize().trim().split(/\s+/);
  if (![name, ...words].every((each) => word.test(each)))
    throw wrong('expected a name and the names of its parts, as in "(letcc k M)"');
  const twice = words.find((each, i) => words.indexOf(each) !== i);
  if (twice !== undefined) throw wrong(`two parts are called ${twice}`);
  if (words.some((each) => /^(…|\.\.\.)$/.test(each))) throw wrong("a form has a fixed number of parts");
  const scopes = new Map(Object.entries(binds).map(([binder, parts]) => [binder, [parts].flat()]));
  const stranger = [...names, ...scopes.keys(), ...[...scopes.values()].flat()].find((each) => !words.includes(each));
  if (stranger !== undefined) throw wrong(`it has no part ${stranger}`);
  for (const [binder, scope] of scopes)
    if (names.includes(binder) || scope.length === 0 || scope.some((part) => scopes.has(part) || names.includes(part)))
      throw wrong(`${binder} must be bound in one or more parts that are terms`);
  const parts = words.map((part): FormPart => ({
    name: part,
    kind: scopes.has(part) ? "binder" : names.includes(part) ? "name" : "term",
    under: words.flatMap((binder, i) => (scopes.get(binder)?.includes(part) ? i : [])),
  }));
  const methods: Pick<Form, "make" | "match"> & { toJSON(): undefined } = {
    make(given, origin) {
      const operands = parts.map((part) => {
        const value = given[part.name];
        if (value !== undefined && typeof value === (part.kind === "term" ? "object" : "string")) return value;
        throw wrong(`${part.name} must be a ${part.kind === "term" ? "term" : "string"}`);
      });
      return buildForm(form, operands, origin);
    },
    match(term) {
      if (term.type !== "form" || term.name !== name) return undefined;
      const node = { ...term, declaration: form };
      if (flawInForm(node) !== undefined) return undefined;
      return Object.fromEntries(operandsOfForm(node).map((operand, i) => [at(words, i), operand]));
    },
    toJSON: () => undefined,
  };
  // The methods are inherited, so that a term can be sent to a worker.
  const data = { name, usage: `(${[name, ...words].join(" ")})`, parts, procedure };
  const form = Object.assign(Object.create(methods) as Form & Form<Parts>, data);
  return form;
}
