// A parameter's default holds everywhere. A literal one is bound round the whole program. A computed one is bound round
// the rest of its body, which is the same unless a closure or a continuation gets out of that, or the parameter is set.
// Then the program binds it to "unset", and a read that finds this takes the default from a lexical variable.
import {
  findInCode,
  ifThen,
  letIn,
  make,
  originOf,
  prim,
  rewriteCode,
  symbol,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { call } from "../functions.js";
import { noteOf, placeOf } from "../notes.js";
import { temporary, type Scope } from "../scope.js";
import type { Flow } from "./flow.js";

const unset = symbol("#<unset>");

/** Mends the computed defaults that need it, and warns of a parameter that may be made twice. */
export function settleDefaults(program: Term, flow: Flow, scope: Scope): Term {
  const { declared, parameters, warn, wants } = scope.program;
  if (declared.length === 0) return program;
  const has = (...types: Term["type"][]): boolean =>
    findInCode(program, ({ type }) => types.includes(type)) !== undefined;
  const jumps = wants.callCc !== undefined || has("shift");
  const leaks = flow.stored.size > 0 || has("sigma", "dset", "abort", "raise", "signal");
  const returning = new Set(
    [...flow.returnsFunction].map((node) => (node.type === "dlet" ? node.bindings[0]?.name : "")),
  );
  const mended = new Map<string, Term>();
  for (const { name, dynamic, global, isTopLevel, origin, uses } of declared) {
    if (jumps && !isTopLevel && uses.has("set"))
      warn(
        `the parameter ${name} is made once here, so if a continuation makes it again the two share their value`,
        origin,
      );
    const escapes = uses.has("read in a function") && (leaks || returning.has(dynamic));
    if (global || !(uses.has("set") || (!isTopLevel && (jumps || escapes)))) continue;
    mended.set(dynamic, variable(name, origin));
    parameters.push({ name: dynamic, value: unset });
  }
  if (mended.size === 0) return program;
  const v = variable(temporary(scope, "v"));
  return rewriteCode(program, (node) => {
    if (node.type === "dlet" && noteOf(node)?.kind === "default" && mended.has(node.bindings[0]?.name ?? ""))
      return node.body;
    const initial = node.type === "dvar" ? mended.get(node.name) : undefined;
    const origin = originOf(node);
    return initial && origin
      ? letIn(v.name, node, ifThen(call(prim("eq?"), [v, unset], origin), initial, v, origin), origin)
      : node;
  });
}

/** Puts the first bindings of parameters round the whole program. */
export const withParameters = (program: Term, { program: { parameters } }: Scope): Term =>
  parameters.reduceRight<Term>(
    (body, binding) => make({ type: "dlet", bindings: [binding], body }, placeOf(binding.value)),
    program,
  );
