// The sizes that lowering infers for λ∘ and λa. Where none is inferred a definition is boxed, and most programs cannot
// tell. One that stores a definition before it has a value can, and a wrong size makes any program stuck.
import { lambdaA } from "@lamstep/lambda-a";
import { lambdaRec } from "@lamstep/lambda-rec";
import { claimOn, fail, inapplicable, pass, type Dice, type Input, type Outcome } from "@lamstep/simulation";
import { parse } from "@lamstep/syntax";
import { isProgramError, list, symbol, writeValue, type Term } from "@lamstep/terms";
import type { Property } from "../../statement.js";
import { finish, showEnding } from "../../support.js";

/** Expressions that give the value of M in a way that can be followed without running them. */
const clear = {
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
  closure: "let t = (M), k = λu.t, t = {} in k 0",
  operand: "let k = λu.u, t = (M) in k t",
  record: "let t = (M), r = {X = t}, t = {} in r.X",
  again: "let t = (M), t = t in t",
};

/** Those that cannot be followed, and suggest another size. */
const misleading = {
  unlike: "if #f then {} else (M)",
  unlike2: "if #t then (M) else {}",
  constant: "if #f then 0 else (M)",
  constant2: "if #t then (M) else 0",
  car: "car (cons (M) {})",
  either: "(if #f then λt.{} else λt.t) (M)",
};
const disguises = { ...clear, ...misleading };

/** Ways to make `outer` and `same` the identity around a group G. The last cannot be followed. */
const surroundings = {
  applied: "(λouter same.G) I I",
  nested: "(λouter.(λouter.(λsame.G) outer) I) {}",
  let: "let outer = {}, outer = I, same = outer in G",
  defining: "let outer = I, same = I, r = (G), outer = {}, same = 0 in r",
  recursive: "letrec outer = I, same = outer, r = (G) in r",
  sizing: "rec outer =[2] I, same =[?] I in G",
  delayed: "(λouter same.(λk.k 0) (λz.G)) I I",
  passed: "(λouter same.(λk.k I I) (λouter same.G)) {} (λx.{})",
};

/** Each with a use of it, which gives 7. Those with none have no value, and must be stuck rather than refused. */
const cores = {
  function: ["λx.x", "M 7"],
  pair: ["cons 7 2", "car M"],
  one: ["{X = 7}", "M.X"],
  three: ["{X = 1, Y = 2, Z = 7}", "M.Z"],
  named: ["outer", "M 7"],
  sibling: ["c", "M 7"],
  curried: ["(λk.k 2) (cons 7)", "car M"],
  partial: ["cons‹7› 2", "car M"],
  number: ["+ 1 b", ""],
  choice: ["if zero? b then 1 else 2", ""],
} as const;

type Name<T> = keyof T & string;

const oneOf = <T extends object>(table: T): Input<Name<T>> => ({
  description: `one of the symbols ${Object.keys(table).join(", ")}`,
  write: (name) => symbol(name),
  read: (M) => (M.type === "symbol" && Object.hasOwn(table, M.name) ? (M.name as Name<T>) : undefined),
});

const someOf = <T extends object>(table: T): Input<readonly Name<T>[]> => ({
  description: `a list of up to five of the symbols ${Object.keys(table).join(", ")}`,
  write: (names) => list(names.map((name) => symbol(name))),
  read(M) {
    const names: Name<T>[] = [];
    for (; M.type === "pair" && names.length < 5; M = M.cdr) {
      const name = oneOf(table).read(M.car);
      if (name === undefined) return undefined;
      names.push(name);
    }
    return M.type === "nil" ? names : undefined;
  },
});

const anyOf = <T extends object>(dice: Dice, table: T): Name<T> => dice.pick(Object.keys(table) as Name<T>[]);

/** What is wrong, unless a program ends as it should on both machines. */
function flawIn(text: string, due: "7" | "stuck" | "refused"): string | undefined {
  const program: Term = parse(text, { syntax: "paper" });
  for (const machine of [lambdaRec, lambdaA]) {
    try {
      const halt = finish(machine, program, 10_000)?.halt;
      if ((halt?.kind === "value" ? writeValue(halt.term) : halt?.kind) !== due)
        return `on ${text}, ${machine.id} gives ${halt ? showEnding(halt) : "nothing"}`;
    } catch (error) {
      if (!isProgramError(error)) throw error;
      if (due !== "refused") return `on ${text}, ${error.reason}`;
    }
  }
  return undefined;
}

interface Case {
  readonly around: Name<typeof surroundings>;
  readonly layers: readonly Name<typeof disguises>[];
  readonly core: Name<typeof cores>;
}

