// The checks that involve types: Lemmas 2 and 3, preservation, progress and Theorem 14.
import { framesOf, plug, type Focused } from "@lamstep/core/internal";
import { inferType, showType, type Assumptions, type Typing } from "@lamstep/db-dc";
import { fail, inapplicable, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import {
  app,
  at,
  bool,
  freshFor,
  ifThen,
  int,
  isClosed,
  isFree,
  isValue,
  sizeOf,
  substitute,
  subterms,
  variable,
  type Term,
} from "@lamstep/terms/internal";
import { show } from "../../support.js";
import { runOf, spaced, within, type Language } from "../generators/languages.js";
import { BP, CP, translateFigure4, translateSignature } from "../maps/index.js";
import { hasReservedPrompt, unshared } from "../maps/prompts.js";

type Check = (program: Term) => Outcome;

/** Inference reads a term as a tree, which sharing can make vast. */
const isVast = (term: Term): boolean => sizeOf(term) > 20_000;

/** A check on the terms of a language that have a type. It is given the most general typing. */
const whenTyped = (language: Language, check: (M: Term, typing: Typing) => Outcome): Check =>
  within(language, (M) => {
    if (isVast(M)) return outOfFuel;
    const typing = inferType(M);
    return typing.kind === "typed" ? check(M, typing) : inapplicable(`once lowered, it has no type: ${typing.reason}`);
  });

/** The failure, if a term does not have a typing. */
function mistyped(what: string, term: Term, typing: Assumptions & Pick<Typing, "type">): Outcome | undefined {
  const result = inferType(term, typing);
  return result.kind === "typed"
    ? undefined
    : fail(
        `${what}, ${show(term)}, does not have type ${showType(typing.type, 60)}: at ${show(result.term)}, ${result.reason}`,
      );
}

export const valueSubstitution = (language: Language): Check =>
  within(language, (program) => {
    if (isVast(program)) return outOfFuel;
    const parts = [...subterms(program)];
    const functions = parts.flatMap((part) => (part.type === "lambda" && isFree(part.param, part.body) ? [part] : []));
    const covered: string[] = [];
    for (const fn of spaced(functions, 3)) {
      for (const V of spaced(parts.filter(isValue), 5)) {
        // (λx.M) V has a type exactly if the two premises hold.
        const typing = inferType(app(fn, V));
        if (typing.kind !== "typed") continue;
        const failure = mistyped(
          `the body of ${show(fn)} with ${show(V)} put in`,
          substitute(fn.body, fn.param, V),
          typing,
        );
        if (failure) return failure;
        covered.push(isClosed(V) ? "closed value" : "open value");
      }
    }
    return covered.length > 0
      ? pass(covered)
      : inapplicable("no function in it uses its parameter and fits a value in it");
  });

export const contextSubstitution = (language: Language): Check =>
  whenTyped(language, (program, typing) => {
    const candidates = [int(0), ...spaced([...subterms(program)].filter(isClosed), 4)];
    const splits = runOf(language, program).states.filter(({ context }) => context !== null);
    const covered: string[] = [];
    for (const { context: E, focus: M } of spaced(splits, 2)) {
      const whole = plug(E, M);
      if (isVast(whole)) return outOfFuel;
      // The two branches of an `if` have one type, so the variable's is a type of M that also suits the hole.
      const h = freshFor("hole", [whole]);
      const joint = inferType(plug(E, ifThen(bool(true), M, variable(h))), typing);
      const τ0 = joint.kind === "typed" ? joint.variables.get(h) : undefined;
      if (τ0 === undefined) return fail(`no type of ${show(M)} suits its place in ${show(whole)}`);
      for (const other of candidates) {
        if (inferType(other, { ...typing, type: τ0 }).kind !== "typed") continue;
        const failure = mistyped(`the context of ${show(M)} around ${show(other)}`, plug(E, other), typing);
        if (failure) return failure;
        covered.push(...new Set(framesOf(E).map(({ node }) => node.type)));
      }
    }
    return covered.length > 0
      ? pass(covered)
      : inapplicable("no part of it fits the hole of a context that it reaches");
  });

export const preservation = (language: Language): Check =>
  whenTyped(language, (M, typing) => {
    const { terms, rules, halt } = runOf(language, M);
    for (const [i, rule] of rules.entries()) {
      const next = at(terms, i + 1);
      const failure = isVast(next) ? outOfFuel : mistyped(`the term after step ${i + 1}, by ${rule}`, next, typing);
      if (failure) return failure;
    }
    return halt ? pass(rules) : outOfFuel;
  });

/** A way to be stuck that a progress theorem allows. */
export interface Excuse {
  readonly name: string;
  applies(state: Focused): boolean;
}

/** Definition 1. */
export const bpStuck: Excuse = {
  name: "BP-stuck",
  applies: ({ context, focus }) => focus.type === "dvar" && !BP(context).has(focus.name),
};

/** Definition 1, widened to the two forms of §6. */
export const widelyBpStuck: Excuse = {
  name: "BP-stuck",
  applies: (state) => {
    const { context, focus } = state;
    return focus.type === "dset" || focus.type === "dupp" ? !BP(context).has(focus.name) : bpStuck.applies(state);
  },
};

/** Definition 7. */
export const cpStuck: Excuse = {
  name: "CP-stuck",
  applies: ({ context, focus }) => focus.type === "shift" && !CP(context).has(focus.prompt),
};

/** The primitives that refuse some arguments of the right type. */
const partial = /^(car|cdr|quotient|remainder|modulo|eq\?|eqv\?|equal\?|error|undefined-error)$/;

export const progress = (language: Language, excuse: Excuse): Check =>
  whenTyped(language, (M) => {
    if (!isClosed(M)) return inapplicable("it has a free variable");
    const { states, terms, halt } = runOf(language, M);
    if (halt === undefined) return outOfFuel;
    const [last, term] = [at(states, states.length - 1), at(terms, terms.length - 1)];
    if (isValue(term)) return pass(["value"]);
    if (excuse.applies(last)) return pass([`stuck at ${last.focus.type}`]);
    const { focus } = last;
    if (focus.type === "app" && focus.fn.type === "prim" && partial.test(focus.fn.name))
      return inapplicable(`it stops at ${focus.fn.name}, a partial primitive, which the paper does not have`);
    return fail(`${show(term)} comes from a typed term, is neither a value nor ${excuse.name}, and has no step`);
  });

export const typedTranslation = (language: Language): Check =>
  whenTyped(language, (M, { type, variables, parameters, prompts }) => {
    if (hasReservedPrompt(M)) return inapplicable("it uses a prompt that the translation needs");
    const image = translateFigure4(unshared(M));
    for (const result of [undefined, { kind: "base", name: "other" } as const]) {
      const signature = new Map([...prompts, ...translateSignature(parameters, result)]);
      const failure = mistyped("the translation", image, { type, variables, prompts: signature });
      if (failure) return failure;
    }
    return pass([...subterms(M)].map((node) => node.type));
  });
