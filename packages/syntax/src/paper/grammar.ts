// Paper notation. A binder's body extends as far right as it can, and application is juxtaposition.
import {
  app,
  asLiteralData,
  buildForm,
  ifThen,
  isConstant,
  isFree,
  isLiteralData,
  labelled,
  lambda,
  list,
  make,
  sigma,
  variable,
  type Binding,
  type Deep,
  type Form,
  type LetBinding,
  type Origin,
  type RecBinding,
  type Source,
  type Term,
} from "@lamstep/terms/internal";
import { paperBinders, type PaperBinder } from "../keywords.js";
import { matchAt } from "../lexical.js";
import { nest } from "../nest.js";
import { declaredForm, primitiveNames, primitiveNode, type ParseOptions } from "../options.js";
import { globalValue } from "../scheme/globals.js";
import { defaultPrompt } from "../scheme/paper-forms.js";
import { buildSimple, checked, simpleForms, type Operand } from "../simple-forms.js";
import { checkNesting, invalid } from "../source.js";
import { unbound } from "../unbound.js";
import type { Warn } from "../warnings.js";
import { isFormWord, Tokens } from "./tokens.js";

const prefixForms = new Map(
  simpleForms.flatMap((form) => (form.paper === undefined ? [] : [[form.paper, form] as const])),
);
const binders = new Set<string>(Object.values(paperBinders));

