// Section 5: the equivalences that the paper derives, with a program in place of each metavariable.
import { wholeTerm } from "@lamstep/core";
import { mc } from "@lamstep/mc";
import { fail, inapplicable, pass, type Outcome } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { alphaEqual, apps, int, isClosed, lambda, substitute, type Term } from "@lamstep/terms";
import type { Statement } from "../../statement.js";
import { bySize, history, show } from "../../support.js";
import { contexts, indistinguishable, skContexts } from "./observation.js";
import { functionals, reducing } from "../generators/programs.js";
import { inLambdaS, stepsFrom } from "../maps/reduction-graph.js";

const templates = new Map<string, Term>();

/** A term of the paper, with a program of ΛS for its metavariable M. */
function instance(text: string, M: Term): Term {
  const template = templates.get(text) ?? parse(text, { syntax: "paper", open: true });
  templates.set(text, template);
  return inLambdaS(substitute(template, "M", M));
}

const Z = "(λf.(λg.(σg.g) (λx.f g x)) 0)";
const needsFunction = inapplicable("the program must be a closed λ-abstraction");

function recursion(F: Term): Outcome {
  if (F.type !== "lambda" || !isClosed(F)) return needsFunction;
  const fifth = history(mc, instance(`${Z} M`, F), 5).states[5];
  if (!fifth || !alphaEqual(wholeTerm(fifth), instance("λx.M (λx.M 0⁰ x)⁰ x", F)))
    return fail("Z F does not reach the term (*) in five steps");
  return indistinguishable([[instance(`${Z} M`, F), instance(`λx.M (${Z} M) x`, F), contexts()]]);
}

const outermost = (term: Term): Term => stepsFrom(term, false)[0]?.term ?? term;

function skip(program: Term): Outcome {
  const block = instance("(λx.M) 0", program);
  return alphaEqual(outermost(block), inLambdaS(program))
    ? pass()
    : fail(`the block reduces to ${show(outermost(block))}`);
}

function declarations(program: Term): Outcome {
  const xy = inLambdaS(program);
  if (xy.type !== "lambda" || xy.body.type !== "lambda" || xy.param === xy.body.param)
    return inapplicable("the program must be λx.λy.M");
  const yx = lambda(xy.body.param, lambda(xy.param, xy.body.body));
  const entered = (block: Term, first: number): Term => outermost(outermost(apps(block, [int(first), int(1 - first)])));
  const [a, b] = [entered(xy, 0), entered(yx, 1)];
  return alphaEqual(a, b, { upToLabels: true })
    ? pass([alphaEqual(a, b) ? "no labels" : "labels swapped"])
    : fail(`the blocks give ${show(a)} and ${show(b)}`);
}

function privateVariable(program: Term): Outcome {
  if (!isClosed(program)) return inapplicable("the program must be closed");
  const [block, plain] = ["(λx.(λd.𝒟 x (λi.i)) (p 0)) 0", "(λd.0) (p 0)"].map((body) =>
    instance(`(λp.[${body}, p 1]) (M (λi.i))`, program),
  );
  return block && plain ? indistinguishable([[block, plain, skContexts().slice(0, 1)]]) : needsFunction;
}

export const exampleStatements: readonly Statement[] = [
  {
    kind: "property",
    id: "felleisen-friedman/section-5-recursion",
    says: "Z F behaves as λx.F (Z F) x, so Z is a recursion operator.",
    method:
      "With the program as F: Z F reaches the paper's term (*) in five steps of mC, and the two sides end alike in seven contexts.",
    machines: ["mc"],
    corpus: functionals,
    gauge: bySize,
    check: recursion,
  },
  {
    kind: "property",
    id: "felleisen-friedman/section-5-skip",
    says: "A block whose variable is not used equals its body.",
    method: "With the program as M: (λx.M) 0 reduces to M in one step.",
    machines: ["lambda-sigma"],
    corpus: reducing,
    check: skip,
  },
  {
    kind: "property",
    id: "felleisen-friedman/section-5-declarations",
    says: "The order of the declarations in a block does not matter.",
    method:
      "With the program as λx y.M: (λx y.M) 0 1 and (λy x.M) 1 0 reduce in two steps to one term, up to the names of labels.",
    machines: ["lambda-sigma"],
    corpus: functionals,
    gauge: bySize,
    check: declarations,
    covers: ["labels swapped"],
  },
  {
    kind: "property",
    id: "felleisen-friedman/section-5-halpern",
    says: "A procedure cannot reach a variable that is declared after it, so `let x = 0 in let d = p 0 in x` is `let d = p 0 in 0`.",
    method:
      "With the program applied to the identity as p, and x assignable: the two blocks end alike on mC, and so does a later call of p.",
    machines: ["mc"],
    corpus: functionals,
    gauge: bySize,
    check: privateVariable,
  },
];
