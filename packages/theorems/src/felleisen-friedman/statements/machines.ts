// Sections 2 and 3: from CESK to mC.
import { c, type State as C } from "@lamstep/c";
import { cesk } from "@lamstep/cesk";
import { wholeTerm } from "@lamstep/core";
import { cs, type State as Cs } from "@lamstep/cs";
import { mc } from "@lamstep/mc";
import { fail, inapplicable, outOfFuel, pass, simulates, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  at,
  binders,
  freshName,
  isAssignable,
  lexicalNames,
  renameBinders,
  rewrite,
  sizeOf,
  subterms,
  type Term,
} from "@lamstep/terms/internal";
import { because, type Statement } from "../../statement.js";
import { history, rulesOf, sameEnding, show, type History as Run } from "../../support.js";
import { ceskToCs, csToC, cToMc, hasTag, partsOf, tags } from "../maps/correspondences.js";
import { cut, overlineTagged, S, unfold, type History } from "../maps/index.js";
import { running } from "../generators/programs.js";
import { causes } from "./causes.js";

const fuel = 60;

/** The store with its history, at each state of a run of CS. */
function histories({ states }: Run<Cs>): History[][] {
  let store: History[] = [];
  return states.map((state, i) => {
    const { focus } = states[i - 1] ?? state;
    const assigned =
      i > 0 && focus.type === "app" && focus.fn.type === "sigma" && focus.fn.target.type === "location"
        ? focus.fn.target.index
        : -1;
    const old = store;
    return (store = partsOf(state).store.map((value, n) =>
      n === assigned || !old[n] ? { value, earlier: old[n] ?? null } : old[n],
    ));
  });
}

const locationsIn = (term: Term): number[] =>
  [...subterms(term)].flatMap((node) => (node.type === "location" ? node.index : []));

/** Whether two locations reach each other, through values that they hold or once held. */
function hasIndirectCycle(store: readonly History[]): boolean {
  const edges = store.map((entry) => {
    const found: number[] = [];
    for (let e = entry; e !== null; e = e.earlier) found.push(...locationsIn(e.value));
    return found;
  });
  return edges.some((direct, n) => {
    const reached = new Set(direct.filter((m) => m !== n));
    for (const m of reached) for (const next of at(edges, m)) reached.add(next);
    return reached.has(n);
  });
}

/** Runs CS and C to their values, and gives `compare` the last CS state, its store with history, and C's value. */
function atTheEnd(compare: (last: Cs, store: History[], value: Term) => Outcome): (program: Term) => Outcome {
  return (program) => {
    const [source, target] = [history(cs, program, fuel), history(c, program, fuel)];
    if (!source.halt || !target.halt || sizeOf(target.halt.term) > 3000) return outOfFuel;
    if (source.halt.kind !== target.halt.kind) return fail("only one of CS and C has a value");
    if (source.halt.output !== target.halt.output) return fail("CS and C print different things");
    if (source.halt.kind === "stuck") return inapplicable("the program is stuck");
    return compare(
      at(source.states, source.rules.length),
      at(histories(source), source.rules.length),
      target.halt.term,
    );
  };
}

const withS = (same: (image: Term, value: Term) => boolean, undefinedFails: boolean): ((program: Term) => Outcome) =>
  atTheEnd((last, store, value) => {
    const image = S(wholeTerm(last), store);
    if (image === undefined)
      return (undefinedFails ? fail : inapplicable)("S runs off the end of a location's history");
    return same(image, value)
      ? pass(hasIndirectCycle(store) ? ["indirect cycle"] : [])
      : fail(`S gives ${show(image)}, but C ends in ${show(value)}`);
  });

/** The equivalence of footnote 2: what a value holds of itself, directly or not, does not count. */
const equivalent = (a: Term, b: Term): boolean => alphaEqual(cut(a), cut(b));

function equivalentThroughout(program: Term): Outcome {
  const [source, target] = [history(cs, program, fuel), history(c, program, fuel)];
  if (!source.halt || !target.halt || sizeOf(target.halt.term) > 3000) return outOfFuel;
  if (!sameEnding(source.halt, target.halt)) return fail("CS and C do not end alike");
  const stores = histories(source);
  const covered: string[] = [];
  for (const [i, state] of source.states.entries()) {
    const [image, reached] = [S(wholeTerm(state), at(stores, i)), target.states[i]];
    if (image === undefined) continue;
    if (!reached || !alphaEqual(cut(image), cut(wholeTerm(reached))))
      return fail(`after step ${i}, S does not give the term of C`);
    if (hasIndirectCycle(at(stores, i))) covered.push("indirect cycle");
  }
  return pass(covered);
}

