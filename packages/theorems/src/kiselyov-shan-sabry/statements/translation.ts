// The checks on the translations of §5 and §6 that involve no types.
import { framesOf, graft, plug, refocus, wholeTerm, type Context, type Focused } from "@lamstep/core/internal";
import { dc, extensible as control } from "@lamstep/dc";
import { fail, inapplicable, outOfFuel, pass, simulates, type Correspondence, type Outcome } from "@lamstep/simulation";
import {
  alphaEqual,
  at,
  children,
  isValue,
  sizeOf,
  substituteAll,
  subterms,
  variable,
  withChildren,
  type Term,
} from "@lamstep/terms/internal";
import { history, historyFrom, sameEnding, show, showEnding } from "../../support.js";
import {
  DB,
  DBDCExtended,
  DC,
  foreignForm,
  fuelFor,
  runOf,
  spaced,
  within,
  type Language,
} from "../generators/languages.js";
import { BP, CP, promptFor, translateContext, translateFigure3 } from "../maps/index.js";
import { translateKeepingPrompts, withAuxiliaryPrompts } from "../maps/marks.js";
import { equalUpToPrompts, hasReservedPrompt, unshared } from "../maps/prompts.js";
import { cpStuck } from "./soundness.js";

type Check = (program: Term) => Outcome;
type Translation = (term: Term) => Term;

const figures: readonly (readonly [name: string, translate: Translation])[] = [
  ["Figure 3", translateFigure3],
  ["Figure 4", translateKeepingPrompts],
];

const reserved = inapplicable("it uses a prompt that the translation needs");
const kindsOf = (E: Context): Set<string> => new Set(framesOf(E).map(({ node }) => node.type));

/** A term as a state. Loading it would lower it again, and take its partly applied primitives apart. */
const stateOfDC = (term: Term): Focused => refocus(control.contexts, null, term);

/** The states of a run in which each dlet has its q. */
const markedStates = (language: Language, M: Term): readonly Focused[] =>
  runOf(language, withAuxiliaryPrompts(M)).states;

/** A check of some states of a run, among those whose context is not empty. It gives the reason why one fails. */
const onContexts = (language: Language, count: number, fault: (state: Focused) => string | undefined): Check =>
  within(language, (M) => {
    if (hasReservedPrompt(M)) return reserved;
    const states = spaced(
      markedStates(language, M).filter(({ context }) => context !== null),
      count,
    );
    for (const state of states) {
      const reason = fault(state);
      if (reason !== undefined) return fail(`in ${show(wholeTerm(state))}, ${reason}`);
    }
    return states.length > 0
      ? pass(states.flatMap(({ context }) => [...kindsOf(context)]))
      : inapplicable("it reaches only the empty context");
  });

export const plugging = onContexts(DB, 3, ({ context: E, focus: M }) => {
  const broken = figures.find(([, T]) => !alphaEqual(T(plug(E, M)), plug(translateContext(E, T), T(M))));
  return broken && `${broken[0]} does not commute with plugging in ${show(M)}`;
});

export const boundIsControlled = onContexts(DB, 6, ({ context: E }) => {
  const [bound, controlled] = [[...BP(E)].map(promptFor), CP(translateContext(E))];
  return bound.length === controlled.size && bound.every((p) => controlled.has(p))
    ? undefined
    : `the context binds {${bound.join(", ")}}, but its translation delimits {${[...controlled].join(", ")}}`;
});

export const boundIsAmongControlled = onContexts(DBDCExtended, 6, ({ context: E }) => {
  const controlled = CP(translateContext(E, translateKeepingPrompts));
  const missing = [...[...BP(E)].map(promptFor), ...CP(E)].find((prompt) => !controlled.has(prompt));
  return missing && `the translation of the context does not delimit ${missing}`;
});

export const valuesToValues = within(DB, (M) => {
  const values = [...subterms(withAuxiliaryPrompts(M))].filter(isValue);
  for (const V of values) {
    for (const [name, T] of figures) {
      const image = T(V);
      if (!isValue(image) || foreignForm(DC, image))
        return fail(`${name} takes ${show(V)} to ${show(image)}, which is no value of DC`);
    }
  }
  return values.length > 0
    ? pass(values.map((V) => (foreignForm(DC, V) ? "dynamic value" : "pure value")))
    : inapplicable("it has no value in it");
});

