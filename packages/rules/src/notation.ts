// Reads the text of a machine into statements, with no regard to what the words mean.

export type Expr =
  | { readonly kind: "word"; readonly text: string }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Expr[] }
  | { readonly kind: "call"; readonly name: string; readonly items: readonly Expr[] }
  | { readonly kind: "plug"; readonly context: Expr; readonly inner: Expr }
  | { readonly kind: "substitution"; readonly body: Expr; readonly variable: Expr; readonly value: Expr };

export type Condition<T = Expr> =
  | { readonly kind: "=" | "≠"; readonly left: T; readonly right: T }
  | { readonly kind: "fresh" | "holds"; readonly left: T }
  | { readonly kind: "not"; readonly condition: Condition<T> };

/** A mistake in the text of a machine. Its message says where, so the command line adds nothing. */
export class RuleError extends Error {
  override readonly name = "RuleError";
}

/** Where a statement is, and how it is shown. */
export interface Line {
  readonly text: string;
  /** Its comment. */
  readonly description: string;
  /** An error that names it. */
  wrong(reason: string): Error;
}

export interface Production extends Line {
  readonly kind: "production";
  readonly names: readonly string[];
  readonly alternatives: readonly Expr[];
}

export interface Binding extends Line {
  readonly kind: "binding";
  readonly form: Expr;
  readonly binds: Readonly<Record<string, string[]>>;
}

/** A case of a rule, or an equation of a function. */
export interface Clause<T = Expr> extends Line {
  readonly kind: "rule" | "equation";
  readonly name: string;
  readonly left: readonly T[];
  readonly right: T;
  readonly conditions: readonly Condition<T>[];
}

export type Statement = Production | Binding | Clause;

