// §5: deep and shallow binding.
import { bindingRows, callByValue, plug, stateAsTerm, wholeTerm, type Machine } from "@lamstep/core/internal";
import { deep } from "@lamstep/deep";
import { dlet } from "@lamstep/dlet";
import { shallow } from "@lamstep/shallow";
import { fail, outOfFuel, pass } from "@lamstep/simulation";
import { childAt, dynamicVariables, subterms, type Term } from "@lamstep/terms/internal";
import type { Property, Statement } from "../../statement.js";
import { history, rulesOf, show } from "../../support.js";
import { allOf, endIdentically, endingOn, fuel, same, stepByStep, stepsToCheck, type Parts } from "./checks.js";
import { deepToShallow, dletToDeep } from "../maps/correspondences.js";
import { sample } from "../generators/inputs.js";
import { toUser, under } from "../maps/language.js";
import { translateDB, translateSB } from "../maps/index.js";
import { sequentialPrograms as corpus } from "../generators/programs.js";

/** The nodes from the root of a term to its redex, through every `dlet`, `pop` and `fmark`. */
export function spine(M: Term): Term[] {
  for (const nodes = [M]; ; nodes.push(M)) {
    const next = callByValue(M);
    if (M.type === "dlet" || M.type === "pop" || M.type === "fmark") M = M.body;
    else if (typeof next === "number") M = childAt(M, next);
    else return nodes;
  }
}

/** nbr_of_pop, along a spine. */
export const countPops = (nodes: readonly Term[]): number => nodes.filter(({ type }) => type === "pop").length;

const lemma25: Property = {
  kind: "property",
  id: "moreau/lemma-25",
  says: "In deep binding, a reachable state has as many bindings as pops.",
  method: "Counts both in every state of the run.",
  machines: ["deep"],
  corpus,
  covers: ["dlet-extend", "pop"],
  check(program) {
    const { states, rules, halt } = history(deep, program, stepsToCheck(program));
    const wrong = states.find((state) => bindingRows(state.bindings).length !== countPops(spine(wholeTerm(state))));
    if (wrong) return fail(`the counts differ in ${show(stateAsTerm(deep, wrong))}`);
    return halt ? pass(rules) : outOfFuel;
  },
};

const lemma27: Property = {
  kind: "property",
  id: "moreau/lemma-27",
  says: "DB turns an evaluation context into a list and a context, and leaves a user's term in its hole as it is.",
  method:
    "For the contexts of four states spread over the run, with three subterms of the program in the hole. The list and the context are those that deep has at the same step.",
  machines: ["dlet", "deep"],
  corpus,
  covers: ["no binding", "several bindings"],
  check: allOf(function* (program) {
    const P = toUser(program);
    const steps = stepsToCheck(P);
    const theirs = history(deep, P, steps).states;
    const fillers = sample([...subterms(P)], 3);
    for (const [i, { context: E }] of sample([...history(dlet, P, steps).states.entries()], 4)) {
      const state = theirs[i];
      if (!state) return yield fail(`deep halts before step ${i}`);
      const δ = bindingRows(state.bindings);
      // The innermost binding belongs to the redex, and not to the context, when that is a pop.
      if (state.focus.type === "pop") δ.pop();
      const part = ["no binding", "one binding"][δ.length] ?? "several bindings";
      for (const M of fillers) yield same(part, translateDB(plug(E, M)), under(δ, plug(state.context, M)));
    }
  }),
};

const lemma28: Property = {
  kind: "property",
  id: "moreau/lemma-28",
  says: "Each sequential step is one step of deep binding, between the images under DB.",
  method: "Runs both machines, and compares the image with the state of deep at every step.",
  machines: ["dlet", "deep"],
  correspondence: dletToDeep,
  corpus,
  covers: [...rulesOf(dlet, "beta dlet-intro lookup dlet-elim"), ...rulesOf(deep, "beta dlet-extend lookup pop")],
  check: stepByStep(dletToDeep),
};

