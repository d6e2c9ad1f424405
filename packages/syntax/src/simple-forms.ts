// Forms that are a keyword and its operands, with no binder. One table serves the readers and the printers.
import { flawOf, make, type Origin, type Term } from "@lamstep/terms/internal";
import { invalid } from "./source.js";

/** An operand: the field that holds it, and whether it is a term, a dynamic variable, a plain name or a number. */
export type Slot = readonly [field: string, kind: "term" | "dynamic" | "name" | "index"];

export interface SimpleForm {
  readonly type: Term["type"];
  readonly scheme: string;
  /** Absent where paper notation has a syntax of its own for the form. */
  readonly paper?: string;
  readonly slots: readonly Slot[];
}

const term = (field: string): Slot => [field, "term"];
const dynamic: Slot = ["name", "dynamic"];

const table = [
  { type: "abort", scheme: "abort", paper: "abort", slots: [term("body")] },
  { type: "handle", scheme: "handle", paper: "handle", slots: [term("handler"), term("body")] },
  { type: "raise", scheme: "raise", paper: "raise", slots: [term("value")] },
  { type: "monitor", scheme: "monitor", paper: "monitor", slots: [term("handler"), term("body")] },
  { type: "signal", scheme: "signal", paper: "signal", slots: [term("resumable"), term("value")] },
  { type: "future", scheme: "future", paper: "future", slots: [term("body")] },
  { type: "dset", scheme: "dset!", slots: [dynamic, term("value")] },
  { type: "dupp", scheme: "dupp", paper: "dupp", slots: [dynamic, term("fn")] },
  { type: "select", scheme: "select", slots: [term("record"), ["field", "name"]] },
  { type: "delabel", scheme: "#%delabel", paper: "𝒟", slots: [term("target"), term("consumer")] },
  { type: "location", scheme: "#%location", slots: [["index", "index"]] },
  { type: "labelled", scheme: "#%labelled", slots: [["label", "index"], term("value")] },
  { type: "undefined", scheme: "#%undefined", paper: "undefined", slots: [["name", "name"]] },
  { type: "env-app", scheme: "#%env-app", slots: [term("fn"), term("env"), term("arg")] },
  { type: "lookup", scheme: "#%lookup", paper: "lookup", slots: [dynamic, term("env")] },
  { type: "extend", scheme: "#%extend", paper: "extend", slots: [term("env"), dynamic, term("value")] },
  { type: "void", scheme: "#%void-value", slots: [] },
  { type: "empty-env", scheme: "#%empty-env", paper: "∅", slots: [] },
  { type: "error", scheme: "#%error-state", paper: "#error", slots: [] },
  { type: "hole", scheme: "#%hole", paper: "□", slots: [] },
  { type: "elided", scheme: "#%elided", paper: "…", slots: [] },
] as const satisfies readonly SimpleForm[];

export const simpleForms: readonly SimpleForm[] = table;

/** The forms that Scheme writes as the table says. */
export type SimpleInScheme = (typeof table)[number]["type"];

/** The forms that paper notation writes as the table says. */
export type SimpleOnPaper = Extract<(typeof table)[number], { paper: string }>["type"];

export const simpleFormOf: ReadonlyMap<string, SimpleForm> = new Map(simpleForms.map((form) => [form.type, form]));

export type Operand = Term | string | number;

/** A node that a reader built, unless it breaks a rule that its syntax cannot express. */
export function checked<T extends Term>(node: T, origin: Origin): T {
  const flaw = flawOf(node);
  if (flaw) throw invalid(flaw, origin);
  return node;
}

export function buildSimple({ type, slots }: SimpleForm, operands: readonly Operand[], origin: Origin): Term {
  const fields = Object.fromEntries(slots.map(([field], i) => [field, operands[i]]));
  return checked(make({ type, ...fields } as Term, origin), origin);
}

export function operandOf(node: Term, [field]: Slot): Operand {
  return Reflect.get(node, field) as Operand;
}
