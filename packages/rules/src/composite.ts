// Compiles the search for a context that is not plain, such as E ::= F | E[prompt F]. Each function that it writes is a
// `Stage`, which takes one look at a term and leaves the rest of the work to the stages that it names.
import { at } from "@lamstep/terms/internal";
import type { Compiler, Scope } from "./clauses.js";
import { isHole, pathOf, placesOf, type Row, type Route } from "./frames.js";
import type { Pattern } from "./grammar.js";
import { classes, type Shape } from "./shapes.js";

const params = "t, outer, rest, todo";
const task = (rest: string, context = "outer", focus = "t"): string =>
  `todo.push({ context: ${context}, focus: ${focus}, rest: ${rest} });`;
const then = (stage: string, rest: string): string => `{ stage: ${stage}, rest: ${rest} }`;

const namesIn = (pattern: Pattern): string[] =>
  pattern.kind === "meta"
    ? [pattern.name]
    : (pattern.kind === "plug" ? [pattern.inner] : pattern.parts).flatMap(namesIn);

/** The name of the first stage for a context. */
export function stageOf(compiler: Compiler, sort: Shape): string {
  const { code, grammar } = compiler;
  const rows = grammar.contextRows.get(sort) ?? [];
  const isOwn = (part: Pattern): boolean => part.kind === "meta" && part.sort === sort;
  const carries = (part: Pattern): boolean =>
    isHole(part) ||
    (part.kind === "meta" && grammar.contextRows.has(part.sort)) ||
    (part.kind === "plug" && placesOf(part.inner, carries).length > 0);

  /** A grammar may repeat M for different terms. Only the x of ((λ x E[x]) E) has to be the same in both places. */
  function around(pattern: Pattern, route: Route | undefined, linked: readonly string[]): Pattern {
    if (route?.length === 0) return { kind: "meta", name: "_", sort: classes.any };
    if (pattern.kind === "meta") return linked.includes(pattern.name) ? pattern : { ...pattern, name: "_" };
    if (pattern.kind === "plug") return { ...pattern, name: "_", inner: around(pattern.inner, undefined, linked) };
    if (pattern.kind !== "node") return pattern;
    const within = (i: number): Route | undefined => (route?.[0]?.[1] === i ? route.slice(1) : undefined);
    return { ...pattern, parts: pattern.parts.map((part, i) => around(part, within(i), linked)) };
  }

  function alternative({ line, pattern }: Row, rest: string): string {
    const own = placesOf(pattern, isOwn);
    const [place, second] = own.length > 0 ? own : placesOf(pattern, carries);
    if (!place || second) throw line.wrong(`each alternative of the context ${sort.key} must have just one hole`);
    const { route, part } = place;
    const sides = placesOf(pattern, (each) => each.kind === "plug" && each !== part);
    const linked = sides.flatMap((side) => namesIn(side.part));
    const scope: Scope = compiler.scope(line);
    scope.match([[around(pattern, route, linked), "t", [classes.any]]]);
    if (part.kind === "plug") {
      const inner = (): string => alternative({ line, pattern: part.inner }, "rest");
      rest = then(code.function(code.constant(part), params, inner), rest);
    }
    if ("sort" in part) rest = then(stageOf(compiler, part.sort), rest);
    const path = code.constant(pathOf(route));
    const frame = `{ node: t, path: ${path}, outer }`;
    scope.block.add(route.length > 0 ? task(rest, frame, `${path}.reduce(childAt, t)`) : task(rest));
    return `way: ${scope.block.text.replace(/\n(}*)$/, " break way;\n$1")}`;
  }

  return code.function(`context ${sort.key}`, params, () => {
    // E ::= F | E[prompt F] is an F, and then (prompt F) any number of times.
    const repeats = rows.flatMap(({ line, pattern }) =>
      pattern.kind === "plug" && pattern.sort === sort ? { line, pattern: pattern.inner } : [],
    );
    const again = (self: string): string =>
      [...repeats.toReversed().map((row) => alternative(row, then(self, "rest"))), task("rest")].join("\n");
    const rest = repeats.length > 0 ? then(code.function(`more ${sort.key}`, params, again), "rest") : "rest";
    const firsts = rows.filter(({ pattern }) => pattern.kind !== "plug" || pattern.sort !== sort);
    if (firsts.length === 0) throw at(rows, 0).line.wrong(`the context ${sort.key} never comes to a hole`);
    return firsts
      .toReversed()
      .map((row) => alternative(row, rest))
      .join("\n");
  });
}
