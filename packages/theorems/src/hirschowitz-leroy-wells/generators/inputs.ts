// From the one program of a case to the terms and runs that a statement speaks of.
import { stateAsTerm } from "@lamstep/core/internal";
import { lambdaA } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { inapplicable, type Outcome } from "@lamstep/simulation";
import {
  checkForwardReferences,
  findSubterm,
  isConstant,
  isValue,
  subterms,
  toRec,
  type Term,
} from "@lamstep/terms/internal";
import { history } from "../../support.js";
import { asConfiguration, type Configuration } from "../maps/configurations.js";
import { isAtom, storedSize, type Move } from "../maps/target-calculus.js";

/** The id of a statement of this paper. */
export const idOf = (place: string): string => `hirschowitz-leroy-wells/${place}`;

/** The most steps of λ∘, of its big steps, and of λa, that a check follows. */
export const fuel = { source: 100, big: 40, target: 200 } as const;

const common: readonly string[] = ["var", "lambda", "app", "record", "select"];
const isWithin = (term: Term, forms: readonly string[]): boolean =>
  findSubterm(term, (node) => !isConstant(node) && !common.includes(node.type) && !forms.includes(node.type)) ===
  undefined;
const outside = inapplicable("the paper's calculi have no primitives, pairs or if");

export const isSourceTerm = (e: Term): boolean =>
  isWithin(e, ["rec"]) &&
  !findSubterm(e, (node) => node.type === "record" && node.fields.some(({ value }) => value.type !== "var"));

/** A check on the λ∘ term of a program, if that is in the paper's language, give or take inert constants. */
export const onSource =
  (check: (e: Term) => Outcome) =>
  (program: Term): Outcome => {
    if (isSourceTerm(program)) return check(checkForwardReferences(program, lambdaRec.id));
    const e = toRec(program);
    return isSourceTerm(e) ? check(e) : outside;
  };

/** Whether a term is an expression of λa, give or take some more forms. */
export const isTargetTerm = (E: Term, more: readonly string[] = []): boolean =>
  isWithin(E, ["let", "alloc", "update", ...more]) &&
  !findSubterm(E, (node) => node.type === "record" && !node.fields.every(({ value }) => isAtom(value)));

const isConfiguration = ({ bindings, body }: Configuration): boolean =>
  bindings.every(({ value }) => storedSize(value) !== undefined && isTargetTerm(value)) && isTargetTerm(body);

/** A check on a configuration: the program with the very names it has if it is in λa, and else what λa loads. */
export const onTarget =
  (check: (C: Configuration) => Outcome) =>
  (program: Term): Outcome => {
    if (isConfiguration(asConfiguration(program))) return check(asConfiguration(program));
    const C = asConfiguration(stateAsTerm(lambdaA, lambdaA.load(program)));
    return isConfiguration(C) ? check(C) : outside;
  };

/** The first subterms that pass a test, from the root down and left to right. They may be open. */
export function someSubterms(term: Term, count: number, test: (node: Term) => boolean = () => true): Term[] {
  const found: Term[] = [];
  for (const node of subterms(term)) if (test(node) && found.push(node) === count) break;
  return found;
}

/** A term and its first three proper subterms that are not values, which bring in free variables. */
export const withParts = (term: Term): Term[] => [
  term,
  ...someSubterms(term, 3, (node) => node !== term && !isValue(node)),
];

/** A run on terms: one more term than rules. */
export interface Path<T extends Term = Term> {
  readonly terms: readonly T[];
  readonly rules: readonly string[];
  /** False if the fuel ran out. */
  readonly ended: boolean;
  readonly last: T;
}

/** Follows a calculus from a term. */
export function follow<T extends Term>(start: T, step: (term: T) => Move<T> | undefined, limit: number): Path<T> {
  const terms: T[] = [start];
  const rules: string[] = [];
  for (let last: T = start; ;) {
    const move = step(last);
    if (move === undefined || rules.length === limit) return { terms, rules, ended: move === undefined, last };
    terms.push((last = move.term));
    rules.push(move.rule);
  }
}

/** The run of the machine for λ∘, with each state as a term. */
export function sourceRun(e: Term): Pick<ReturnType<typeof history>, "rules" | "halt"> & { terms: Term[] } {
  const { states, rules, halt } = history(lambdaRec, e, fuel.source);
  return { terms: states.map((state) => stateAsTerm(lambdaRec, state)), rules, halt };
}