const isClear = ({ around, layers }: Case): boolean => around !== "passed" && layers.every((name) => name in clear);

/** Where the size can be inferred, b is stored early, which needs it. Otherwise b is only mentioned early. */
function programOf(input: Case): string {
  const [value, use] = cores[input.core];
  const b = input.layers.reduce<string>((M, layer) => disguises[layer].replaceAll("M", M), value);
  const [a, reading] = isClear(input) ? ["cons 0 b", "(cdr a)"] : ["λu.b", "(a 0)"];
  const group = use
    ? `letrec c = λx.x, a = ${a}, b = (${b}) in ${use.replace("M", reading)}`
    : `letrec b = (${b}) in b`;
  return surroundings[input.around].replaceAll("I", "(λx.x)").replace("G", group);
}

function check(input: Case): Outcome {
  const { around, layers, core } = input;
  const hasValue = cores[core][1] !== "";
  if (!hasValue && !isClear(input))
    return inapplicable("a definition of unknown size that needs itself may be refused");
  const reason = flawIn(programOf(input), hasValue ? "7" : "stuck");
  return reason === undefined ? pass([around, core, ...layers]) : fail(reason);
}

export const sizes: Property = {
  kind: "property",
  id: "across/lowering-sizes",
  says: "The size of a definition is inferred through calls of known functions, local definitions, selections and both branches of an if.",
  method:
    "Wraps a function, a pair or a record in some of those, stores it in an earlier definition, and uses it from there, on both machines with heaps. Where the size cannot be followed, none may be guessed. A number that needs itself must be stuck, and not refused.",
  machines: [lambdaRec.id, lambdaA.id],
  covers: [surroundings, disguises, cores].flatMap(Object.keys),
  ...claimOn(
    { around: oneOf(surroundings), layers: someOf(disguises), core: oneOf(cores) },
    (dice) => ({
      around: anyOf(dice, surroundings),
      layers: Array.from({ length: dice.between(2, 4) }, () =>
        dice.chance(0.9) ? anyOf(dice, clear) : anyOf(dice, misleading),
      ),
      core: anyOf(dice, cores),
    }),
    check,
  ),
};

/** Definitions that mention a later literal b, and do not look at it while they are evaluated. */
const storing = {
  car: "cons b 0",
  cdr: "cons 0 (cons 0 b)",
  field: "{X = 0, Y = b}",
  function: "λu.b",
  beside: "cons (λu.b) b",
};

/** Those that do. */
const reading = {
  alias: "b",
  sum: "+ 1 b",
  call: "(λt.t) b",
  test: "if b then 1 else 2",
  both: "cons b (add1 b)",
  inside: "{X = - b 1}",
};

/** Definitions of b itself whose size nothing tells. */
const knotted = {
  half: "car b",
  then: "if #t then cdr b else 0",
  else: "if #t then 0 else b.X",
};

const mentions = { ...storing, ...reading, ...knotted };

function checkMentions({ uses }: { readonly uses: readonly Name<typeof mentions>[] }): Outcome {
  const texts = (table: object): string[] => uses.filter((use) => use in table).map((use) => mentions[use]);
  const [stores, reads, [knot]] = [texts(storing), texts(reading), texts(knotted)];
  if (stores.length > 0 && reads.length > 0)
    return inapplicable("a literal that is stored early may be read early too");
  const earlier = [...stores, ...reads].map((M, i) => `a${i} = (${M}), `).join("");
  const due = knot !== undefined ? "refused" : reads.length > 0 ? "stuck" : "7";
  const reason = flawIn(`letrec ${earlier}b = (${knot ?? "7"}) in b`, due);
  return reason === undefined ? pass(uses) : fail(reason);
}

export const sizeless: Property = {
  kind: "property",
  id: "across/lowering-sizeless",
  says: "A literal, which has no size, may be stored before it is defined but not read. A definition of unknown size that needs itself is refused.",
  method: "Puts some definitions that store it, or some that read it, before it, on both machines with heaps.",
  machines: sizes.machines,
  covers: Object.keys(mentions),
  ...claimOn(
    { uses: someOf(mentions) },
    (dice) => {
      const isRead = dice.chance(0.5);
      // One wrong move can be hidden by a right one, so most cases repeat one kind of mention.
      const draw = (): Name<typeof mentions> => (isRead ? anyOf(dice, reading) : anyOf(dice, storing));
      const usual = draw();
      const uses = Array.from({ length: 3 }, () => (dice.chance(0.8) ? usual : draw()));
      return { uses: dice.chance(0.15) ? [...uses, anyOf(dice, knotted)] : uses };
    },
    checkMentions,
  ),
};