/** Whether the redex is a dynamic variable for which no `dlet` around it has a binding that passes the test. */
function isUnbound(S: Term, binds: (value: Term) => boolean = () => true): boolean {
  const nodes = spine(S);
  const redex = nodes.at(-1);
  const bindings = nodes.flatMap((node) => (node.type === "dlet" ? node.bindings : []));
  return redex?.type === "dvar" && !bindings.some(({ name, value }) => name === redex.name && binds(value));
}

/** At every step, the source's state is stuck exactly if its image is, and exactly then both halt at a variable. */
function* stuckTogether(source: Machine, target: Machine, P: Term, isImageStuck: (S: Term) => boolean): Parts {
  const steps = stepsToCheck(P);
  const runs = [history(source, P, steps), history(target, P, steps)] as const;
  for (const [i, state] of runs[0].states.entries()) {
    const S = stateAsTerm(source, state);
    const isStuck = isUnbound(S);
    const halts = runs.map(
      ({ rules, halt }) => rules.length === i && halt?.kind === "stuck" && halt.term.type === "dvar",
    );
    yield [isImageStuck(S), ...halts].every((other) => other === isStuck)
      ? pass([isStuck ? "stuck" : "not stuck"])
      : fail(`${show(S)} is ${isStuck ? "" : "not "}stuck, but its image or one of the machines says otherwise`);
  }
  if (!runs[0].halt) yield outOfFuel;
}

const stuckMethod =
  "Applies both figures' definitions of stuck, a variable with no binding, to every state of the run and its image. Both machines must halt at a variable exactly there.";

const lemma29: Property = {
  kind: "property",
  id: "moreau/lemma-29",
  says: "A term is stuck exactly if its image under DB is.",
  method: stuckMethod,
  machines: ["dlet", "deep"],
  corpus,
  covers: ["stuck", "not stuck"],
  check: allOf((program) => stuckTogether(dlet, deep, toUser(program), (M) => isUnbound(translateDB(M)))),
};

function sameFunction(id: string, says: string, source: Machine, target: Machine): Property {
  return {
    kind: "property",
    id,
    says,
    method: "Both machines are stuck, or give the same value up to α, within 1,000 steps.",
    machines: [source.id, target.id],
    corpus,
    covers: ["value", "stuck"],
    check(program) {
      const P = toUser(program);
      return endIdentically(`${source.id} and ${target.id}`, endingOn(source, P, fuel), endingOn(target, P, fuel));
    },
  };
}

const lemma31: Property = {
  kind: "property",
  id: "moreau/lemma-31",
  says: "Each step of deep binding is one step of shallow binding, between the images under SB.",
  method: "Runs both machines, and compares the image with the state of shallow, every cell included, at every step.",
  machines: ["deep", "shallow"],
  correspondence: deepToShallow,
  corpus,
  covers: [...rulesOf(deep, "beta dlet-extend lookup pop"), ...rulesOf(shallow, "beta dlet-update lookup pop")],
  check: stepByStep(deepToShallow),
};

const lemma32: Property = {
  kind: "property",
  id: "moreau/lemma-32",
  says: "A state of deep binding is stuck exactly if its image under SB is.",
  method: stuckMethod,
  machines: ["deep", "shallow"],
  corpus,
  covers: ["stuck", "not stuck"],
  check: allOf((program) => {
    const P = toUser(program);
    const variables = dynamicVariables(P);
    return stuckTogether(deep, shallow, P, (S) => {
      const image = translateSB(S, variables);
      return image !== undefined && isUnbound(image, (stack) => stack.type !== "nil");
    });
  }),
};

/** The statements of §5. */
export const refinementStatements: readonly Statement[] = [
  lemma25,
  lemma27,
  lemma28,
  lemma29,
  sameFunction("moreau/theorem-4", "Deep binding computes the same function as sequential evaluation.", dlet, deep),
  lemma31,
  lemma32,
  sameFunction("moreau/theorem-5", "Shallow binding computes the same function as deep binding.", deep, shallow),
];
