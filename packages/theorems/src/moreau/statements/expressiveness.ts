// §7: dynamic binding tells apart two terms that the λv-calculus cannot.
import { deep } from "@lamstep/deep";
import { deps } from "@lamstep/deps";
import { dlet } from "@lamstep/dlet";
import { futures } from "@lamstep/futures";
import { lambdaD } from "@lamstep/lambda-d";
import { shallow } from "@lamstep/shallow";
import { inapplicable, outOfFuel, pass, programs, type Dice } from "@lamstep/simulation";
import { app, apps, int, lambda, letIn, prim, variable, type Term } from "@lamstep/terms";
import type { Statement } from "../../statement.js";
import { bySize, sameEnding } from "../../support.js";
import { allOf, endAlike, endingOn, fuel } from "./checks.js";
import { dynamic, dynamicLambda, has, toUser } from "../maps/language.js";

const force = (name: string): Term => app(variable(name), int(0));
const passing = (result: Term): Term => app(variable("f"), lambda("z", result));

/** M₁ calls t again when f asks, and M₂ gives the result of the first call. */
const M1 = lambda("t", lambda("f", letIn("u", force("t"), passing(force("t")))));
const M2 = lambda("t", lambda("f", letIn("v", force("t"), passing(variable("v")))));

/** A context, as a function of its hole. It is the paper's with other parts, and may bind lexically throughout. */
function context(dice: Dice): Term {
  const isDynamic = dice.chance(0.6);
  const bind = (name: string, body: Term): Term =>
    app(isDynamic ? dynamicLambda(name, body) : lambda(name, body), int(dice.between(1, 9)));
  const x = isDynamic ? dynamic("x") : variable("x");
  const minus = (a: Term, b: Term): Term => apps(prim("-"), [a, b]);
  const ask = (): Term => (dice.chance(0.75) ? bind(dice.pick(["x", "x", "w"]), force("k")) : force("k"));
  const t = lambda("y", dice.pick([x, x, minus(x, variable("y")), bind("x", x), app(x, x)]));
  const f = lambda("k", dice.pick([ask(), ask(), minus(ask(), ask()), minus(ask(), x), x]));
  return lambda("hole", bind("x", apps(variable("hole"), [t, f])));
}

const others = [lambdaD, deps, deep, shallow, futures];

/** The statements of §7. */
export const expressivenessStatements: readonly Statement[] = [
  {
    kind: "not-checked",
    id: "moreau/theorem-7",
    says: "An extension that breaks an observational equivalence of a language cannot be macro-expressed in it.",
    reason: "It is quoted from Felleisen, and is about all languages, so no program tests it.",
  },
  {
    kind: "property",
    id: "moreau/theorem-8",
    says: "The call-by-value λ-calculus cannot macro-express dynamic binding.",
    method:
      "Checks the witness, in variants of its context, each written as a function of the hole. No context without dynamic binding may tell M₁ from M₂, some context with it must, and all six machines must agree.",
    machines: [dlet, ...others].map(({ id }) => id),
    gauge: bySize,
    corpus: { generated: programs(context) },
    covers: ["alike without dynamic binding", "told apart"],
    check: allOf(function* (program) {
      const C = toUser(program);
      if (C.type !== "lambda") return yield inapplicable("the program is not a context, written as a function");
      const [first, second] = [endingOn(dlet, app(C, M1)), endingOn(dlet, app(C, M2))];
      if (!first || !second) return yield outOfFuel;
      for (const machine of others) {
        yield endAlike(`C[M₁] on dlet and ${machine.id}`, first, endingOn(machine, app(C, M1), 20 * fuel));
        yield endAlike(`C[M₂] on dlet and ${machine.id}`, second, endingOn(machine, app(C, M2), 20 * fuel));
      }
      if (has(C, "dvar", "dlambda")) return yield pass(sameEnding(first, second) ? [] : ["told apart"]);
      yield endAlike("C[M₁] and C[M₂]", first, second);
      yield pass(["alike without dynamic binding"]);
    }),
  },
];
