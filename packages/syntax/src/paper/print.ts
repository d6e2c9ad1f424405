import { children, operandsOfForm, type Binding, type Term } from "@lamstep/terms/internal";
import { paperBinders } from "../keywords.js";
import { fill, flush, joined, late, line, soft, type Piece, type Setting } from "../print/layout.js";
import { isGlobal, primitiveIsHidden } from "../scheme/globals.js";
import { defaultPrompt } from "../scheme/paper-forms.js";
import { spineOf } from "../scheme/print.js";
import { operandOf, simpleFormOf, type SimpleOnPaper } from "../simple-forms.js";
import type { Style } from "./style.js";

/** How tightly a node holds together: a binder least, then an application, then a selection, then an atom. */
function tightness(node: Term): number {
  if (Object.hasOwn(paperBinders, node.type)) return 0;
  if (node.type === "select") return 2;
  if (node.type === "form") return node.parts.length > 0 ? 1 : 3;
  const form = simpleFormOf.get(node.type);
  const isPrefixed = form?.paper !== undefined && form.slots.length > 0;
  return node.type === "app" || node.type === "env-app" || node.type === "pop" || isPrefixed ? 1 : 3;
}

/** Whether a call starts with a name, so that its operands are indented. Those of any other line up with its operator. */
function isNamed(fn: Term): boolean {
  for (let i = 0; i < 20 && fn.type === "app"; i++) fn = fn.fn;
  return fn.type === "app" || tightness(fn) > 0;
}