function exactWithoutCycles(program: Term): Outcome {
  const [source, target] = [history(cs, program, fuel), history(c, program, fuel)];
  if (!source.halt) return outOfFuel;
  if (source.halt.output !== target.halt?.output) return fail("CS and C do not halt with the same output");
  const stores = histories(source);
  if (hasIndirectCycle(at(stores, source.rules.length))) return inapplicable("the store has an indirect cycle");
  for (const [i, state] of source.states.entries()) {
    const [image, reached] = [S(wholeTerm(state), at(stores, i)), target.states[i]];
    if (!image || !reached || !alphaEqual(image, wholeTerm(reached)))
      return fail(`after step ${i}, S does not give the term of C`);
  }
  return pass(source.rules);
}

/** Follows the tags through a run of C. It fails if a label that is tagged as never assigned is assigned. */
function tagged(
  program: Term,
  isTagged: (x: string, M: Term) => boolean,
): { run: Run<C>; tags: bigint; failure?: Outcome } {
  const run = history(c, program, fuel);
  const memory = tags(isTagged);
  let set = 0n;
  for (const [i, rule] of run.rules.entries()) {
    const from = at(run.states, i);
    const target = from.focus.type === "app" && from.focus.fn.type === "sigma" ? from.focus.fn.target : undefined;
    if (target?.type === "labelled" && !hasTag(set, target.label))
      return {
        run,
        tags: set,
        failure: fail(`step ${i + 1} assigns a label whose tag says that it is never assigned`),
      };
    set = memory.update(set, { rule, from, to: at(run.states, i + 1) });
  }
  return { run, tags: set };
}

const tagsAreRight =
  (isTagged: (x: string, M: Term) => boolean) =>
  (program: Term): Outcome => {
    const { run, failure } = tagged(program, isTagged);
    return failure ?? (run.halt ? pass(run.rules) : outOfFuel);
  };

/** The body of λx.M under the paper's convention, by which x is not bound again. A run's terms share parts, which this keeps. */
function renamedApart(x: string, M: Term): Term {
  const taken = lexicalNames(M).add(x);
  const fresh = (): string => {
    const name = freshName(x, (other) => taken.has(other));
    taken.add(name);
    return name;
  };
  return rewrite(M, (node) => renameBinders(node, (name) => name === x, fresh));
}

/** x ∈ AV(M) \ BV(M) */
function printedTag(x: string, M: Term): boolean {
  const nodes = [...subterms(M)];
  return (
    nodes.some((node) => node.type === "sigma" && node.target.type === "var" && node.target.name === x) &&
    !nodes.some((node) => binders(node).includes(x))
  );
}

/** A call can put a copy of a function inside another, so the convention is kept up for each one that is tagged. */
const conventionalTags = tagsAreRight((x, M) => printedTag(x, renamedApart(x, M)));

function overlineAtTheEnd(program: Term): Outcome {
  const { run, tags: set } = tagged(program, isAssignable);
  const { halt } = history(mc, program, 2 * fuel);
  if (!run.halt || !halt) return outOfFuel;
  if (run.halt.output !== halt.output) return fail("C and mC print different things");
  if (run.halt.kind === "stuck") return halt.kind === "stuck" ? pass() : fail("only mC has a value");
  const image = overlineTagged(run.halt.term, (label) => hasTag(set, label));
  return alphaEqual(cut(image), cut(halt.term), { upToLabels: true })
    ? pass([alphaEqual(image, halt.term, { upToLabels: true }) ? "exactly" : "up to self-references"])
    : fail(`the value of C translates to ${show(image)}, but mC ends in ${show(halt.term)}`);
}

const P1 = "(λx.(λy.(σx.x) (λu.y)) (λu.x)) 0";

