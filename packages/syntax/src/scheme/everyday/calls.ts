// Rest arguments and `apply`. A function that needs to know how many arguments it has takes them as one list. So do the
// calls that may reach it, and the other functions that those may reach. Everything else stays curried.
import {
  app,
  apps,
  bool,
  childAt,
  freshFor,
  ifThen,
  int,
  lambda,
  letIn,
  make,
  nil,
  prim,
  symbol,
  variable,
  voidValue,
  withChild,
  type Origin,
  type Term,
} from "@lamstep/terms/internal";
import { noteOf, placeOf } from "../notes.js";
import { isWrong, takes } from "./arity.js";
import { operandsOf, type Flow } from "./flow.js";
import type { Callee } from "./solver.js";

/** How a function takes its list apart: with no check, with a check of its length, or as currying would. */
type Opening = "trusting" | "checking" | "currying";

export interface Convention {
  /** The functions that take a list, by their nodes. */
  readonly callees: ReadonlyMap<
    Term,
    { readonly callee: Callee; readonly opening: Opening; readonly hasIdentity: boolean }
  >;
  readonly sites: ReadonlySet<Term>;
}

/** Who takes a list, and who gives one. With `identity`, a function that may be compared answers #f with its identity. */
export function conventionOf(flow: Flow, { exact, identity }: { exact: boolean; identity: boolean }): Convention {
  const { meetings } = flow;
  const compared = new Set(identity ? Array.from(flow.compared, ({ node }) => node) : []);
  const listed = new Set([
    ...flow.callees.flatMap(({ node, rest }) => (rest ? node : [])),
    ...flow.sites.filter((site) => noteOf(site)?.kind === "apply"),
    ...compared,
  ]);
  const openings = new Map<Term, Opening>();
  const neighbours = new Map<Term, Term[]>();
  for (const meeting of meetings ?? []) {
    const { site, callee, count, fits } = meeting;
    const { node } = callee;
    if (exact && isWrong(meeting)) listed.add(node);
    if (count === undefined || (!fits && (callee.rest || (exact && isWrong(meeting))))) openings.set(node, "checking");
    else if (!fits && !openings.has(node)) openings.set(node, "currying");
    for (const [from, to] of [
      [site, node],
      [node, site],
    ] as const)
      if (!neighbours.get(from)?.push(to)) neighbours.set(from, [to]);
  }
  for (const node of listed) for (const next of neighbours.get(node) ?? []) listed.add(next);
  // With no analysis to go by, it is all or none.
  const isListed = (node: Term): boolean => (meetings ? listed.has(node) : exact || listed.size > 0);
  const fallback = ({ rest }: Callee): Opening => (meetings ? "trusting" : exact || rest ? "checking" : "currying");
  return {
    callees: new Map(
      flow.callees
        .filter(({ node }) => isListed(node))
        .map((callee) => [
          callee.node,
          { callee, opening: openings.get(callee.node) ?? fallback(callee), hasIdentity: compared.has(callee.node) },
        ]),
    ),
    sites: new Set(flow.sites.filter(isListed)),
  };
}

/** What the rewriting needs of the program as a whole. */
export interface Setting {
  /** A function of the inner library. */
  readonly inner: (name: string, origin: Origin | undefined) => Term;
  readonly livePairs: boolean;
}

const listOf = (items: readonly Term[], origin: Origin | undefined): Term =>
  items.reduceRight((rest, item) => apps(prim("cons"), [item, rest], origin), nil);

/** Past this many parameters, a loop is shorter than a `car` for each. */
const mostInline = 5;

function opened(fn: Term, args: Term, callee: Callee, opening: Opening, { inner, livePairs }: Setting): Term {
  const { arity, rest, node } = callee;
  const origin = placeOf(node);
  if (opening === "currying") return apps(inner("%curry", origin), [int(arity), fn, args], origin);
  if (opening === "checking" || arity > mostInline) {
    const complaint = make({ type: "string", value: takes(callee) });
    return apps(inner(rest ? "%spread-rest" : "%spread", origin), [complaint, int(arity), fn, args], origin);
  }
  const parts: Term[] = [];
  let tail = args;
  for (; parts.length < arity; tail = app(prim("cdr"), tail, origin)) parts.push(app(prim("car"), tail, origin));
  if (rest) parts.push(livePairs ? app(inner("%live-list", origin), tail, origin) : tail);
  return apps(fn, parts.length === 0 ? [voidValue] : parts, origin);
}

function takingList(fn: Term, how: NonNullable<ReturnType<Convention["callees"]["get"]>>, setting: Setting): Term {
  const { callee, opening, hasIdentity } = how;
  const { node, arity, rest } = callee;
  const origin = placeOf(node);
  const needsNothing = arity === 0 && (rest ? !setting.livePairs : opening === "trusting");
  if (needsNothing && !hasIdentity && fn.type === "lambda") return fn;
  const args = variable(freshFor("args", [fn]));
  const body = opened(fn, args, callee, opening, setting);
  if (!hasIdentity) return lambda(args.name, body, origin);
  const note = noteOf(node);
  const name = node.type === "prim" ? node.name : note?.kind === "built-in" ? note.name : undefined;
  if (name !== undefined) return lambda(args.name, ifThen(args, body, symbol(name), origin), origin);
  const cell = variable(freshFor("cell", [fn]));
  const fresh = app(setting.inner("%cell", origin), bool(false), origin);
  return letIn(cell.name, fresh, lambda(args.name, ifThen(args, body, cell, origin), origin), origin);
}

function givingList(node: Term, site: Term, { inner }: Setting): Term {
  const note = noteOf(site);
  const origin = placeOf(site);
  if (node.type !== "app") {
    const f = variable("f");
    const params = (node.type === "monitor" ? ["r", "x"] : ["x"]).map((name) => variable(name));
    const curried = params.reduceRight<Term>(
      (body, { name }) => lambda(name, body),
      app(f, listOf(params, origin), origin),
    );
    return withChild(node, 0, letIn(f.name, childAt(node, 0), curried));
  }
  if (note?.kind === "apply") return app(node.fn, app(inner("%plain-list", origin), node.arg, origin), origin);
  const { fn, args } = operandsOf(node, note?.kind === "call" ? note.count : 1);
  return app(fn, listOf(args, origin), origin);
}

/** `node`, which is `original` with its children rewritten, under the convention. */
export function followConvention(original: Term, node: Term, { callees, sites }: Convention, setting: Setting): Term {
  if (sites.has(original)) return givingList(node, original, setting);
  const how = callees.get(original);
  if (how === undefined) return node;
  if (node.type !== "shift") return takingList(node, how, setting);
  return withChild(
    node,
    0,
    letIn(node.param, takingList(variable(node.param), how, setting), node.body, placeOf(node)),
  );
}
