// Definitions 3 and 20 with no more than their printed side conditions.
import { deps } from "@lamstep/deps";
import { dlet } from "@lamstep/dlet";
import type { Outcome } from "@lamstep/simulation";
import { freshFor, isValue, letIn, make, variable, type Term } from "@lamstep/terms";
import { because, type Statement } from "../../statement.js";
import { historyFrom } from "../../support.js";
import { endAlike, endingOn, fuel } from "./checks.js";
import { explicitState } from "../maps/correspondences.js";
import { e, empty, toCalculus, toUser } from "../maps/language.js";
import { translateD, translatePsi } from "../maps/index.js";
import { sequentialPrograms } from "../generators/programs.js";
import { causes } from "./causes.js";

/** D or Ψ on Λu, calling each new variable y wherever the side conditions allow that. */
function asPrinted(M: Term, E: Term, which: "D" | "Ψ"): Term {
  const translate = (N: Term, env = E): Term => asPrinted(N, env, which);
  const call = (fn: Term, arg: Term): Term => make({ type: "env-app", fn, env: E, arg });
  switch (M.type) {
    case "dlambda": {
      const y = freshFor("y", [M.body]);
      const extended = make({ type: "extend", env: e, name: M.param, value: variable(y) });
      return make({ type: "env-lambda", env: "e", param: y, body: translate(M.body, extended) });
    }
    case "lambda":
      return make({ type: "env-lambda", env: "e", param: M.param, body: translate(M.body, e) });
    case "app": {
      const [P1, P2] = [translate(M.fn), translate(M.arg)];
      if (which === "Ψ" && isValue(M.fn)) {
        const y = freshFor("y", [M.fn]);
        return isValue(M.arg) ? call(P1, P2) : letIn(y, P2, call(P1, variable(y)));
      }
      const y1 = freshFor("y", [P2]);
      const y2 = freshFor("y", [E, variable(y1)]);
      return letIn(y1, P1, letIn(y2, P2, call(variable(y1), variable(y2))));
    }
    case "dvar":
      return make({ type: "lookup", name: M.name, env: E });
    default:
      return M;
  }
}

function keepsMeaning(M: Term, P: Term): Outcome {
  const expected = endingOn(dlet, M);
  return endAlike(
    "the program and its translation",
    expected,
    expected && historyFrom(deps, explicitState(P), 20 * fuel).halt,
  );
}

function statementsOn(id: string, which: "D" | "Ψ", witness: string): Statement[] {
  const machines = ["dlet", "deps"];
  const translate = which === "D" ? translateD : translatePsi;
  return [
    {
      kind: "refutation",
      id,
      says: `${which} keeps a program's meaning, whichever names its side conditions allow.`,
      method: `Translates by ${which}, calling each new variable y where that is allowed, and runs both terms.`,
      machines,
      witness,
      ...because(causes.newVariables),
      check(program) {
        const M = toUser(toCalculus(program));
        return keepsMeaning(M, asPrinted(M, empty, which));
      },
    },
    {
      kind: "property",
      id: `${id}-repaired`,
      says: `${which} keeps a program's meaning if no new variable is free in the environment.`,
      method: `The program on dlet and its image under ${which} on deps give the same data, or are both stuck.`,
      machines,
      corpus: sequentialPrograms,
      covers: ["value", "stuck"],
      check(program) {
        const M = toUser(program);
        return keepsMeaning(M, translate(M));
      },
    },
  ];
}

/** Definition 3 and its repair. */
export const definition3 = statementsOn("moreau/definition-3", "D", "(λx̂.(λz.x̂) 2) 1");

/** Definition 20 and its repair. */
export const definition20 = statementsOn("moreau/definition-20", "Ψ", "(λx̂.(λz.x̂) ((λw.w) 2)) 1");
