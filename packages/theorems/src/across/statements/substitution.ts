// Substitution, which nearly every machine shares, against one that names each binder by its depth.
import { claimOn, fail, inapplicable, pass, type Input, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  app,
  binders,
  findSubterm,
  freeVariables,
  freshName,
  isFree,
  lexicalNames,
  renameBinders,
  rewrite,
  sizeOf,
  substitute,
  substituteAll,
  subterms,
  make,
  variable,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { copy, freeIn, textOf } from "../../reference/binding.js";
import type { Property } from "../../statement.js";
import { show } from "../../support.js";
import { largeTerm, openNames, openTerm, wideTerm } from "../generators/open-terms.js";

const term: Input<Term> = { description: "a term", write: (M) => M, read: (M) => M };

const values: Input<readonly Binding[]> = {
  description: "a record of the terms to put for variables",
  write: (fields) => make({ type: "record", fields }),
  read: (M) => (M.type === "record" ? M.fields : undefined),
};

/** What is wrong with a result, whose free variables may have been noted on the way. */
function flaw(what: string, result: Term, expected: string): string | undefined {
  if (textOf(result) !== expected) return `${what} gives ${show(result)}`;
  const [noted, free] = [freeVariables(result), freeIn(result)];
  return noted.length === free.size && noted.every((name) => free.has(name))
    ? undefined
    : `after ${what}, the free variables of ${show(result)} are said to be ${noted.join(", ")}`;
}

function* flaws(M: Term, σ: readonly Binding[]): Generator<string | undefined, void> {
  const pairs = σ.map(({ name, value }) => [name, value] as const);
  yield flaw("substituting all at once", substituteAll(M, pairs), textOf(M, new Map(pairs)));
  // Asking for the free variables of a result would replace what was noted of them, so that waits until the end.
  const results = [M];
  for (const [name, value] of pairs) results.push(substitute(results.at(-1) ?? M, name, value));
  for (const [i, pair] of [...pairs.entries()].reverse())
    yield flaw(
      `putting ${show(pair[1])} for ${pair[0]}`,
      results[i + 1] ?? M,
      textOf(results[i] ?? M, new Map([pair])),
    );
  for (const node of [...subterms(M)].filter((part) => binders(part).length > 0).slice(0, 4)) {
    const used = lexicalNames(node);
    const isTaken = (name: string): boolean => pairs.some(([other]) => other === name);
    const renamed = renameBinders(node, isTaken, (name) => {
      const fresh = freshName(name, (other) => used.has(other) || isTaken(other));
      used.add(fresh);
      return fresh;
    });
    yield binders(renamed).some(isTaken)
      ? `renaming leaves ${show(renamed)}`
      : flaw(`renaming the binders of ${show(node)}`, renamed, textOf(node));
    // Two changes of names, which may or may not change what is bound where.
    const careless = copy(node, {
      bind: (names) => names.map((name) => (name === "x" ? "y" : name === "y" ? "x" : name)),
    });
    const swapped = rewrite(node, (part) => (part.type === "var" && part.name === "x" ? variable("y") : part));
    for (const other of [renamed, careless, swapped])
      if (alphaEqual(node, other) !== (textOf(node) === textOf(other)))
        yield `α-equivalence is wrong about ${show(node)} and ${show(other)}`;
  }
}

/** In a tower of applications that shares M 65,536 times, substitution keeps a table of its results. */
function* flawsWhenShared(M: Term, σ: readonly Binding[]): Generator<string | undefined, void> {
  const tower = Array.from({ length: 16 }).reduce<Term>((below) => app(below, below), M);
  for (const { name, value } of σ) {
    let last = substitute(tower, name, value);
    for (let level = 0; level < 16 && last.type === "app"; level++) last = last.arg;
    yield flaw(
      `putting ${show(value)} for ${name} in a term that is shared many times`,
      last,
      textOf(M, new Map([[name, value]])),
    );
  }
}

export const substitution: Property = {
  kind: "property",
  id: "across/substitution",
  says: "Substitution captures nothing, and knows the free variables of what it makes.",
  method:
    "On open terms with every kind of binder, some large or shared enough for the slow path: substituting at once and in turn, renaming binders, and α-equivalence are compared with a second version that names binders by their depth.",
  machines: [],
  covers: ["capture avoided", "many free variables", "large", "shared"],
  ...claimOn(
    { M: term, values },
    (dice) => ({
      M: dice.weighted(
        [20, () => openTerm(dice, dice.between(3, 5))],
        [4, () => wideTerm(dice)],
        [2, () => largeTerm(dice)],
      ),
      values: dice
        .shuffled(openNames)
        .slice(0, dice.between(2, 3))
        .map((name) => ({
          name,
          value: dice.chance(0.3) ? make({ type: "int", value: 7 }) : openTerm(dice, dice.between(0, 1)),
        })),
    }),
    ({ M, values: σ }): Outcome => {
      if (sizeOf(M) > 5000 || findSubterm(M, ({ type }) => type === "closure"))
        return inapplicable("the term is too large, or has a closure");
      const isShared = sizeOf(M) % 16 === 5;
      for (const reason of [...flaws(M, σ), ...(isShared ? flawsWhenShared(M, σ) : [])])
        if (reason !== undefined) return fail(reason);
      const risks = findSubterm(M, (node) =>
        σ.some(({ name, value }) => isFree(name, node) && binders(node).some((x) => isFree(x, value))),
      );
      return pass([
        isShared ? "shared" : "",
        risks ? "capture avoided" : "",
        freeVariables(M).length > 24 ? "many free variables" : "",
        sizeOf(M) > 2000 ? "large" : "",
      ]);
    },
  ),
};
