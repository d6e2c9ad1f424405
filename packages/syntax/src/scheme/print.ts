import {
  fold,
  isFree,
  isLiteralData,
  operandsOfForm,
  quoteText,
  writeSymbol,
  writeValue,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { unhat } from "../lexical.js";
import { fill, flush, joined, line, type Piece, type Setting } from "../print/layout.js";
import { operandOf, simpleFormOf, type SimpleInScheme } from "../simple-forms.js";
import { isSchemeGlobal } from "./expand.js";
import { primitiveIsHidden } from "./globals.js";
import { defaultPrompt } from "./paper-forms.js";
import { isVariadic, takesAsWritten } from "./variadic.js";

const name = (text: string): string =>
  text.startsWith("^") || unhat(text) !== undefined ? quoteText(text, "|") : writeSymbol(text);
const dynamic = (text: string): string => `^${writeSymbol(text)}`;
const column = (items: readonly Piece[]): Piece[] =>
  joined(
    items.map((item) => [item]),
    flush,
  );
const spaced = (items: readonly Piece[]): Piece[] => items.flatMap((item) => [line, item]);

/** The most statements that are written as the applications that they are. */
const mostApplied = 100;

/** The elements of a list, and what it ends in. A marked pair is an end, so that it keeps its marks. */
export function spineOf(list: Term, marked: Term | undefined): { items: Term[]; tail: Term } {
  const items: Term[] = [];
  let tail = list;
  for (; tail.type === "pair" && (tail === list || tail !== marked); tail = tail.cdr) items.push(tail.car);
  return { items, tail };
}

function datum(node: Term): Piece[] {
  if (node.type !== "pair") return [writeValue(node, Infinity)];
  const { items, tail } = spineOf(node, undefined);
  const end = tail.type === "nil" ? [] : [" . ", ...datum(tail)];
  return [
    "(",
    ...joined(
      items.map((item) => [() => datum(item)]),
      fill,
    ),
    ...end,
    ")",
  ];
}

/**
 * How each node is written in Scheme, so that it reads back as the same node. With `curried`, an operator that is
 * passed as a value is written `#%+`, which keeps its own number of arguments.
 */
export function schemeNotation(
  { marked, variables, free, forms }: Setting,
  curried = false,
): (node: Term) => readonly Piece[] {
  // #%x is the built-in x wherever a variable or a declared form might shadow it.
  const isShadowed = (word: string): boolean => variables.has(word) || forms.has(word);
  const core = (word: string): string => (isShadowed(word) ? `#%${writeSymbol(word)}` : writeSymbol(word));
  const form = (keyword: string, head: readonly Piece[], rest: readonly Piece[]): Piece[] => [
    "(",
    keyword.startsWith("#%") ? keyword : core(keyword),
    ...head.flatMap((piece) => [" ", piece]),
    ...spaced(rest),
    ")",
  ];
  const row =
    (head: readonly string[], value: Term): Piece =>
    () => ["(", ...head.flatMap((word) => [word, " "]), value, ")"];
  const table =
    (rows: readonly Piece[]): Piece =>
    () => ["(", () => column(rows), ")"];
  const rows = (bindings: readonly Binding[], write = name): Piece =>
    table(bindings.map((b) => row([write(b.name)], b.value)));
  const quotable = new Map<Term, boolean>();
  const isData = (term: Term): boolean =>
    fold(
      term,
      (node, inner) =>
        node !== marked &&
        /^(int|ratio|float|char|bool|string|symbol|nil|pair)$/.test(node.type) &&
        inner.every(Boolean),
      quotable,
    );
  const quote = (node: Term): Piece[] =>
    isShadowed("quote") ? ["(#%quote ", ...datum(node), ")"] : ["'", ...datum(node)];

  /** The statement that a node begins with, and what follows it, if it is ((λ_.REST) M) or ((σx.REST) M). */
  function statementOf(node: Term): [statement: Piece, rest: Term] | undefined {
    if (node.type !== "app" || node === marked || node.fn === marked) return undefined;
    const { fn, arg } = node;
    if (fn.type === "lambda") return isFree(fn.param, fn.body) ? undefined : [arg, fn.body];
    if (fn.type !== "sigma" || fn.target.type !== "var" || free.has(fn.target.name)) return undefined;
    return [() => form("set!", [fn.target], [arg]), fn.body];
  }

  const inShortSequence = new Set<Term>();

  /** A `begin`, for a sequence so long that as applications it might nest past the readers' limit. */
  function longSequence(node: Term): Piece[] | undefined {
    if (inShortSequence.has(node)) return undefined;
    const [statements, rests]: [Piece[], Term[]] = [[], []];
    for (let next = statementOf(node); next; next = statementOf(next[1])) {
      statements.push(next[0]);
      rests.push(next[1]);
    }
    if (statements.length > mostApplied) return form("begin", [], [...statements, ...rests.slice(-1)]);
    for (const rest of rests) inShortSequence.add(rest);
    return undefined;
  }

  function application(node: Term): Piece[] {
    const args: Term[] = [];
    let fn = node;
    for (; fn.type === "app" && (fn === node || fn !== marked); fn = fn.fn) args.push(fn.arg);
    const [first, ...rest] = args.reverse();
    const isOperator = fn.type === "prim" && fn.args.length === 0 && fn !== marked && isVariadic(fn.name);
    const isPlain = fn.type === "prim" && takesAsWritten(fn.name, args.length) && !primitiveIsHidden(fn, free.size > 0);
    const head = fn.type === "prim" && isOperator ? (isPlain ? core(fn.name) : `#%${fn.name}`) : fn;
    if (fn.type !== "var" && fn.type !== "prim") return ["(", () => column([head, ...args]), ")"];
    return ["(", head, " ", first ?? "", ...spaced(rest), ")"];
  }

  return (node) => {
    switch (node.type) {
      case "var":
        return free.has(node.name) && (isSchemeGlobal(node.name) || forms.has(node.name))
          ? [`(#%var ${name(node.name)})`]
          : [name(node.name)];
      case "lambda": {
        const params = new Set<string>();
        let body: Term = node;
        for (
          ;
          body.type === "lambda" && !params.has(body.param) && (body === node || body !== marked);
          body = body.body
        )
          params.add(body.param);
        return form("lambda", [`(${[...params].map(name).join(" ")})`], [body]);
      }
      case "app":
        return longSequence(node) ?? application(node);
      case "if":
        return form("if", [node.test], [node.consequent, node.alternative]);
      case "let":
        return form(
          "#%sequential-let",
          [table(node.bindings.map((b) => row(b.name === undefined ? [] : [name(b.name)], b.value)))],
          [node.body],
        );
      case "letrec":
      case "heap":
        return form(node.type === "heap" ? "#%heap" : "letrec", [rows(node.bindings)], [node.body]);
      case "rec":
        return form(
          "rec",
          [
            table(
              node.bindings.map((b) => row([name(b.name), ...(b.size === undefined ? [] : [String(b.size)])], b.value)),
            ),
          ],
          [node.body],
        );
      case "int":
      case "ratio":
      case "float":
      case "char":
      case "bool":
      case "string":
        return datum(node);
      case "symbol":
      case "nil":
        return quote(node);
      case "void":
        return isShadowed("void") ? ["(#%void-value)"] : ["(void)"];
      case "pair": {
        if ((marked === undefined && isLiteralData(node)) || isData(node)) return quote(node);
        const { items, tail } = spineOf(node, marked);
        return form("#%pairs", [], [...items, tail]);
      }
      case "prim":
        if (node.args.length > 0 || node === marked) return form("#%partial", [name(node.name)], node.args);
        return [
          primitiveIsHidden(node, free.size > 0) || (curried && isVariadic(node.name))
            ? `#%${node.name}`
            : core(node.name),
        ];
      case "alloc":
      case "update":
        return [core(node.type)];
      case "sigma":
        return form("sigma", [() => ["(", node.target, ")"]], [node.body]);
      case "dvar":
        return [dynamic(node.name)];
      case "dlambda":
        return form("lambda", [`(${dynamic(node.param)})`], [node.body]);
      case "dlet":
      case "fmark":
        return form(node.type === "dlet" ? "dlet" : "#%fmark", [rows(node.bindings, dynamic)], [node.body]);
      case "reset":
        return node.prompt === defaultPrompt
          ? form("reset", [], [node.body])
          : form("reset-at", [name(node.prompt)], [node.body]);
      case "shift":
        return node.prompt === defaultPrompt
          ? form("shift", [name(node.param)], [node.body])
          : form("shift-at", [name(node.prompt), name(node.param)], [node.body]);
      case "record":
        return form(
          "record",
          [],
          node.fields.map((field) => row([name(field.name)], field.value)),
        );
      case "closure":
        return form("#%closure", [rows(node.env)], [node.code]);
      case "pop":
        return form("#%pop", node.name === undefined ? [] : [dynamic(node.name)], [node.body]);
      case "f-let":
        return form("#%f-let", [name(node.name)], [node.value, node.body]);
      case "env-lambda":
        return form("#%env-lambda", [`(${name(node.env)} ${name(node.param)})`], [node.body]);
      case "form": {
        const [first, ...rest] = operandsOfForm(node).map((part) => (typeof part === "string" ? name(part) : part));
        const word = /^\p{Sm}$/u.test(node.name) ? node.name : name(node.name);
        if (first === undefined && !variables.has(node.name)) return [word];
        const keyword = `${variables.has(node.name) ? "#%form " : ""}${word}`;
        return ["(", keyword, ...(first === undefined ? [] : [" ", first]), ...spaced(rest), ")"];
      }
      case "scope":
        return [node.body];
      default: {
        const spec = simpleFormOf.get(node.type satisfies SimpleInScheme);
        const operands = (spec?.slots ?? []).map((slot) => {
          const operand = operandOf(node, slot);
          return typeof operand === "object"
            ? operand
            : slot[1] === "dynamic"
              ? dynamic(String(operand))
              : typeof operand === "string"
                ? name(operand)
                : String(operand);
        });
        return form(spec?.scheme ?? node.type, operands.slice(0, 1), operands.slice(1));
      }
    }
  };
}