export const machineStatements: readonly Statement[] = [
  {
    kind: "property",
    id: "felleisen-friedman/theorem-2.1",
    says: "CESK and CS end in the same value and the same store, up to R.",
    method: "After every step of CESK, R gives the term and the whole store of CS. The steps that only search stutter.",
    machines: ["cesk", "cs"],
    corpus: running,
    correspondence: ceskToCs,
    check: simulates(ceskToCs, { fuel: 3 * fuel }),
    covers: [
      ...rulesOf(cesk, "var lam app arg beta sigma assign const delta if-test if"),
      ...rulesOf(cs, "deref beta assign"),
    ],
  },
  {
    kind: "refutation",
    id: "felleisen-friedman/theorem-3.1",
    says: "C ends in S(V, θ), where CS ends in V and the store θ with its history.",
    method: "Runs both machines, and compares the value of C with S(V, θ), up to the equivalence of footnote 2.",
    machines: ["cs", "c"],
    witness: P1,
    check: withS(equivalent, true),
    ...because(causes.history),
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-3.1-repaired",
    says: "The term of C is S° of the state of CS, once self-references at any depth are blanked.",
    method: "At every step, one for one.",
    machines: ["cs", "c"],
    corpus: running,
    correspondence: csToC,
    check: simulates(csToC, { fuel }),
    covers: rulesOf(c, "deref beta assign delta if"),
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-3.1-acyclic",
    ours: true,
    says: "Theorem 3.1 needs no repair and no equivalence when no two locations refer to each other.",
    method: "At every step, S with the store's history gives exactly the term of C.",
    machines: ["cs", "c"],
    corpus: running,
    check: exactWithoutCycles,
    covers: ["deref", "beta", "assign"],
  },
  {
    kind: "refutation",
    id: "felleisen-friedman/theorem-3.1-converse",
    says: "If C ends in S(V, θ), then CS ends in V and that very θ.",
    method: "Takes for θ the final store of CS less its last location, and sees whether S still gives the value of C.",
    machines: ["cs", "c"],
    witness: "(λx.1) 0",
    check: atTheEnd((last, store, value) => {
      const image = store.length > 0 ? S(wholeTerm(last), store.slice(0, -1)) : undefined;
      return image && alphaEqual(image, value)
        ? fail(
            `a store of ${store.length - 1} locations has the image ${show(value)}, but CS ends with ${store.length}`,
          )
        : pass();
    }),
    ...because(causes.garbage),
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-3.1-converse-repaired",
    says: "If C ends in a value, then CS ends in some state that has that value as its image.",
    method: "Runs both machines, and compares S° of the final state with the value of C, blanked.",
    machines: ["cs", "c"],
    corpus: running,
    check: atTheEnd((last, store, value) =>
      alphaEqual(unfold(partsOf(last)), cut(value))
        ? pass(hasIndirectCycle(store) ? ["indirect cycle"] : [])
        : fail("the final state of CS has another image"),
    ),
    covers: ["indirect cycle"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/footnote-2",
    says: "Wherever S is defined, it gives the value of C if one ignores what a value holds of itself, directly or indirectly.",
    method:
      "Compares the two at the end of the run, blanking each labelled value that is inside one with the same label.",
    machines: ["cs", "c"],
    corpus: running,
    check: withS(equivalent, false),
    covers: ["indirect cycle"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/footnote-2-repaired",
    says: "The equivalence of footnote 2 holds at every step, and not only at the end. The footnote itself needs no repair.",
    method: "Compares the two wherever S is defined.",
    machines: ["cs", "c"],
    corpus: running,
    check: equivalentThroughout,
    covers: ["indirect cycle"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/section-3-tag",
    says: "The parameter of λx.M is assignable just when x is in AV(M) and not in BV(M).",
    method:
      "Tags the labels of a run of C that way, with each function renamed so that its parameter is not bound again, as the paper's convention asks. It then looks for an assignment to one that is tagged as never assigned.",
    machines: ["c"],
    corpus: running,
    check: conventionalTags,
    covers: ["assign"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/section-3-tag-repaired",
    says: "Without the paper's convention on names, a label is assigned only if its variable occurs free as the target of a σ.",
    method: "At every assignment in a run of C.",
    machines: ["c"],
    corpus: running,
    check: tagsAreRight(isAssignable),
    covers: ["assign"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-3.2",
    says: "mC ends in the translation of the value of C, up to the equivalence that footnote 2 grants.",
    method: "Runs both machines, and compares the values up to self-references and the names of labels.",
    machines: ["c", "mc"],
    corpus: running,
    check: overlineAtTheEnd,
    covers: ["exactly"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/theorem-3.2-repaired",
    says: "Theorem 3.2 holds at every step, and not only at the end. The theorem itself needs no repair.",
    method: "After every step of C. A read takes two steps of mC if the variable is assignable, and none if not.",
    machines: ["c", "mc"],
    corpus: running,
    correspondence: cToMc,
    check: simulates(cToMc, { fuel }),
    covers: rulesOf(mc, "deref beta-v beta-sigma assign delta if"),
  },
];
