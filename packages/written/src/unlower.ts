// Undoes lowering, one node at a time: each function here knows the shape that one pass gives a form, and the shapes
// that the machine's steps turn that into.
import {
  app,
  apps,
  at,
  dynamicLet,
  isFree,
  isValue,
  lambda,
  letIn,
  make,
  originOf,
  pair,
  substitute,
  substituteAll,
  variable,
  voidValue,
  type Binding,
  type Term,
  type TermOf,
} from "@lamstep/terms/internal";
import { inOrder, isAdded, operandsOf, prompted, withoutIdentity, withoutStore } from "./everyday.js";
import { asException } from "./handlers.js";
import type { Loaded } from "./loaded.js";
import type { Memory } from "./memory.js";
import { isAbstraction, keyOf, type Abstraction, type Outline } from "./outline.js";
import { isLibrary, isSamePlace } from "./spans.js";
import { headOf, stemOf } from "./text.js";
import type { Scene } from "./writer.js";

const isIdentity = (term: Term): boolean => isAdded(term) && term.body.type === "var" && term.body.name === term.param;

/** The F of λx.F (λv.x x v). */
function halfOf(term: Term): Term | undefined {
  if (!isAdded(term) || term.body.type !== "app" || !isAdded(term.body.arg)) return undefined;
  const call = term.body.arg.body;
  return call.type === "app" && call.fn.type === "app" && call.fn.fn.type === "var" && call.fn.fn.name === term.param
    ? term.body.fn
    : undefined;
}

/** The F of a term that is the fixed point of F, at any stage of being unrolled. */
function functionalOf(term: Term): Term | undefined {
  if (isAdded(term) && term.body.type === "app" && term.body.fn.type === "app") return halfOf(term.body.fn.fn);
  if (term.type !== "app" || originOf(term)) return undefined;
  if (isAdded(term.fn) && term.fn.body.type === "app" && halfOf(term.fn.body.fn)?.type === "var") return term.arg;
  if (term.arg.type === "lambda" && functionalOf(term.arg) === term.fn) return term.fn;
  return halfOf(term.fn);
}

/** A member of a group of mutually recursive definitions, from the function that chooses among them. */
function memberOf(group: Term, position: number): Term | undefined {
  const F = functionalOf(group);
  const chooser = F?.type === "lambda" ? F.body : group;
  if (!isAdded(chooser) || chooser.body.type !== "app" || chooser.body.fn.type !== "app") return undefined;
  let table = chooser.body.fn.fn;
  while (isAdded(table) && stemOf(table.param) === "i") {
    const { body } = table;
    const isBelow =
      body.type === "if" && body.test.type === "app" && body.test.arg.type === "int" && position < body.test.arg.value;
    const branch = body.type !== "if" ? body : isBelow ? body.consequent : body.alternative;
    table = branch.type === "app" ? branch.fn : branch;
  }
  return isAdded(table) && stemOf(table.param) === "group" ? substitute(table.body, table.param, group) : undefined;
}

const definitions = (bindings: readonly Binding[], body: Term): Term => make({ type: "letrec", bindings, body });

export class Unlowering {
  /** How often a node on the way to the redex has been looked at. */
  touches = 0;
  /** The functions that were closures. */
  readonly closures = new WeakSet<Term>();
  /** For a function by name that was made to stand before its first arguments, the partial application that it is from. */
  readonly partials = new WeakMap<Term, Abstraction>();
  /** The keys of the cells that hold those arguments. */
  readonly passed = new Set<string>();
  readonly #known = new Map<Term, Term>();
  readonly #outline: Outline;
  readonly #loaded: Loaded;
  readonly #memory: Memory;
  readonly #spine: Set<Term>;
  readonly #bubbles: boolean;
  readonly #hasStore: boolean;