const sequencing = /\((?:λ_[_\d]*[. ]|σ)/y;

/** Whether the bracket at or just before a place opens (λ_.REST) or (σx.REST). A long `begin` is printed so, and is flat. */
const continuesSequence = ({ source, offset }: Origin, shift: 0 | -1): boolean =>
  offset + shift >= 0 && matchAt(sequencing, source.text, offset + shift) !== undefined;
const closers: Readonly<Record<string, string>> = { "(": ")", "⟦": "⟧", "[": "]", "{": "}", "⟨": "⟩" };

export class Reader {
  readonly tokens: Tokens;
  readonly options: ParseOptions;
  /** Names written between backquotes, which are variables even where they are free. */
  readonly quoted = new Set<string>();
  /** Names that stand before =, as a definition's would. */
  readonly defined = new Set<string>();
  readonly #warn: Warn;
  #brackets = 0;
  #binders = 0;

  constructor(source: Source, options: ParseOptions, warn: Warn) {
    this.#warn = warn;
    this.tokens = new Tokens(source);
    this.options = options;
  }

  requireEnd(): void {
    if (this.tokens.next.kind !== "end") throw this.tokens.expected("the end of the program");
  }

  #seesName(): boolean {
    return this.tokens.next.kind === "name" || this.tokens.next.kind === "quoted";
  }

  #name(): string {
    if (!this.#seesName()) throw this.tokens.expected("a name");
    return this.tokens.take().text;
  }

  #dynamic(): string {
    if (this.tokens.next.kind !== "dynamic") throw this.tokens.expected("a dynamic variable, such as ^p");
    return this.tokens.take().text;
  }

  #seesBinder(): boolean {
    return this.tokens.next.kind === "mark" && binders.has(this.tokens.next.text);
  }

  /** The declared form that the next token names. */
  #seesForm(): Form | undefined {
    const { kind, text } = this.tokens.next;
    const isNamed = kind === "core" || ((kind === "name" || kind === "mark") && isFormWord(text));
    return isNamed ? declaredForm(text, this.options) : undefined;
  }

  *#declared(form: Form): Deep<Term> {
    const { origin } = this.tokens.take();
    const operands: (Term | string)[] = [];
    for (const { kind } of form.parts) {
      if (!(kind === "term" ? this.#seesOperand() : this.#seesName()))
        throw this.tokens.expected(form.usage.slice(1, -1));
      operands.push(kind === "term" ? yield this.#operand() : this.#name());
    }
    return buildForm(form, operands, origin);
  }

  #seesOperand(): boolean {
    const { kind, text } = this.tokens.next;
    if (this.#seesForm()?.parts.length === 0) return true;
    if (kind === "mark")
      return (
        Object.hasOwn(closers, text) || text === "=" || binders.has(text) || prefixForms.get(text)?.slots.length === 0
      );
    return kind !== "end" && kind !== "label" && kind !== "size";
  }

  *term(): Deep<Term> {
    const { tokens } = this;
    const { origin } = tokens.next;
    let term = yield* this.#head();
    while (this.#seesOperand()) {
      if (!tokens.sees("⟨")) term = app(term, yield this.#operand(), origin);
      else {
        const [env, arg] = yield* this.#angles();
        term = Array.isArray(arg)
          ? app(term, make({ type: "closure", env: arg, code: env }), origin)
          : make({ type: "env-app", fn: term, env, arg }, origin);
      }
    }
    return term;
  }

  /** The start of an application: a keyword with its operands, or an operand. */
  *#head(): Deep<Term> {
    const { tokens } = this;
    const { origin, text, kind } = tokens.next;
    const own = this.#seesForm();
    if (own && own.parts.length > 0) return yield* this.#declared(own);
    if (tokens.accept("pop")) {
      const name = tokens.accept("‹") ? { name: this.#dynamic() } : undefined;
      if (name) tokens.expect("›");
      return make({ type: "pop", ...name, body: yield this.#operand() }, origin);
    }
    const form = kind === "mark" ? prefixForms.get(text) : undefined;
    if (own || form === undefined || form.slots.length === 0) return yield this.#operand();
    tokens.take();
    const operands: Operand[] = [];
    for (const [, slot] of form.slots)
      operands.push(slot === "term" ? yield this.#operand() : slot === "dynamic" ? this.#dynamic() : this.#name());
    return buildSimple(form, operands, origin);
  }

  /** An atom with its labels and fields, or a binder, which takes the rest. */
  *#operand(fields = true): Deep<Term> {
    const { tokens } = this;
    const { origin } = tokens.next;
    if (this.#seesBinder()) {
      const level = continuesSequence(origin, -1) ? 0 : 1;
      checkNesting((this.#binders += level), origin);
      const term = yield* this.#binder(tokens.take().text as PaperBinder, origin);
      this.#binders -= level;
      return checked(term, origin);
    }
    let term = yield* this.#atom();
    for (;;) {
      if (tokens.next.kind === "label") term = labelled(Number(tokens.take().text), term, origin);
      else if (fields && tokens.accept(".")) term = make({ type: "select", record: term, field: this.#name() }, origin);
      else return term;
    }
  }

  *#atom(): Deep<Term> {
    const { tokens } = this;
    const own = this.#seesForm();
    if (own?.parts.length === 0) return yield* this.#declared(own);
    if (own) throw invalid(`here ${own.name} needs brackets: ${own.usage}`, tokens.next.origin);
    if (!this.#seesOperand()) throw tokens.expected("a term");
    if (tokens.sees("⟨")) {
      const { origin } = tokens.next;
      const [code, env] = yield* this.#angles();
      if (!Array.isArray(env)) throw invalid("a pair ⟨E, W⟩ must follow a function", origin);
      return make({ type: "closure", env, code }, origin);
    }
    const token = tokens.take();
    const { text, origin } = token;
    if (token.kind === "literal") return token.term;
    if (token.kind === "dynamic") return make({ type: "dvar", name: text }, origin);
    if (token.kind === "quoted") this.quoted.add(text);
    if (token.kind === "mark" && text !== "=") {
      const constant = prefixForms.get(text);
      return constant ? buildSimple(constant, [], origin) : yield* this.#bracketed(text, origin);
    }
    if (tokens.sees("=")) this.defined.add(text);
    const partial = tokens.accept("‹");
    if (!partial && token.kind !== "core") return variable(text, origin);
    const args = partial ? yield* this.#commas("›", () => this.#nested()) : [];
    if (partial) tokens.expect("›");
    const node = partial ? primitiveNode(text, this.options, origin, args) : globalValue(text, this.options, origin);
    if (node === undefined) throw unbound(text, origin, primitiveNames(this.options));
    return checked(node, origin);
  }

  *#bracketed(open: string, origin: Origin): Deep<Term> {
    const { tokens } = this;
    const level = continuesSequence(origin, 0) ? 0 : 1;
    checkNesting((this.#brackets += level), origin);
    let term: Term;
    if (open === "[") {
      const items = yield* this.#commas("]", () => this.#nested());
      const tail = items.length > 0 && tokens.accept("|") ? yield this.term() : make({ type: "nil" }, origin);
      term = list(items, tail, origin);
      const isData = (part: Term): boolean => isConstant(part) || isLiteralData(part);
      if (items.length > 0 && items.every(isData) && isData(tail)) asLiteralData(term);
    } else if (open === "{")
      term = checked(make({ type: "record", fields: yield* this.#rows("}", () => this.#name()) }, origin), origin);
    else term = open === "(" && tokens.sees(")") ? make({ type: "void" }, origin) : yield this.term();
    if (tokens.next.kind === "end") throw invalid(`this ${open} is never closed`, origin);
    tokens.expect(closers[open] ?? "");
    this.#brackets -= level;
    return term;
  }

  /** ⟨E, W⟩, or the closure ⟨M | x ↦ @0, …⟩. */
  *#angles(): Deep<[Term, Term | Binding[]], Term> {
    const { tokens } = this;
    checkNesting(++this.#brackets, tokens.take().origin);
    const first = yield this.term();
    const isClosure = tokens.accept("|");
    if (!isClosure) tokens.expect(",");
    const second = isClosure
      ? tokens.accept("∅")
        ? []
        : yield* this.#rows("⟩", () => this.#name(), "↦")
      : yield this.term();
    tokens.expect("⟩");
    this.#brackets--;
    return [first, second];
  }

  /** A term, read by a call on the heap even where the caller delegates with `yield*`. */
  *#nested(): Deep<Term> {
    return yield this.term();
  }

  /** Items between commas, up to but not including `end`. */
  *#commas<T>(end: string, item: () => Deep<T, Term>): Deep<T[], Term> {
    const items: T[] = [];
    if (this.tokens.accept("ε") || this.tokens.sees(end)) return items;
    do items.push(yield* item());
    while (this.tokens.accept(","));
    return items;
  }

  *#row(name: string, sign: string): Deep<Binding, Term> {
    this.tokens.expect(sign);
    return { name, value: yield this.term() };
  }

  #rows(end: string, name: () => string, sign = "="): Deep<Binding[], Term> {
    return this.#commas(end, () => this.#row(name(), sign));
  }

  *#letRow(): Deep<LetBinding, Term> {
    const wildcard = this.tokens.next.kind === "name" && this.tokens.next.text === "_";
    const { name, value } = yield* this.#row(this.#name(), "=");
    return wildcard ? { value } : { name, value };
  }

  *#recRow(): Deep<RecBinding, Term> {
    const name = this.#name();
    if (this.tokens.next.kind !== "size") return yield* this.#row(name, "=");
    const { text } = this.tokens.take();
    return { name, ...(text !== "?" && { size: Number(text) }), value: yield this.term() };
  }

  *#after(keyword: string): Deep<Term> {
    this.tokens.expect(keyword);
    return yield this.term();
  }

  *#lambda(origin: Origin): Deep<Term> {
    const { tokens } = this;
    if (tokens.accept("⟨")) {
      const env = this.#name();
      tokens.expect(",");
      const param = this.#name();
      tokens.expect("⟩");
      return make({ type: "env-lambda", env, param, body: yield* this.#after(".") }, origin);
    }
    const params: [dynamic: boolean, name: string][] = [];
    do {
      tokens.stopAtArrow(params.length > 0);
      if (tokens.sees("→")) break;
      params.push(tokens.next.kind === "dynamic" ? [true, this.#dynamic()] : [false, this.#name()]);
    } while (this.#seesName() || tokens.next.kind === "dynamic");
    const inside = yield* this.#after(tokens.sees("→") ? "→" : ".");
    for (const [, name] of params) {
      const letters = /^\p{L}{2,6}$/u.test(name) ? Array.from(name) : [];
      const isBound = (letter: string): boolean => params.some(([, other]) => other === letter);
      if (!isFree(name, inside) && letters.some((letter) => isFree(letter, inside) && !isBound(letter)))
        this.#warn(
          `λ${name} has one parameter, which it never uses; for ${letters.length}, write λ${letters.join(" ")}`,
          origin,
        );
    }
    return nest(
      params,
      (body, [dynamic, param]) =>
        dynamic ? make({ type: "dlambda", param, body }, origin) : lambda(param, body, origin),
      inside,
    );
  }

  *#binder(keyword: PaperBinder, origin: Origin): Deep<Term> {
    const prompt = (): string => (this.#seesName() ? this.#name() : defaultPrompt);
    switch (keyword) {
      case "λ":
        return yield* this.#lambda(origin);
      case "σ":
        return sigma(yield this.#operand(false), yield* this.#after("."), origin);
      case "if":
        return ifThen(yield this.term(), yield* this.#after("then"), yield* this.#after("else"), origin);
      case "let":
        return make(
          { type: "let", bindings: yield* this.#commas("in", () => this.#letRow()), body: yield* this.#after("in") },
          origin,
        );
      case "rec":
        return make(
          { type: "rec", bindings: yield* this.#commas("in", () => this.#recRow()), body: yield* this.#after("in") },
          origin,
        );
      case "letrec":
      case "Rec":
        return make(
          {
            type: keyword === "Rec" ? "heap" : "letrec",
            bindings: yield* this.#rows("in", () => this.#name()),
            body: yield* this.#after("in"),
          },
          origin,
        );
      case "dlet":
      case "fmark":
        return make(
          { type: keyword, bindings: yield* this.#rows("in", () => this.#dynamic()), body: yield* this.#after("in") },
          origin,
        );
      case "set":
        return make({ type: "dset", name: this.#dynamic(), value: yield* this.#after("to") }, origin);
      case "reset":
        return make({ type: "reset", prompt: prompt(), body: yield* this.#after("in") }, origin);
      case "shift": {
        const named = prompt();
        this.tokens.expect("as");
        return make({ type: "shift", prompt: named, param: this.#name(), body: yield* this.#after("in") }, origin);
      }
      case "f-let":
        return make(
          { type: "f-let", ...(yield* this.#row(this.#name(), "=")), body: yield* this.#after("in") },
          origin,
        );
    }
  }
}
