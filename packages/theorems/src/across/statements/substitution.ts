// Substitution, which nearly every machine shares, against one that names each binder by its depth.
import { claimOn, fail, inapplicable, pass, type Input, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  app,
  at,
  binders,
  children,
  findSubterm,
  fold,
  freeVariables,
  freshName,
  int,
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
import { deepTerm, openNames, openTerm, wideTerm } from "../generators/open-terms.js";

export const aTerm: Input<Term> = { description: "a term", write: (M) => M, read: (M) => M };

const values: Input<readonly Binding[]> = {
  description: "a record of the terms to put for variables",
  write: (fields) => make({ type: "record", fields }),
  read: (M) => (M.type === "record" ? M.fields : undefined),
};

export const depthOf = (M: Term): number => fold<number>(M, (_, depths) => 1 + Math.max(0, ...depths));

/** What is wrong with a result, whose free variables may have been noted on the way. */
export function flaw(what: () => string, result: Term, expected: string): string | undefined {
  if (textOf(result) !== expected) return `${what()} gives ${show(result)}`;
  const [noted, free] = [freeVariables(result), freeIn(result)];
  return noted.length === free.size && noted.every((name) => free.has(name))
    ? undefined
    : `after ${what()}, the free variables of ${show(result)} are said to be ${noted.join(", ")}`;
}

function* flaws(M: Term, σ: readonly Binding[]): Generator<string | undefined, void> {
  const pairs = σ.map(({ name, value }) => [name, value] as const);
  yield flaw(() => "substituting all at once", substituteAll(M, pairs), textOf(M, new Map(pairs)));
  // Asking for the free variables of a result would replace what was noted of them, so that waits until the end.
  const results = [M];
  for (const [name, value] of pairs) results.push(substitute(results.at(-1) ?? M, name, value));
  for (const [i, pair] of [...pairs.entries()].reverse())
    yield flaw(
      () => `putting ${show(pair[1])} for ${pair[0]}`,
      results[i + 1] ?? M,
      textOf(results[i] ?? M, new Map([pair])),
    );
  // In a small part, a binder may go unused, so that only its own name keeps a new one from being the same.
  for (const node of [...subterms(M)].filter((part) => binders(part).length > 1 && sizeOf(part) < 10).slice(0, 4))
    for (const x of freeVariables(node).slice(0, 2))
      for (const value of binders(node)
        .filter((name) => name !== x)
        .map((name) => variable(name)))
        yield flaw(
          () => `putting ${show(value)} for ${x}`,
          substitute(node, x, value),
          textOf(node, new Map([[x, value]])),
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
      : flaw(() => `renaming the binders of ${show(node)}`, renamed, textOf(node));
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

/**
 * As a machine does, this substitutes in one term several times, and then in each copy, or in a body inside it. The
 * copies share what the first substitution found out, though one has closed values in it and the others may not.
 */
function* flawsWhenRepeated(M: Term, σ: readonly Binding[]): Generator<string | undefined, void> {
  const choices = [int(7), ...σ.map(({ value }) => value)];
  const descends = sizeOf(M) % 2 === 0;
  const inside = (N: Term): Term => {
    const binder = findSubterm(N, (node) => binders(node).length > 0);
    return (binder && children(binder).at(-1)) ?? N;
  };
  const steps: [before: Term, name: string, value: Term, after: Term][] = [];
  for (const round of choices.keys()) {
    let N = M;
    for (const [i, { name }] of σ.entries()) {
      const value = at(choices, (round * (i + 1)) % choices.length);
      const result = substitute(N, name, value);
      steps.push([N, name, value, result]);
      N = descends ? inside(result) : result;
    }
  }
  for (const [before, name, value, after] of steps)
    yield flaw(
      () => `putting ${show(value)} for ${name} in ${show(before)}`,
      after,
      textOf(before, new Map([[name, value]])),
    );
}

/** In a tower of applications that shares M 65,536 times, substitution keeps a table of its results. */
function* flawsWhenShared(M: Term, σ: readonly Binding[]): Generator<string | undefined, void> {
  const tower = Array.from({ length: 16 }).reduce<Term>((below) => app(below, below), M);
  for (const { name, value } of σ) {
    let last = substitute(tower, name, value);
    for (let level = 0; level < 16 && last.type === "app"; level++) last = last.arg;
    yield flaw(
      () => `putting ${show(value)} for ${name} in a term that is shared many times`,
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
    "On open terms with every kind of binder, some deep or shared enough for the slow path: substituting at once, in turn and repeatedly, renaming binders, and α-equivalence are compared with a second version that names binders by their depth.",
  machines: [],
  covers: ["capture avoided", "many free variables", "deep", "shared"],
  ...claimOn(
    { M: aTerm, values },
    (dice) => ({
      M: dice.weighted(
        [20, () => openTerm(dice, dice.between(3, 5))],
        [4, () => wideTerm(dice)],
        [2, () => deepTerm(dice)],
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
      const reason = [
        ...flaws(M, σ),
        ...(sizeOf(M) < 150 ? flawsWhenRepeated(M, σ) : []),
        ...(isShared ? flawsWhenShared(M, σ) : []),
      ].find((each) => each !== undefined);
      if (reason !== undefined) return fail(reason);
      const risks = findSubterm(M, (node) =>
        σ.some(({ name, value }) => isFree(name, node) && binders(node).some((x) => isFree(x, value))),
      );
      return pass([
        isShared ? "shared" : "",
        risks ? "capture avoided" : "",
        freeVariables(M).length > 24 ? "many free variables" : "",
        depthOf(M) > 160 ? "deep" : "",
      ]);
    },
  ),
};