export const stuckToStuck = within(DB, (M) => {
  const lookups = markedStates(DB, M).flatMap(({ context, focus }) =>
    focus.type === "dvar" ? [{ context, focus }] : [],
  );
  const covered: string[] = [];
  for (const { context, focus } of spaced(lookups, 4)) {
    const binder = framesOf(context).find(({ node }) => node.type === "dlet" && node.bindings[0]?.name === focus.name);
    const E = graft(context, binder ?? null, null);
    for (const [name, T] of figures) {
      const state = stateOfDC(T(plug(E, focus)));
      if (!cpStuck.applies(state) || dc.step(state).kind !== "stuck")
        return fail(`${show(plug(E, focus))} is BP-stuck, but its translation by ${name} is not CP-stuck`);
    }
    covered.push(BP(E).size > 0 ? "under another binding" : "under no binding");
  }
  return covered.length > 0 ? pass(covered) : inapplicable("it never looks up a parameter");
});

/** Theorem 13, both halves: DC is deterministic, so matching every step and halting together gives the converse. */
export const transitions = (language: Language, by: Correspondence): Check =>
  within(language, (M) => simulates(by, { fuel: fuelFor(M) })(M));

/** The first half of Theorem 13 with each term translated on its own. It fails only if DC halts short of ⌈M′⌉. */
export const transitionsAfresh = (language: Language, translate: Translation): Check =>
  within(language, (program) => {
    const { terms, rules, halt } = runOf(language, program);
    for (const [i, rule] of rules.entries()) {
      const [M, next] = [at(terms, i), at(terms, i + 1)];
      if (sizeOf(next) > 20_000) return outOfFuel;
      const goal = translate(unshared(next));
      const run = historyFrom(dc, stateOfDC(translate(unshared(M))), 4 * fuelFor(program));
      if (run.states.slice(1).some((state) => equalUpToPrompts(goal, wholeTerm(state)))) continue;
      return run.halt
        ? fail(
            `${show(M)} steps by ${rule} to ${show(next)}, but the translation of the first halts without reaching that of the second`,
          )
        : outOfFuel;
    }
    return halt ? pass(rules) : outOfFuel;
  });

/** What a macro would make of a node: itself if DC has the form, and otherwise a template, around its parts' images. */
function expansion(node: Term): Term {
  const images = children(node).map(translateKeepingPrompts);
  if (!["dvar", "dlet", "dset", "dupp"].includes(node.type)) return withChildren(node, images);
  const slot = (i: number): string => `part${i}`;
  const template = translateKeepingPrompts(
    withChildren(
      node,
      images.map((_, i) => variable(slot(i))),
    ),
  );
  return substituteAll(
    template,
    images.map((image, i) => [slot(i), image]),
  );
}

export const macroExpression = within(DBDCExtended, (program) => {
  if (hasReservedPrompt(program)) return reserved;
  const M = withAuxiliaryPrompts(program);
  if (foreignForm(DC, translateKeepingPrompts(M))) return fail("the translation is not a term of DC");
  const compound = [...subterms(M)].filter((node) => children(node).length > 0);
  for (const node of spaced(compound, 8))
    if (!alphaEqual(translateKeepingPrompts(node), expansion(node)))
      return fail(`the translation of ${show(node)} is not a fixed template around those of its parts`);
  const source = history(DBDCExtended.machine, program, fuelFor(program));
  const { halt } = history(dc, program, 4 * fuelFor(program));
  if (source.halt === undefined) return outOfFuel;
  if (halt === undefined)
    return fail(`db-dc halts in ${source.rules.length} steps, but dc does not in four times as many`);
  return sameEnding(source.halt, halt)
    ? pass([...source.rules, halt.kind])
    : fail(`db-dc gives ${showEnding(source.halt)}, but dc gives ${showEnding(halt)}`);
});
