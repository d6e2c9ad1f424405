// §2: the source calculus.
import { fail, outOfFuel, pass, type Outcome } from "@lamstep/simulation";
import { alphaEqual, at, type Term } from "@lamstep/terms/internal";
import type { Statement } from "../../statement.js";
import { show } from "../../support.js";
import { dereferencesValue, sourceShapes, sourceShapesOf } from "../maps/faulty-shapes.js";
import { fuel, idOf, onSource, sourceRun, withParts } from "../generators/inputs.js";
import { isAnswer, reductions } from "../maps/source-calculus.js";
import { faultyCorpus, sourceCorpus } from "../generators/source-programs.js";

function isDeterministic(e: Term): Outcome {
  const { terms, rules, halt } = sourceRun(e);
  if (!alphaEqual(e, at(terms, 0))) return fail(`the machine starts from ${show(at(terms, 0))}`);
  for (const [i, term] of (halt ? terms : terms.slice(0, -1)).entries()) {
    const [move, other] = reductions(term);
    if (move && other) return fail(`${show(term)} has steps by both ${move.rule} and ${other.rule}`);
    if (move?.rule !== rules[i])
      return fail(`on ${show(term)}, Figure 9 does ${move?.rule ?? "nothing"} and the machine ${rules[i] ?? "halts"}`);
    if (move && !alphaEqual(move.term, at(terms, i + 1)))
      return fail(`${move.rule} should give ${show(move.term)}, but the machine has ${show(at(terms, i + 1))}`);
  }
  return halt ? pass(rules) : outOfFuel;
}

function hasFaultyShapes(e: Term): Outcome {
  const covered: string[] = [];
  for (const part of withParts(e)) {
    const { terms, halt } = sourceRun(part);
    for (const [i, term] of terms.entries()) {
      const isLast = halt !== undefined && i === terms.length - 1;
      const isStuck = isLast && halt.kind === "stuck";
      const shapes = sourceShapesOf(term);
      if (shapes.length !== Number(isStuck))
        return fail(`${show(term)} is ${isStuck ? "" : "not "}stuck, and has ${shapes.length} faulty shapes`);
      if (isLast && (isAnswer(term) === isStuck || dereferencesValue(term) !== isStuck))
        return fail(`items 1 and 2 do not both agree with the machine on the normal form ${show(term)}`);
      covered.push(...shapes);
    }
    if (halt === undefined && part === e) return outOfFuel;
  }
  return pass(covered);
}

export const sourceStatements: readonly Statement[] = [
  {
    kind: "property",
    id: idOf("lemma-5"),
    says: "A term of λ∘ has at most one step.",
    method: `At every state of a run of up to ${fuel.source} steps, tries each rule of Figure 9 at each decomposition of Figure 7. There must be exactly the machine's step, up to α, and none where it halts.`,
    machines: ["lambda-rec"],
    corpus: sourceCorpus,
    covers: ["project", "beta", "lift", "im", "em", "subst"],
    check: onSource(isDeterministic),
  },
  {
    kind: "property",
    id: idOf("proposition-7"),
    says: "A term of λ∘ is faulty exactly when it reaches one of five shapes: a needed variable with no value, a wrong size, a record applied, a missing field, or a selection from a function.",
    method:
      "In the runs of the program and of three subterms, which may be open, a state has one such shape if the machine is stuck there and none otherwise, and normal forms agree with item 2. A constant where a block is needed counts as a sixth shape.",
    machines: ["lambda-rec"],
    corpus: faultyCorpus,
    covers: sourceShapes,
    check: onSource(hasFaultyShapes),
  },
];
