// A rule may move a term under a binder, as ((λ x M) L) N → ((λ x (M N)) L) does. Papers assume that bound names are all
// different, so where a rule needs that, they are made so before it is tried.
import * as terms from "@lamstep/terms/internal";
import { at, type Deep, type Term } from "@lamstep/terms/internal";
import { placesOf } from "./frames.js";
import type { Grammar, Pattern } from "./grammar.js";
import type { Clause, Condition } from "./notation.js";
import type { Shape } from "./shapes.js";

/** Whether the hole of a context may be under a binder. */
export function bindsItsHole(grammar: Grammar, sort: Shape): boolean {
  const sorts = new Set([sort]);
  function binds(pattern: Pattern): boolean {
    const isContext = (part: Pattern): boolean =>
      "sort" in part ? grammar.contextRows.has(part.sort) : part.kind === "node" && part.head.type === "hole";
    return placesOf(pattern, isContext).some(({ route, part }) => {
      if ("sort" in part) sorts.add(part.sort);
      return route.some(([head, i]) => at(head.slots, i).under.length > 0) || ("inner" in part && binds(part.inner));
    });
  }
  for (const each of sorts) if (grammar.contextRows.get(each)?.some(({ pattern }) => binds(pattern))) return true;
  return false;
}

/** Whether a metavariable of the left side also stands under a binder of the left side that it was not under at first. */
export function movesUnderBinder(grammar: Grammar, { left, right, conditions }: Clause<Pattern>): boolean {
  type Use = readonly [name: string, binders: readonly string[]];
  const uses = (pattern: Pattern, over: readonly string[] = []): Use[] => {
    if (pattern.kind === "meta") return pattern.name === "_" ? [] : [[pattern.name, over]];
    if (pattern.kind === "plug") {
      const inner = bindsItsHole(grammar, pattern.sort) ? [...over, pattern.name] : over;
      return [[pattern.name, over], ...uses(pattern.inner, inner)];
    }
    const nameAt = (i: number): string[] => uses(at(pattern.parts, i)).map(([name]) => name);
    return pattern.parts.flatMap((part, i) =>
      uses(part, pattern.kind === "node" ? [...over, ...at(pattern.head.slots, i).under.flatMap(nameAt)] : over),
    );
  };
  const sides = (each: Condition<Pattern>): Pattern[] =>
    each.kind === "not" ? sides(each.condition) : "right" in each ? [each.left, each.right] : [each.left];
  const given = left.flatMap((pattern) => uses(pattern));
  const binders = given.flatMap(([, over]) => over);
  return [...left, right, ...conditions.flatMap(sides)]
    .flatMap((pattern) => uses(pattern))
    .some(([name, over]) => {
      const first = given.find(([other]) => other === name)?.[1];
      return first && over.some((binder) => binder !== name && binders.includes(binder) && !first.includes(binder));
    });
}

/** A rule that takes x and M from a form of programs, and substitutes for x in M, means that the form binds x. */
export function checkBinders(grammar: Grammar, line: Clause<Pattern>): void {
  const all = (pattern: Pattern): Pattern[] =>
    pattern.kind === "meta" ? [] : [pattern, ...("inner" in pattern ? [pattern.inner] : pattern.parts).flatMap(all)];
  for (const { parts } of all(line.right).filter((each) => each.kind === "substitution"))
    for (const { head, parts: own } of line.left.flatMap(all).filter((each) => each.kind === "node")) {
      const [body = -1, variable = -1] = parts.map((part) =>
        own.findIndex((each) => each.kind === "meta" && part.kind === "meta" && each.name === part.name),
      );
      if (!head.form || !grammar.forms.includes(head.form) || body < 0 || variable < 0) continue;
      const { name, usage, parts: declared } = head.form;
      const [x, M] = [at(declared, variable).name, at(declared, body).name];
      if (at(head.slots, variable).kind === "term")
        throw line.wrong(`${name} does not bind its variable; add a line such as "${usage} binds ${x} in ${M}"`);
    }
}

/** The same terms up to renaming, in which no two binders have one name, and no binder has that of a free variable. */
export function apart(parts: readonly Term[]): Term[] {
  const used = new Set(parts.flatMap((part) => [...terms.lexicalNames(part)]));
  const taken = new Set(parts.flatMap((part) => [...terms.freeVariables(part)]));
  /** The scopes of one form share `own`, so that a variable that is bound in several parts keeps one name. */
  function* visit(term: Term, own = new Map<string, string>()): Deep<Term> {
    if (terms.isLiteralData(term)) return term;
    for (const old of terms.binders(term).filter((name) => !own.has(name))) {
      const name = taken.has(old) ? terms.freshName(old, (each) => used.has(each)) : old;
      own.set(old, name);
      for (const names of [used, taken]) names.add(name);
    }
    const choose = (old: string): string => own.get(old) ?? old;
    const node = terms.renameBinders(term, (name) => choose(name) !== name, choose);
    const inner = (part: Term): Deep<Term> => visit(part, part.type === "scope" ? own : undefined);
    return terms.withChildren(node, yield* terms.each(terms.children(node), inner));
  }
  return parts.map((part) => terms.deep(visit(part)));
}
