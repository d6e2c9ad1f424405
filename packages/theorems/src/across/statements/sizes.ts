// The sizes that lowering infers for λ∘ and λa. Where none is inferred a definition is boxed, and most programs cannot
// tell. One that stores a definition before it has a value can.
import { lambdaA } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { claimOn, fail, pass, type Input, type Outcome } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { isProgramError, list, symbol, writeValue, type Term } from "@lamstep/terms";
import type { Property } from "../../statement.js";
import { finish, showEnding } from "../../support.js";

/** Expressions that give the value of M in a way that can be followed without running them. */
const disguises = {
  call: "(λt.t) (M)",
  first: "(λt u.t) (M) 0",
  second: "(λt u.u) 0 (M)",
  known: "same (M)",
  local: "let t = (M), u = t in u",
  shadow: "let t = 0, t = (M) in t",
  group: "letrec t = (M), u = t in u",
  sized: "rec t =[?] (M) in t",
  field: "{X = 0, Y = (M)}.Y",
  both: "if zero? 0 then (M) else (M)",
  then: "if #t then (M) else error 0",
  else: "if #f then error 0 else (M)",
};

/** Each with a use of it, which gives 7. The last has no value, and must be stuck rather than refused. */
const cores = {
  function: ["λx.x", "M 7"],
  pair: ["cons 7 2", "car M"],
  one: ["{X = 7}", "M.X"],
  three: ["{X = 1, Y = 2, Z = 7}", "M.Z"],
  named: ["outer", "M 7"],
  sibling: ["c", "M 7"],
  number: ["+ 1 b", ""],
} as const;

type Name<T> = keyof T & string;

const oneOf = <T extends object>(table: T): Input<Name<T>> => ({
  description: `one of the symbols ${Object.keys(table).join(", ")}`,
  write: (name) => symbol(name),
  read: (M) => (M.type === "symbol" && Object.hasOwn(table, M.name) ? (M.name as Name<T>) : undefined),
});

const someDisguises: Input<readonly Name<typeof disguises>[]> = {
  description: `a list of up to five of the symbols ${Object.keys(disguises).join(", ")}`,
  write: (names) => list(names.map((name) => symbol(name))),
  read(M) {
    const names: Name<typeof disguises>[] = [];
    for (; M.type === "pair" && names.length < 5; M = M.cdr) {
      const name = oneOf(disguises).read(M.car);
      if (name === undefined) return undefined;
      names.push(name);
    }
    return M.type === "nil" ? names : undefined;
  },
};

function programOf(layers: readonly Name<typeof disguises>[], core: Name<typeof cores>): string {
  const [value, use] = cores[core];
  const b = layers.reduce<string>((M, layer) => disguises[layer].replaceAll("M", M), value);
  const group =
    core === "number"
      ? `letrec b = (${b}) in b`
      : `letrec c = λx.x, a = cons 0 b, b = (${b}) in ${use.replace("M", "(cdr a)")}`;
  return `(λouter same.${group}) (λx.x) (λx.x)`;
}

function check({ layers, core }: { layers: readonly Name<typeof disguises>[]; core: Name<typeof cores> }): Outcome {
  const text = programOf(layers, core);
  const program: Term = parse(text, { syntax: "paper" });
  for (const machine of [lambdaRec, lambdaA]) {
    try {
      const halt = finish(machine, program, 10_000)?.halt;
      if (core === "number" ? halt?.kind !== "stuck" : halt?.kind !== "value" || writeValue(halt.term) !== "7")
        return fail(`on ${text}, ${machine.id} gives ${halt ? showEnding(halt) : "nothing"}`);
    } catch (error) {
      if (!isProgramError(error)) throw error;
      return fail(`on ${text}, ${error.reason}`);
    }
  }
  return pass([core, ...layers]);
}

export const sizes: Property = {
  kind: "property",
  id: "across/lowering-sizes",
  says: "The size of a definition is inferred through calls of known functions, local definitions, selections and both branches of an if.",
  method:
    "Wraps a function, a pair or a record in some of those, stores it in an earlier definition, and uses it from there, on both machines with heaps. A number that needs itself must be stuck, and not refused.",
  machines: [lambdaRec.id, lambdaA.id],
  covers: [...Object.keys(disguises), ...Object.keys(cores)],
  ...claimOn(
    { layers: someDisguises, core: oneOf(cores) },
    (dice) => ({
      layers: Array.from({ length: dice.between(2, 4) }, () =>
        dice.pick(Object.keys(disguises) as Name<typeof disguises>[]),
      ),
      core: dice.pick(Object.keys(cores) as Name<typeof cores>[]),
    }),
    check,
  ),
};
