// §5.3 and §5.4: the big-step calculi, and their simulation in λa.
import { translateTopLevel } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { fail, inapplicable, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import { alphaEqual, at, sameAnswer, type Term } from "@lamstep/terms/internal";
import { because, type Statement } from "../../statement.js";
import { history, show } from "../../support.js";
import { bigSteps, isSilent, outerRecCount, pendingCount, recCount } from "../maps/big-steps.js";
import { sameConfiguration, type Configuration } from "../maps/configurations.js";
import { follow, fuel, idOf, onSource, sourceRun, type Path } from "../generators/inputs.js";
import { administrativeNormalForm, properStep } from "../maps/normal-form.js";
import { isAnswer } from "../maps/source-calculus.js";
import { aliasCorpus, sourceCorpus } from "../generators/source-programs.js";
import { isAtom, type Move } from "../maps/target-calculus.js";
import { causes, targetRepairs } from "./causes.js";

const properRules = ["beta'", "project'", "lift", "im"];
const allRules = [...properRules, "em", "update'"];
const common = { kind: "property", corpus: sourceCorpus } as const;

const bigRun = (e: Term): Path => follow(e, (term) => bigSteps(term)[0], fuel.big);
const imageOf = (e: Term): Configuration => administrativeNormalForm(translateTopLevel(e));
const fateOf = (e: Term): string => (isAnswer(e) ? "value" : "stuck");

function followsSmallSteps(e: Term): Outcome {
  const [small, big] = [sourceRun(e), bigRun(e)];
  let position = 0;
  for (const [i, rule] of big.rules.entries()) {
    const term = at(big.terms, i + 1);
    position = small.terms.findIndex((other, j) => j > position && alphaEqual(term, other));
    if (position < 0) return small.halt ? fail(`${rule} gives ${show(term)}, which λ∘ never reaches`) : outOfFuel;
  }
  if (!big.ended) return outOfFuel;
  if (small.rules.slice(position).some((rule) => rule !== "subst"))
    return fail(`big steps stop at ${show(big.last)}, where λ∘ does more than look up`);
  if (small.halt === undefined) return outOfFuel;
  return small.halt.kind === fateOf(big.last)
    ? pass([...big.rules, small.halt.kind])
    : fail(`λ∘ does not end like the big steps, which stop at ${show(big.last)}`);
}

/** Lemmas 89 and 93: every step by a rule lowers a measure, and keeps the translation. */
const isInvisible = (rule: string, measure: (e: Term) => number): ((program: Term) => Outcome) =>
  onSource((e) => {
    const { terms, rules, ended } = bigRun(e);
    for (const i of rules.keys()) {
      if (rules[i] !== rule) continue;
      const [before, after] = [at(terms, i), at(terms, i + 1)];
      if (measure(before) <= measure(after)) return fail(`${rule} does not lower the measure of ${show(before)}`);
      if (!sameConfiguration(imageOf(before), imageOf(after)))
        return fail(`${rule} changes the translation from ${show(imageOf(before))} to ${show(imageOf(after))}`);
    }
    return !ended ? outOfFuel : rules.includes(rule) ? pass() : inapplicable(`the run has no step by ${rule}`);
  });

/** The normal form by EM and UPDATE′, which stands for a term of the quotient. */
function representative(e: Term): Term {
  return follow(e, (term) => bigSteps(term).find(isSilent), Infinity).last;
}

function quotientRun(e: Term): Path {
  const step = (term: Term): Move | undefined => {
    const [move] = bigSteps(term);
    return move && { rule: move.rule, term: representative(move.term) };
  };
  return follow(representative(e), step, fuel.big);
}

function survivesQuotient(e: Term): Outcome {
  const big = bigRun(e);
  const fork = big.terms.find((term) => bigSteps(term).length > 1);
  if (fork) return fail(`${show(fork)} has two big steps, so its class has no single future`);
  const { halt } = history(lambdaRec, e, fuel.source);
  if (!big.ended || halt === undefined) return outOfFuel;
  const { rules, last } = quotientRun(e);
  const isAlike = String(rules) === String(big.rules.filter((rule) => properRules.includes(rule)));
  return isAlike && alphaEqual(last, big.last) && fateOf(last) === halt.kind
    ? pass([...big.rules, halt.kind])
    : fail(`the quotient ends at ${show(last)}, unlike the big steps or the machine`);
}

/** The argument for Lemma 94: EM and UPDATE′ lower a count of recs, or keep it and lower that of Definition 90. */
const descends = (count: (e: Term) => number): ((program: Term) => Outcome) =>
  onSource((e) => {
    const { terms, rules, ended } = bigRun(e);
    const covered: string[] = [];
    for (const [i, rule] of rules.entries()) {
      const [before, after] = [at(terms, i), at(terms, i + 1)];
      if (!isSilent({ rule, term: after })) continue;
      if ((count(before) - count(after) || pendingCount(before) - pendingCount(after)) <= 0)
        return fail(
          `${rule} takes the measure from (${count(before)}, ${pendingCount(before)}) to (${count(after)}, ${pendingCount(after)})`,
        );
      covered.push(recCount(after) > recCount(before) ? "rec copied" : rule);
    }
    return !ended ? outOfFuel : covered.length > 0 ? pass(covered) : inapplicable("the run has no EM or UPDATE′");
  });

function isSimulated(e: Term): Outcome {
  const { terms, rules, ended } = quotientRun(e);
  const covered = [...rules];
  let current = imageOf(e);
  for (const [i, rule] of rules.entries()) {
    const goal = imageOf(at(terms, i + 1));
    let move = properStep(current);
    // A sized definition is translated inside an `update`, so its IM needs a LIFT first.
    if (rule === "im" && move?.rule === "lift") {
      move = properStep(move.term);
      covered.push("lift then im");
    }
    if (move === undefined || !sameConfiguration(move.term, goal))
      return fail(`after ${rule}, the translation ${show(current)} does not go to ${show(goal)}`);
    current = goal;
  }
  return !ended ? outOfFuel : rules.length > 0 ? pass(covered) : inapplicable("the quotient takes no step");
}

function keepsFate(e: Term): Outcome {
  const source = quotientRun(e);
  const target = follow(imageOf(e), properStep, 2 * fuel.big);
  if (target.ended && target.rules.length < source.rules.length)
    return fail(`the translation stops at ${show(target.last)}, while the term goes on`);
  if (!source.ended) return outOfFuel;
  const isValue = isAnswer(source.last);
  return target.ended && isAtom(target.last.body) === isValue && (!isValue || sameAnswer(source.last, target.last))
    ? pass([fateOf(source.last)])
    : fail(`the term ends at ${show(source.last)}, but its translation reaches ${show(target.last)}`);
}

export const bigStepStatements: readonly Statement[] = [
  {
    ...common,
    id: idOf("lemma-86"),
    says: "If a term gives an answer, loops or is faulty in λ∘, it does the same when lookups are part of the steps that need them.",
    method: `For up to ${fuel.big} big steps, each must reach a later state of the machine's run, and both must end alike. A longer run is counted as out of fuel.`,
    machines: ["lambda-rec"],
    covers: [...allRules, "value", "stuck"],
    check: onSource(followsSmallSteps),
  },
  {
    ...common,
    id: idOf("lemma-89"),
    assumes: targetRepairs,
    says: "EM lowers the number of recs, and keeps the top-level translation up to administrative steps.",
    method: `Checks both at every EM in a run of up to ${fuel.big} big steps.`,
    machines: ["lambda-a"],
    check: isInvisible("em", recCount),
  },
  {
    ...common,
    id: idOf("lemma-93"),
    assumes: targetRepairs,
    says: "UPDATE′, which copies a value into a sized alias, lowers the number of unfinished definitions, and keeps the top-level translation up to administrative steps.",
    method: `Checks both at every UPDATE′ in a run of up to ${fuel.big} big steps.`,
    machines: ["lambda-a"],
    corpus: aliasCorpus,
    check: isInvisible("update'", pendingCount),
  },
  {
    ...common,
    id: idOf("lemma-94"),
    says: "If a term gives an answer, loops or is faulty by big steps, it does the same modulo EM and UPDATE′.",
    method: `For up to ${fuel.big} big steps, each must be the only one, and the quotient, run on normal forms by EM and UPDATE′, must take the other steps and end as the machine does. A longer run is counted as out of fuel.`,
    machines: ["lambda-rec"],
    covers: [...allRules, "value", "stuck"],
    check: onSource(survivesQuotient),
  },
  {
    kind: "refutation",
    id: idOf("lemma-94-proof"),
    says: "EM and UPDATE′ lower the pair of the number of recs and the number of unfinished definitions, in lexicographic order.",
    method: `Compares the pair before and after every EM and UPDATE′ in a run of up to ${fuel.big} big steps.`,
    ...because(causes.measure),
    witness: "rec f =[2] λx.(rec y =[?] x in y), g =[2] f in g",
    machines: ["lambda-rec"],
    check: descends(recCount),
  },
  {
    ...common,
    id: idOf("lemma-94-proof-repaired"),
    says: "EM and UPDATE′ lower that pair when only the recs outside functions are counted, so they cannot loop alone.",
    method: `Compares the pair before and after every EM and UPDATE′ in a run of up to ${fuel.big} big steps.`,
    machines: ["lambda-rec"],
    corpus: aliasCorpus,
    covers: ["em", "update'", "rec copied"],
    check: descends(outerRecCount),
  },
  {
    ...common,
    id: idOf("lemma-96"),
    assumes: targetRepairs,
    says: "The top-level translation takes each step of the source's quotient to one or more steps of the target's.",
    method: `At each of up to ${fuel.big} steps, the translation's administrative normal form must reach that of the next term in one step, or in two for an IM in a sized definition.`,
    machines: ["lambda-a"],
    covers: [...properRules, "lift then im"],
    check: onSource(isSimulated),
  },
  {
    ...common,
    id: idOf("corollary-97"),
    assumes: targetRepairs,
    says: "If a term gives an answer, loops or is faulty in the source's quotient, its top-level translation does the same in the target's.",
    method: `Runs the term for up to ${fuel.big} steps and its translation for twice as many. The translation must last at least as long, and end alike; a longer run is counted as out of fuel.`,
    machines: ["lambda-a"],
    covers: ["value", "stuck"],
    check: onSource(keepsFate),
  },
];