const token = /("(?:[^"\\]|\\.)*"|'\(\)|\[ ?\]|::?=|--?>|!=|[()[\]{}⟨⟩,|→↦≠"]|(?:(?!::?=|!=)[^\s()[\]{}⟨⟩,|→↦≠"])+)/u;
const labelled = /^([^\s:("]+):(?![:=])\s*(.*)/;
const commented = /^((?:"(?:[^"\\]|\\.)*"|[^;])*);*(.*)$/;

const spellings: Readonly<Record<string, string>> = {
  "->": "→",
  "-->": "→",
  "↦": "→",
  "!=": "≠",
  "{": "⟨",
  "}": "⟩",
  "□": "[]",
  "[ ]": "[]",
  hole: "[]",
  "variable-not-otherwise-mentioned": "variable",
  "...": "…",
  lambda: "λ",
  delta: "δ",
};

/** Each sign has one spelling, and so has each metavariable: M1 and M_1 are M₁, and M' is M′. */
function spelt(text: string): string {
  if (Object.hasOwn(spellings, text)) return spellings[text] ?? text;
  if (/^["']/.test(text)) return text;
  const small = (digits: string): string => digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));
  return text
    .replaceAll("'", "′")
    .replace(/^(\p{L})_?(\d+)(?=′*$)/u, (_, letter: string, digits: string) => letter + small(digits));
}

/** Habits from papers and from Redex, and what is written here instead. */
const advice: readonly (readonly [RegExp, string])[] = [
  [/[λ\\] ?[^\s()]*\.|λ[^\s(]/u, "a function is written (λ x M)"],
  [/(^|\s)<[^\s=][^<>]*,[^<>]*>/, "a state is written ⟨M, K⟩ or {M, K}"],
  [/\p{L}[′₀-₉]* ?\/ ?\p{L}[′₀-₉]*[\]⟩]/u, "substitution is written M[x := V]"],
  [/:=[^[\]]*,[^[\]]*:=/, "substitutions come one at a time, as in M[x := V][y := W]"],
  [/\( →/, "an arrow cannot name a form: write a word, as in (arrow τ τ)"],
  [/where.*→/, "a rule has no premises: write a context, or a function"],
  [/[∈∉]/, "write free(x, M) or not free(x, M)"],
  [/→.*\s(when|if|and|side-condition)\s(?![^([]*[)\]])/, "conditions come after where, with commas between them"],
];

const signs = ["→", "=", "≠", "|", "where", "fresh", "binds"];

class Reader {
  /** Each token, and whether it touches the one before. */
  readonly #tokens: { readonly text: string; readonly touches: boolean }[];
  readonly #wrong: Line["wrong"];

  constructor(pieces: readonly string[], wrong: Line["wrong"]) {
    this.#tokens = pieces.flatMap((text, i) => (i % 2 ? { text, touches: pieces[i - 1] === "" } : [])).reverse();
    this.#wrong = wrong;
  }

  get next(): string | undefined {
    return this.#tokens.at(-1)?.text;
  }

  accept(text: string, touching = false): boolean {
    const found = this.next === text && (!touching || this.#tokens.at(-1)?.touches === true);
    if (found) this.#tokens.pop();
    return found;
  }

  expected(what: string): Error {
    return this.#wrong(`expected ${what}, but found ${this.next ?? "the end"}`);
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(text);
  }

  word(): string {
    const text = this.next;
    if (text === undefined || /^[()[\]⟨⟩,|→≠"]$/.test(text)) throw this.expected("a term");
    this.#tokens.pop();
    return text;
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  #items(stops: readonly string[]): [Expr, ...Expr[]] {
    const items: [Expr, ...Expr[]] = [this.#operand()];
    while (this.next !== undefined && ![",", ")", "]", "⟩", ...stops].includes(this.next)) items.push(this.#operand());
    return items;
  }

  /** Where it is clear, a list needs no brackets: E[M N]. */
  expr(stops: readonly string[] = signs): Expr {
    const items = this.#items(stops);
    return items.length === 1 ? items[0] : this.#list(items);
  }

  /** Redex's in-hole and substitute mean what they do there. */
  #list(items: readonly [Expr, ...Expr[]]): Expr {
    const [first, a, b, c, more] = items;
    const isWord = (item: Expr, text: string): boolean => item.kind === "word" && item.text === text;
    if (items.some((item) => isWord(item, "…")))
      throw this.#wrong("there are no ellipses: write a sequence as nested forms, such as (bind x V ρ)");
    if (isWord(first, "in-hole") && a && b && !c) return { kind: "plug", context: a, inner: b };
    if (isWord(first, "substitute") && a && b && c && !more)
      return { kind: "substitution", body: a, variable: b, value: c };
    return { kind: "list", items };
  }

  #closed<T>(result: T, closer: string): T {
    this.expect(closer);
    return result;
  }

  #operand(): Expr {
    const commas = (closer: string): Expr[] =>
      this.#closed(
        this.separated(",", () => this.expr([])),
        closer,
      );
    let expr: Expr;
    if (this.accept("(")) expr = this.#list(this.#closed(this.#items([]), ")"));
    else if (this.accept("⟨")) expr = { kind: "tuple", items: commas("⟩") };
    else {
      const text = this.word();
      expr = this.accept("(", true) ? { kind: "call", name: text, items: commas(")") } : { kind: "word", text };
    }
    while (this.accept("[", true)) {
      const inner = this.expr([":=", "→"]);
      expr =
        this.accept(":=") || this.accept("→")
          ? { kind: "substitution", body: expr, variable: inner, value: this.expr([]) }
          : { kind: "plug", context: expr, inner };
      this.expect("]");
    }
    return expr;
  }

  #condition(): Condition {
    if (this.accept("not")) return { kind: "not", condition: this.#condition() };
    const left = this.expr();
    if (this.accept("≠")) return { kind: "≠", left, right: this.expr() };
    if (this.accept("=")) {
      const right = this.expr();
      return left.kind === "call" ? { kind: "=", left: right, right: left } : { kind: "=", left, right };
    }
    // A term such as (< n 1) is not run, and it is not #f.
    if (left.kind !== "call" && left.kind !== "word")
      throw this.#wrong("a condition is an equation or a call, such as M ≠ N, f(M) or δ(<, n, 1)");
    return { kind: this.accept("fresh") ? "fresh" : "holds", left };
  }

  conditions(): Condition[] {
    return this.accept("where") ? this.separated(",", () => this.#condition()) : [];
  }
}

function body(reader: Reader, line: Line, label: string | undefined): Statement {
  if (label !== undefined) {
    const left = reader.expr();
    if (label !== "answer" && reader.next !== "→") throw reader.expected("→");
    const right = reader.accept("→") ? reader.expr() : left;
    return { ...line, kind: "rule", name: label, left: [left], right, conditions: reader.conditions() };
  }
  if (/^[^("]*::=/.test(line.text)) {
    const names = reader.separated(",", () => reader.word());
    reader.expect("::=");
    const all = reader.separated("|", () => reader.expr());
    const alternatives = all.filter((expr) => expr.kind !== "word" || expr.text !== "…");
    return { ...line, kind: "production", names, alternatives };
  }
  const first = reader.expr();
  if (first.kind === "call" && reader.accept("=")) {
    const right = reader.expr();
    return { ...line, kind: "equation", name: first.name, left: first.items, right, conditions: reader.conditions() };
  }
  if (!reader.accept("binds"))
    throw line.wrong('expected "M ::= …", "name: … → …", "f(…) = …" or "(form x M) binds x in M"');
  const binds = Object.create(null) as Record<string, string[]>;
  reader.separated(",", () => {
    const binder = reader.word();
    reader.expect("in");
    binds[binder] = [...(binds[binder] ?? []), ...reader.separated("and", () => reader.word())];
  });
  if (first.kind !== "list" || first.items.some(({ kind }) => kind !== "word"))
    throw line.wrong("the parts of a form have no brackets of their own, as in (let x M N)");
  return { ...line, kind: "binding", form: first, binds };
}

function statement(id: string, code: string, description: string): Statement {
  const [, label, rest = code] = labelled.exec(code) ?? [];
  const place = label === undefined ? "" : /^(load|answer)$/.test(label) ? `in ${label}, ` : `in the rule ${label}, `;
  const pieces = rest.split(token).map((piece, i) => (i % 2 ? spelt(piece) : piece && " "));
  const spaced = (piece: string, i: number): string =>
    /^(→|\||::?=|≠)$/.test(piece) ? `${pieces[i - 1] ? "" : " "}${piece}${pieces[i + 1] ? "" : " "}` : piece;
  const text = pieces.map(spaced).join("");
  const hint = advice.find(([habit]) => habit.test(text.replace(/"(?:[^"\\]|\\.)*"/g, "")))?.[1];
  const wrong = (reason: string): Error =>
    new RuleError(`${id}: ${place}${reason}\n  ${code}${hint ? `\n  Here, ${hint}.` : ""}`);
  const reader = new Reader(pieces, wrong);
  const result = body(reader, { text, description, wrong }, label);
  if (reader.next !== undefined) throw reader.expected("the end");
  return result;
}

/** A statement has a line of its own, and goes on over those that start with |, → or where, or close its brackets. */
export function statementsOf(id: string, text: string): Statement[] {
  const gathered: { code: string; description: string }[] = [];
  const isOpen = (code: string): boolean =>
    code.split(/[([{⟨]/).length > code.split(/[)\]}⟩]/).length || /(,|→|->|=|\||\bwhere)$/.test(code);
  for (const line of text.normalize().split(/\r?\n/)) {
    const [code = "", description = ""] = (commented.exec(line)?.slice(1) ?? []).map((part) => part.trim());
    const last = gathered.at(-1);
    if (code === "") continue;
    const isLabelled = labelled.test(code);
    if (last && !isLabelled && (/^(\||→|↦|--?>|where\b)/.test(code) || isOpen(last.code))) {
      last.code += ` ${code}`;
      last.description = `${last.description} ${description}`.trim();
    } else gathered.push({ code, description });
  }
  return gathered.map(({ code, description }) => statement(id, code, description));
}