/** How each node is written in paper notation. */
export function paperNotation(
  { marked, variables, free, forms }: Setting,
  style: Style,
): (node: Term) => readonly Piece[] {
  const s = (text: string): string => style.syntax(text);
  const name = (text: string): string => style.name(text, forms.has(text));
  const dynamic = (text: string): string => style.dynamic(text);
  const within = (node: Term, level: number): Piece[] =>
    (node === marked && style.marksEnclose) || tightness(node) >= level ? [node] : [s("("), node, s(")")];
  const row = (head: string, sign: string, value: Term): Piece[] => [head, s(sign), value];
  const commas = (items: readonly (readonly Piece[])[], gap: Piece = flush): Piece[] => joined(items, s(","), gap);
  const rows = (bindings: readonly Binding[], write = name, sign = " = "): Piece[][] =>
    bindings.map((b) => row(write(b.name), sign, b.value));
  const block = (keyword: string, items: readonly Piece[][], body: Term): Piece[] => [
    s(`${keyword} `),
    items.length === 0 ? s("ε") : () => commas(items),
    s(" in"),
    flush,
    body,
  ];
  const binder = (node: Term): [head: Piece[], body: Term] | undefined => {
    if (node.type === "lambda") return [[s("λ"), name(node.param), s(".")], node.body];
    if (node.type === "dlambda") return [[s("λ"), dynamic(node.param), s(".")], node.body];
    if (node.type === "env-lambda") return [[s("λ⟨"), name(node.env), s(", "), name(node.param), s("⟩.")], node.body];
    return node.type === "sigma" ? [[s("σ"), ...within(node.target, 3), s(".")], node.body] : undefined;
  };
  /** A run of binders stays on one line, and its body goes under it. */
  function abstraction(node: Term): Piece[] {
    const pieces: Piece[] = [];
    let body = node;
    for (let next = binder(node); next; next = body === marked ? undefined : binder(body)) {
      pieces.push(...next[0]);
      body = next[1];
    }
    pieces.push(soft, body);
    return pieces;
  }
  const prompt = (text: string): string => (text === defaultPrompt ? "" : name(text) + s(" "));

  return (node) => {
    switch (node.type) {
      case "var":
        return [style.name(node.name, forms.has(node.name) || (free.has(node.name) && isGlobal(node.name)))];
      case "lambda":
      case "dlambda":
      case "env-lambda":
      case "sigma":
        return abstraction(node);
      case "app":
        return [
          ...within(node.fn, node.fn.type === "app" ? 1 : 2),
          node.fn.type === "var" || node.fn.type === "prim"
            ? children(node.arg).length > 0
              ? late
              : s(" ")
            : isNamed(node.fn)
              ? line
              : flush,
          ...within(node.arg, 2),
        ];
      case "env-app":
        return [...within(node.fn, 2), line, s("⟨"), node.env, s(", "), node.arg, s("⟩")];
      case "if":
        return [s("if "), node.test, line, s("then "), node.consequent, line, s("else "), node.alternative];
      case "let":
        return block(
          "let",
          node.bindings.map((b) =>
            row(b.name === undefined ? s("_") : style.name(b.name, b.name === "_"), " = ", b.value),
          ),
          node.body,
        );
      case "letrec":
      case "heap":
        return block(node.type === "heap" ? "Rec" : "letrec", rows(node.bindings), node.body);
      case "rec":
        return block(
          "rec",
          node.bindings.map((b) => row(name(b.name), ` =[${b.size ?? "?"}] `, b.value)),
          node.body,
        );
      case "dlet":
      case "fmark":
        return block(node.type, rows(node.bindings, dynamic), node.body);
      case "f-let":
        return block("f-let", rows([node]), node.body);
      case "int":
      case "ratio":
      case "float":
      case "char":
      case "bool":
      case "string":
      case "symbol":
        return [style.literal(node)];
      case "nil":
        return [s("[]")];
      case "void":
        return [s("()")];
      case "pair": {
        const { items, tail } = spineOf(node, marked);
        const end = tail.type === "nil" && tail !== marked ? [] : [s(" | "), tail];
        return [
          s("["),
          ...commas(
            items.map((item) => [item]),
            fill,
          ),
          ...end,
          s("]"),
        ];
      }
      case "prim": {
        if (forms.has(node.name)) return [name(node.name), s("‹"), ...commas(node.args.map((arg) => [arg])), s("›")];
        const args = node.args.length === 0 ? [] : [s("‹"), ...commas(node.args.map((arg) => [arg])), s("›")];
        return [
          style.primitive(node.name, variables.has(node.name) || primitiveIsHidden(node, free.size > 0)),
          ...args,
        ];
      }
      case "alloc":
      case "update":
        return [style.primitive(node.type, variables.has(node.type))];
      case "dvar":
        return [dynamic(node.name)];
      case "dset":
        return [s("set "), dynamic(node.name), s(" to "), node.value];
      case "reset":
        return [s("reset "), prompt(node.prompt), s("in"), line, node.body];
      case "shift":
        return [s("shift "), prompt(node.prompt), s("as "), name(node.param), s(" in"), line, node.body];
      case "record":
        return [s("{"), ...commas(rows(node.fields)), s("}")];
      case "select":
        return [...within(node.record, 2), s("."), name(node.field)];
      case "location":
        return [s(`@${node.index}`)];
      case "labelled":
        return [...within(node.value, node.value.type === "labelled" ? 4 : 3), style.label(node.label)];
      case "closure":
        return [
          s("⟨"),
          node.code,
          s(" | "),
          ...(node.env.length === 0 ? [s("∅")] : commas(rows(node.env, name, " ↦ "), fill)),
          s("⟩"),
        ];
      case "pop":
        return [
          s("pop"),
          ...(node.name === undefined ? [] : [s("‹"), dynamic(node.name), s("›")]),
          s(" "),
          ...within(node.body, 2),
        ];
      case "form": {
        const operands = operandsOfForm(node).map((part) =>
          typeof part === "string" ? [name(part)] : within(part, 2),
        );
        return [style.keyword(node.name), ...operands.flatMap((operand, i) => [i === 0 ? s(" ") : line, ...operand])];
      }
      case "scope":
        return [node.body];
      default: {
        const form = simpleFormOf.get(node.type satisfies SimpleOnPaper);
        const operands = (form?.slots ?? []).map((slot) => {
          const operand = operandOf(node, slot);
          return typeof operand === "object"
            ? within(operand, 2)
            : [(slot[1] === "dynamic" ? dynamic : name)(String(operand))];
        });
        return [
          s(form?.paper ?? node.type),
          ...operands.flatMap((operand, i) => [i === 0 ? s(" ") : line, ...operand]),
        ];
      }
    }
  };
}