  constructor({ machine, outline, loaded, memory, spine, hasStore }: Scene) {
    this.#hasStore = hasStore;
    this.#bubbles = machine === "lambda-sigma";
    [this.#outline, this.#loaded, this.#memory, this.#spine] = [outline, loaded, memory, spine];
  }

  /** The same term with a root that the expander could have made, or that is one of the machine's own forms. */
  plain(term: Term): Term {
    // A cell of λ∘ may be another's name, and nothing else takes more than a few rounds.
    for (let rounds = 0; rounds < 1000; rounds++) {
      if (this.#spine.has(term)) this.touches++;
      const next = this.#known.get(term) ?? this.#undo(term) ?? term;
      this.#known.set(term, next);
      if (next === term) break;
      // These are made afresh here, and so take the place of the node on the way to the redex.
      if (this.#spine.has(term) && /^(letrec|rec|dlet)$/.test(next.type)) this.#spine.add(next);
      term = next;
    }
    return term;
  }

  #undo(term: Term): Term | undefined {
    const cell = this.#memory.cellOf(term);
    if (cell)
      return cell.content.type === "undefined" ? variable(cell.content.name) : cell.label ? undefined : cell.content;
    const stored = this.#hasStore ? withoutStore(term) : undefined;
    if (stored) return stored;
    const origin = originOf(term);
    switch (term.type) {
      case "closure": {
        const code = make<Term["type"]>(
          {
            ...substituteAll(
              term.code,
              term.env.map(({ name, value }) => [name, value]),
            ),
          },
          originOf(term.code),
        );
        this.closures.add(code);
        return code;
      }
      case "delabel": {
        const read = this.#memory.cellOf(term.target);
        if (isIdentity(term.consumer)) return term.target;
        return read && read.label === undefined ? app(term.consumer, read.content) : undefined;
      }
      case "prim":
        return term.args.length > 0 ? apps(make({ ...term, args: [] }), term.args) : undefined;
      case "lambda":
      case "dlambda":
        return this.#fixedPoint(term) ?? this.#dynamicFunction(term) ?? this.#partial(term);
      case "app":
        return (
          this.#fixedPoint(term) ?? this.#data(term) ?? asException(term, this.#outline) ?? this.#application(term)
        );
      case "let":
        return this.#allocations(term);
      case "rec": {
        // On λ∘ the first arguments of a call wait in a `rec` round the rest of the function.
        const { name, position } = this.#outline.parameterOf(term.body) ?? {};
        if (
          !origin &&
          name !== undefined &&
          position &&
          term.bindings.length === 1 &&
          isValue(at(term.bindings, 0).value)
        ) {
          this.#memory.define(at(term.bindings, 0).name, at(term.bindings, 0).value);
          return term.body;
        }
        // The fields of a record on λ∘ must be variables.
        const fields = term.bindings.filter(({ name }) => /^v\d/.test(name) && !this.#outline.has(name));
        if (fields.length === 0) return undefined;
        const values = fields.map(({ name, value }) => [name, value] as const);
        const rest = term.bindings.filter((binding) => !fields.includes(binding));
        const bindings = rest.map((binding) => ({ ...binding, value: substituteAll(binding.value, values) }));
        const body = substituteAll(term.body, values);
        return rest.length === 0 ? body : make({ type: "rec", bindings, body }, origin);
      }
      // A definition whose size is unknown is kept in a record of one field.
      case "record":
        return !origin && term.fields[0]?.name === "value" && !this.#outline.has("record")
          ? term.fields[0].value
          : undefined;
      case "select":
        return term.field === "value" && headOf(this.#outline.datumOf(term)) !== "select" ? term.record : undefined;
      case "dlet":
        return asException(term, this.#outline) ?? this.#bindings(term);
      case "reset":
        return this.#figure4(term);
      case "shift":
        return this.#lookup(term);
      default:
        return undefined;
    }
  }

  #fixedPoint(term: Term): Term | undefined {
    const F = functionalOf(term);
    if (F?.type === "lambda" && !isAdded(F.body)) return F.body;
    return term.type === "app" && term.arg.type === "int" && !originOf(term)
      ? memberOf(term.fn, Number(term.arg.value))
      : undefined;
  }

  /** λy.dlet x̂ = y in M is λx̂.M. */
  #dynamicFunction(fn: Abstraction): Term | undefined {
    if (fn.type !== "lambda" || stemOf(fn.param) !== "y" || !originOf(fn) || this.#outline.parameterOf(fn))
      return undefined;
    const body = this.plain(fn.body);
    const [first, ...rest] = body.type === "dlet" ? body.bindings : [];
    if (body.type !== "dlet" || first?.value.type !== "var" || first.value.name !== fn.param) return undefined;
    const inner = rest.length > 0 ? make({ ...body, bindings: rest }) : body.body;
    return make({ type: "dlambda", param: first.name, body: inner }, originOf(fn));
  }

  /** A function with a name that has had some of its arguments is a call of it. */
  #partial(fn: Abstraction): Term | undefined {
    const { name, chain = [], position = 0 } = this.#outline.parameterOf(fn) ?? {};
    if (name === undefined || position === 0) return undefined;
    const whole = lambda(at(chain, 0).param, fn, originOf(at(chain, 0)));
    this.partials.set(whole, fn);
    const args = chain.slice(0, position).map(({ param }) => {
      const value = this.#loaded.captured(fn, param)?.[1];
      // The function has no use for this one, so any value will do.
      if (value === undefined) return param.startsWith("_") && !this.#outline.has(param) ? voidValue : variable("_");
      const cell = this.#memory.cellOf(value);
      const isArgument = cell?.name === stemOf(param) && !cell.key.startsWith("ℓ");
      if (!isArgument || this.#outline.assigned.has(param)) return value;
      this.passed.add(cell.key);
      return cell.content;
    });
    return apps(whole, args);
  }

  /** Quoted data and records that were turned into calls of primitives. */
  #data(term: TermOf<"app">): Term | undefined {
    const origin = originOf(term);
    const datum = this.#outline.datumOf(term);
    const parts =
      this.#outline.isData(datum) && !this.#outline.isComputed(datum) ? operandsOf(term, "cons", 2) : undefined;
    if (parts) return pair(at(parts, 0), at(parts, 1), origin);
    const [missing] = operandsOf(term, "undefined-error", 1) ?? [];
    if (missing?.type === "symbol") return variable(missing.name);
    const [record, field, value] = operandsOf(term, "record-ref", 2) ?? operandsOf(term, "record-set", 3) ?? [];
    if (record === undefined || field?.type !== "symbol") return undefined;
    if (value === undefined) return make({ type: "select", record, field: field.name }, origin);
    const earlier = this.plain(record);
    return earlier.type === "record"
      ? make({ type: "record", fields: [...earlier.fields, { name: field.name, value }] }, origin)
      : undefined;
  }

  /** The applications that stand for definitions, for dynamic bindings, and for operands that had to be values. */
  #application(term: TermOf<"app">): Term | undefined {
    const outline = this.#outline;
    const { arg } = term;
    const isReference = term.fn.type === "closure" || this.#memory.cellOf(term.fn) !== undefined;
    const fn = isReference || isAbstraction(term.fn) ? this.plain(term.fn) : term.fn;
    const keyword = headOf(outline.datumOf(fn));
    if (isIdentity(fn)) return arg;
    const helper = fn.type === "var" ? fn.name : outline.parameterOf(fn)?.name;
    // A program with mutable data gives a plain copy of its answer.
    if (!originOf(term) && stemOf(helper ?? "") === "%freeze") return arg;
    if (fn.type === "lambda" && outline.endings.has(keyOf(fn))) return fn.body;
    const unwrapped = prompted(term)?.form ?? inOrder(fn, arg) ?? withoutIdentity(term, fn);
    if (unwrapped !== term) return unwrapped;
    if (fn.type === "dlambda" && !outline.parameterOf(fn) && outline.datumOf(fn))
      return dynamicLet(fn.param, arg, fn.body, originOf(fn));
    if (fn.type === "sigma" && !/^(set!|sigma|σ)$/.test(keyword)) {
      const target = fn.target.type === "var" ? fn.target : this.#memory.cellOf(fn.target)?.content;
      const isFirst =
        target?.type === "undefined" || (target?.type === "var" && outline.defined.has(target.name) && originOf(fn));
      return isFirst && "name" in target ? definitions([{ name: target.name, value: arg }], fn.body) : undefined;
    }
    if (fn.type !== "lambda") return undefined;
    if (arg.type === "undefined") return fn.body;
    // On λσ, what a read has swallowed on its way up waits for the value as a function.
    if (isAdded(fn) && stemOf(fn.param) === "v" && isValue(arg) && isFree(fn.param, fn.body) && this.#bubbles)
      return substitute(fn.body, fn.param, arg);
    const isAllocation = this.#hasStore && isAdded(fn) && outline.assigned.has(fn.param);
    const isContinuation = isAdded(fn) && stemOf(fn.param) === "y" && fn.body.type === "reset";
    if (outline.parameterOf(fn) && !(isAbstraction(arg) && isSamePlace(arg, fn) && outline.defined.has(fn.param)))
      return undefined;
    if (outline.defined.has(fn.param) && !isContinuation && !isAllocation)
      return definitions([{ name: fn.param, value: arg }], fn.body);
    const isOperand = /^v\d/.test(fn.param) && originOf(fn) !== undefined && isFree(fn.param, fn.body);
    return isOperand || (stemOf(fn.param) === "group" && functionalOf(arg))
      ? substitute(fn.body, fn.param, arg)
      : undefined;
  }

  /** On λa, let x = alloc n, _ = update x E in M defines x as E. */
  #allocations(term: TermOf<"let">): Term {
    const { bindings, body } = term;
    const defined = bindings.flatMap(({ name, value }): Binding[] => {
      if (value.type === "app" && value.fn.type === "alloc") return [];
      if (name === undefined && value.type === "app" && value.fn.type === "app" && value.fn.fn.type === "update") {
        const target = value.fn.arg;
        const cell = this.#memory.cellOf(target);
        return [{ name: cell ? (cell.name ?? "_") : target.type === "var" ? target.name : "_", value: value.arg }];
      }
      // The dummy has been made, and is about to be put in the place of its name.
      const isDummy = this.#memory.cellOf(value)?.note?.startsWith("dummy") && bindings.length > 1;
      return isDummy || (name === undefined && isValue(value)) ? [] : [{ name: name ?? "_", value }];
    });
    return defined.length === 0
      ? body
      : make({ type: "rec", bindings: defined, body }, isLibrary(term) ? originOf(term) : undefined);
  }

  /** The bindings of one form, which lowering has split. */
  #bindings(term: TermOf<"dlet">): Term | undefined {
    const origin = originOf(term);
    if (this.#hasStore && origin === undefined && this.#outline.isStore(term.bindings[0]?.name ?? "")) return term.body;
    // A parameter whose default is computed is first bound to a mark.
    const value = term.bindings[0]?.value;
    if (value?.type === "symbol" && value.name === "#<unset>") return term.body;
    if (!isSamePlace(term, term.body)) return undefined;
    const body = this.plain(term.body);
    return body.type === "dlet" ? make({ ...body, bindings: [...term.bindings, ...body.bindings] }, origin) : undefined;
  }

  /** Figure 4 of Kiselyov, Shan and Sabry: reset q in ignore ((reset p in (λz.shift q as f in z) M) V) binds p to V. */
  #figure4({ body }: TermOf<"reset">): Term | undefined {
    if (body.type !== "app" || !isAdded(body.fn) || body.fn.body.type !== "shift" || body.arg.type !== "app")
      return undefined;
    const { fn, arg: V } = body.arg;
    const binding = (R: Term): Term | undefined =>
      R.type === "reset" &&
      R.prompt.startsWith("^") &&
      R.body.type === "app" &&
      isAdded(R.body.fn) &&
      R.body.fn.body.type === "shift"
        ? dynamicLet(R.prompt.slice(1), V, R.body.arg)
        : undefined;
    if (fn.type !== "app" || !isAdded(fn.fn) || (isValue(fn.arg) && fn.arg.type !== "var")) return binding(fn);
    // The function of a dupp runs outside the binding, which waits in a continuation.
    const waiting = binding(fn.fn.body);
    return waiting && letIn(fn.fn.param, fn.arg, waiting);
  }

  /** shift p as f in λy.f M N reads, sets or inspects the parameter p. */
  #lookup(term: TermOf<"shift">): Term | undefined {
    const call = term.prompt.startsWith("^") && isAdded(term.body) ? term.body.body : undefined;
    if (call?.type !== "app" || call.fn.type !== "app" || !isAdded(term.body)) return undefined;
    const [name, origin] = [term.prompt.slice(1), originOf(term)];
    if (call.fn.arg.type === "app") return make({ type: "dupp", name, fn: call.fn.arg.fn }, origin);
    const isRead = call.arg.type === "var" && call.arg.name === term.body.param;
    return make<Term["type"]>(isRead ? { type: "dvar", name } : { type: "dset", name, value: call.arg }, origin);
  }
}
