// What evaluation leaves of a form once it no longer matches its template, and the forms that only machines make.
import { simpleFormOf, operandOf } from "@lamstep/syntax/internal";
import {
  at,
  each,
  originOf,
  writeSymbol,
  type Binding,
  type Deep,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { isArgument, writeBody } from "./bodies.js";
import { form, list, word, type Code } from "./code.js";
import { isAbstraction } from "./outline.js";
import { takesList } from "./everyday.js";
import { isLibrary, isSamePlace } from "./spans.js";
import { headOf, itemsOf, stemOf } from "./text.js";
import { bodyOf, operandsIf, parametersOf } from "./values.js";
import type { Place, Writer } from "./writer.js";

type Maybe = Deep<Code | undefined, Code>;

/** The forms of a file, or else the one expression. */
const forms = (code: Code): readonly Code[] =>
  "items" in code && code.open + code.close === "" && !code.redex ? code.items : [code];

function* writeLet(w: Writer, fn: TermOf<"lambda" | "dlambda">, args: readonly Term[]): Maybe {
  const { outline } = w.scene;
  const datum = outline.datumOf(fn);
  const keyword = headOf(datum);
  const { names, body } = parametersOf(w, fn, args.length);
  const rest = w.plain(body);
  if (
    !outline.names.has(outline.parameterOf(fn)?.chain[outline.parameterOf(fn)?.position ?? 0]?.param ?? "") &&
    fn.type === "lambda"
  ) {
    // The first operand of an or is given a name that the user never sees.
    const isEither = rest.type === "if" && rest.consequent.type === "var" && rest.consequent.name === fn.param;
    if (!isEither || args.length > 1) return undefined;
    const [first, others] = [yield w.expression(at(args, 0)), yield w.expression(rest.alternative)];
    return form("or", first, ...(operandsIf(w, "or", others) ?? [others]));
  }
  const { chain = [], position = 0 } = outline.parameterOf(fn) ?? {};
  if (args.length !== chain.length - position) return undefined;
  const values = yield* each(args, (arg) =>
    w.expression(arg, {
      inFull:
        outline.datumOf(outline.parameterOf(arg) ? arg : fn) !== datum &&
        outline.parentOf(outline.parentOf(outline.parentOf(outline.datumOf(arg)))) === datum,
    }),
  );
  const rows = values.map((value, i) => form(names[i] ?? "_", value));
  const inside = yield* bodyOf(w, body);
  const [more, ...inner] = (keyword === "let*" && inside.length === 1 && operandsIf(w, keyword, at(inside, 0))) || [];
  if (more && "items" in more) return form(keyword, list([...rows, ...more.items]), ...inner);
  return form(keyword === "let*" ? keyword : "let", list(rows), ...inside);
}

/** A call of a function that takes a list, once that list is a value. */
function* writeListCall(w: Writer, fn: Term, [given, ...more]: readonly Term[]): Maybe {
  const args: Term[] = [];
  const look = (term: Term): Term => w.scene.memory.cellOf(w.plain(term))?.content ?? w.plain(term);
  let rest = given && look(given);
  for (; rest?.type === "pair"; rest = look(rest.cdr)) args.push(rest.car);
  return rest?.type === "nil" && more.length === 0
    ? form(...(yield* each([fn, ...args], (part) => w.expression(part))))
    : undefined;
}

function* writeCall(w: Writer, node: TermOf<"app">): Maybe {
  const { outline, loaded } = w.scene;
  if (isLibrary(node) && !w.isCallback(node)) return undefined;
  const origin = originOf(node);
  const args: Term[] = [];
  let [head, raw]: [Term, Term] = [node, node];
  while (
    head.type === "app" &&
    (head === node || head.fn.type !== "sigma") &&
    (!origin || !originOf(head) || isSamePlace(head, node))
  ) {
    args.unshift(head.arg);
    head = w.plain((raw = head.fn));
  }
  for (let inner = head; inner.type === "rec"; inner = w.plain(inner.body))
    if (loaded.isAdded(inner.body)) return undefined;
  const datum = outline.datumOf(node);
  // What a function does with its list of arguments has the function's own origin.
  if (datum && outline.opened.has(datum) && !takesList(head)) return undefined;
  const callee = w.scene.memory.cellOf(head)?.content ?? head;
  if (takesList(w.plain(callee))) return yield* writeListCall(w, raw, args);
  const isFunction = isAbstraction(head) && outline.isFunction(head);
  // The thunk that call/cc leaves to be called outside its prompt.
  if (head.type === "lambda" && isLibrary(head) && stemOf(head.param) === "_" && !outline.parameterOf(head)?.name)
    return undefined;
  if (isAbstraction(head) && !isFunction) {
    if (loaded.isAdded(head) || isLibrary(head)) return undefined;
    if (originOf(head)) return yield* writeLet(w, head, args);
  }
  const name = head.type === "prim" ? head.name : (outline.parameterOf(head)?.name ?? "");
  if (name.startsWith("%") && !isLibrary(node) && outline.spelling(name) === undefined) {
    // A call with another number of arguments goes to a function of the library that has no name of its own.
    const isWhole = name.startsWith(`%${headOf(datum)}-`) && itemsOf(datum).length === args.length + 1;
    return isWhole ? form(headOf(datum), ...(yield* each(args, (arg) => w.expression(arg)))) : undefined;
  }
  if (headOf(datum) === "do" || outline.clauseOf(datum) === "case") return undefined;
  // On λσ a read or an assignment swallows a call one argument at a time.
  const isPart = args.length < itemsOf(datum).length - 1 && (head.type !== "prim" || args.length === 1) && name !== "";
  w.hidden ||= isPart && w.scene.machine === "lambda-sigma" && outline.parameterOf(head)?.chain.length !== args.length;
  const places =
    itemsOf(datum).length === args.length + 1 && outline.isExpression(at([datum], 0) ?? at(itemsOf(datum), 0))
      ? itemsOf(datum)
      : [];
  const operator = yield w.expression(raw, { datum: places[0] });
  const [only] = args;
  const takesNone =
    itemsOf(datum).length === 1 || (isAbstraction(head) && parametersOf(w, head).names[0] === undefined);
  if (only && args.length === 1 && takesNone && w.plain(only).type === "void") return form(operator);
  const operands: Code[] = [];
  for (const [i, arg] of args.entries()) {
    // (+ a b c) is (+ (+ a b) c), and what is left of it may have any number of operands.
    const inner = i === 0 && datum && itemsOf(datum).length > 3 ? w.plain(arg) : undefined;
    const isFold = inner?.type === "app" && outline.datumOf(inner) === datum;
    const code = (isFold && (yield* writeCall(w, inner))) || (yield w.expression(arg, { datum: places[i + 1] }));
    operands.push(...(isFold && "items" in code ? code.items.slice(1) : [code]));
  }
  return form(operator, ...operands);
}

function* writeIf(w: Writer, node: TermOf<"if">): Maybe {
  const { outline } = w.scene;
  const datum = outline.datumOf(node);
  const keyword = outline.clauseOf(datum) ?? headOf(datum);
  const isVoid = (term: Term): boolean => term.type === "void" && !originOf(term);
  if (keyword === "cond" && itemsOf(datum).length > 1) {
    const clauses: Code[] = [];
    let [rest, raw]: [Term, Term] = [node, node];
    while (
      rest.type === "if" &&
      outline.parentOf(outline.datumOf(rest)) === outline.parentOf(datum) &&
      (w.left > 0 || clauses.length === 0)
    ) {
      const clause = outline.datumOf(rest);
      const items = [
        yield w.expression(rest.test, { datum: itemsOf(clause)[0] }),
        ...(yield* bodyOf(w, rest.consequent)),
      ];
      clauses.push(outline.source.text[clause?.origin.offset ?? 0] === "[" ? list(items, "[", "]") : list(items));
      rest = w.plain((raw = rest.alternative));
    }
    return form("cond", ...clauses, ...(isVoid(rest) ? [] : [form("else", ...(yield* bodyOf(w, raw)))]));
  }
  if (datum ? !/^(if|when|unless|do|and|or|cond)$/.test(keyword) : isLibrary(node) || w.scene.loaded.isChoice(node))
    return undefined;
  const test = yield w.expression(node.test);
  if (keyword === "and" || keyword === "or" || keyword === "cond") {
    const [connective, others] = keyword === "and" ? ["and", node.consequent] : ["or", node.alternative];
    const rest = yield w.expression(others);
    return form(connective, test, ...(operandsIf(w, connective, rest) ?? [rest]));
  }
  const consequent = yield w.expression(node.consequent);
  return form("if", test, consequent, ...(isVoid(node.alternative) ? [] : [yield w.expression(node.alternative)]));
}

/** A parameter goes by its plain name, and any other dynamic variable has its ^. */
export function dynamicName(w: Writer, name: string): string {
  const { outline } = w.scene;
  const isParameter = !outline.names.has(`^${name}`) && outline.names.has("make-parameter") && outline.has(name);
  return isParameter ? writeSymbol(outline.names.has(name) ? name : stemOf(name)) : `^${writeSymbol(name)}`;
}

function* rowsOf(w: Writer, bindings: readonly Binding[]): Deep<Code> {
  const values = yield* each(bindings, ({ value }) => w.expression(value));
  return list(values.map((value, i) => form(dynamicName(w, at(bindings, i).name), value)));
}

/** The `rec` that a call makes on λ∘, with the arguments that the code after it is seen to use. */
function* writeArguments(w: Writer, node: TermOf<"rec">, place: Place): Deep<Code> {
  const cells = node.bindings.map(({ name, value }) => w.scene.memory.define(name, value));
  for (const { key } of cells) w.mentioned.delete(key);
  const body = yield w.expression(node.body, place);
  const used = cells.filter(({ key }) => w.mentioned.has(key));
  const values = yield* each(used, ({ content }) => w.expression(content));
  return used.length === 0
    ? body
    : form("rec", list(values.map((value, i) => form(at(used, i).label ?? "", value))), body);
}

/** A term that is neither a value nor as its template has it. Undefined if the user did not write it. */
export function* writeForm(w: Writer, node: Term, place: Place): Maybe {
  const body = yield* writeBody(w, node, place);
  if (body || (isLibrary(node) && node.type !== "app")) return body;
  if ((node.type === "dvar" || node.type === "dset") && w.scene.hasStore && w.scene.outline.isStore(node.name))
    return undefined;
  switch (node.type) {
    case "app":
      return yield* writeCall(w, node);
    case "if":
      return yield* writeIf(w, node);
    case "rec":
      return isArgument(w, node) ? yield writeArguments(w, node, place) : undefined;
    case "sigma":
      return form("sigma", form(yield w.expression(node.target)), ...(yield* bodyOf(w, node.body)));
    case "dvar":
      return dynamicName(w, node.name).startsWith("^")
        ? word(dynamicName(w, node.name))
        : form(dynamicName(w, node.name));
    case "dset": {
      const name = dynamicName(w, node.name);
      return form(...(name.startsWith("^") ? ["dset!"] : []), name, yield w.expression(node.value));
    }
    case "dlet":
    case "fmark": {
      const isPlain = node.bindings.every(({ name }) => !dynamicName(w, name).startsWith("^"));
      const keyword = node.type === "dlet" && isPlain && !place.isTask ? "parameterize" : node.type;
      if (node.bindings.length === 0 && node.type === "dlet")
        return yield w.expression(node.body, { isFile: place.isTask });
      if (place.isTask)
        return form(keyword, yield rowsOf(w, node.bindings), ...forms(yield w.expression(node.body, { isFile: true })));
      return form(keyword, yield rowsOf(w, node.bindings), ...(yield* bodyOf(w, node.body)));
    }
    case "pop":
      return form(
        "pop",
        ...(node.name === undefined ? [] : [dynamicName(w, node.name)]),
        ...forms(yield w.expression(node.body, { isFile: place.isFile })),
      );
    case "reset":
    case "shift": {
      const isDefault = node.prompt === "default";
      if (!isDefault && !w.scene.outline.names.has(node.prompt)) return undefined;
      const head = [
        ...(isDefault ? [node.type] : [`${node.type}-at`, writeSymbol(node.prompt)]),
        ...(node.type === "shift" ? [writeSymbol(node.param)] : []),
      ];
      return form(...head, ...(yield* bodyOf(w, node.body)));
    }
    case "delabel":
      return form("𝒟", yield w.expression(node.target), yield w.expression(node.consumer));
    case "hole":
      return word("□");
    case "error":
      return word("error");
    default: {
      const simple = simpleFormOf.get(node.type);
      if (simple === undefined || simple.scheme.startsWith("#%")) return undefined;
      const items: (Code | string)[] = [simple.scheme];
      for (const slot of simple.slots) {
        const operand = operandOf(node, slot);
        if (typeof operand === "object") items.push(yield w.expression(operand));
        else items.push(slot[1] === "dynamic" ? dynamicName(w, String(operand)) : writeSymbol(String(operand)));
      }
      return form(...items);
    }
  }
}
