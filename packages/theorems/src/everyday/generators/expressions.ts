// Everyday Scheme. Each production gives its text together with its meaning, so a program comes with its right result.
import type { Dice } from "@lamstep/simulation";
import { at } from "@lamstep/terms/internal";
import {
  fraction,
  inexact,
  itemsOf,
  less,
  listOf,
  listText,
  negated,
  numeral,
  plus,
  times,
  whole,
  type List,
  type Num,
} from "./values.js";

/** What a program may use besides what every machine takes. */
export type Extra = "assignment" | "control";

/** The variables in scope, what has been printed, and the value of the parameter. */
export interface World {
  readonly variables: Readonly<Record<string, { value: Num }>>;
  readonly printed: string[];
  readonly parameter: Num;
}

export interface Code<T> {
  readonly text: string;
  readonly run: (world: World) => T;
}

type Option<T> = readonly [feature: string, make: () => Code<T>];

const code = <T>(text: string, run: Code<T>["run"]): Code<T> => ({ text, run });
const texts = (parts: readonly Code<unknown>[]): string => parts.map(({ text }) => ` ${text}`).join("");
const all = <T>(parts: readonly Code<T>[], world: World): T[] => parts.map(({ run }) => run(world));
const sum = (xs: readonly Num[]): Num => xs.reduce(plus, whole(0));
const bound = (world: World, name: string, value: Num): World => ({
  ...world,
  variables: { ...world.variables, [name]: { value } },
});

/** Among them are names that the encodings use. */
const names = ["x", "y", "args", "cell", "f", "v", "store", "%cons", "append"];

export class Writer {
  /** The features that the text so far has. */
  readonly features = new Set<string>();
  readonly #dice: Dice;
  readonly #extras: readonly Extra[];

  constructor(dice: Dice, extras: readonly Extra[]) {
    this.#dice = dice;
    this.#extras = extras;
  }

  #choose<T>(options: readonly Option<T>[]): Code<T> {
    const [feature, make] = this.#dice.pick(options);
    this.features.add(feature);
    return make();
  }

  #literal(): Code<Num> {
    const n = this.#dice.between(-3, 9);
    const constant = (value: Num): Code<Num> => code(numeral(value), () => value);
    return this.#choose([
      ["integer", () => constant(whole(n))],
      ["integer", () => constant(whole(n + 1))],
      ["fraction", () => constant(fraction(BigInt(2 * n + 1), 6n))],
      ["float", () => constant(n + 0.25)],
    ]);
  }

  /** A procedure that takes any number of arguments from one on, or just `count`. */
  #procedure(count: number | undefined, depth: number, scope: readonly string[]): Code<(args: Num[]) => Num> {
    const x = this.#dice.pick(names);
    const inner = (): Code<Num> => this.number(depth - 1, [...scope, x]);
    const operator = (text: string, compute: (args: Num[]) => Num): Option<(args: Num[]) => Num> => [
      "operator",
      () => code(text, () => compute),
    ];
    const fixed: Option<(args: Num[]) => Num> = [
      "lambda",
      () => {
        const body = inner();
        const others = Array.from({ length: (count ?? 1) - 1 }, (_, i) => ` unused${i}`).join("");
        return code(`(lambda (${x}${others}) ${body.text})`, (w) => (args) => body.run(bound(w, x, at(args, 0))));
      },
    ];
    return this.#choose([
      operator("+", sum),
      operator("*", (args) => args.reduce(times)),
      operator("-", ([first = 0, ...rest]) =>
        rest.length === 0 ? negated(first) : rest.reduce((a, b) => plus(a, negated(b)), first),
      ),
      ["rest", () => code("(lambda all (length all))", () => (args) => whole(args.length))],
      [
        "rest",
        () => {
          const body = inner();
          const text = `(lambda (${x} . more) (+ ${body.text} (apply + more)))`;
          return code(text, (w) => (args) => plus(body.run(bound(w, x, at(args, 0))), sum(args.slice(1))));
        },
      ],
      ...(count === undefined ? [] : [fixed, fixed]),
    ]);
  }

  list(depth: number, scope: readonly string[]): Code<List> {
    const number = (): Code<Num> => this.number(depth - 1, scope);
    const list = (): Code<List> => this.list(depth - 1, scope);
    const built: Option<List> = [
      "list",
      () => {
        const items = Array.from({ length: this.#dice.between(0, 3) }, number);
        return code(`(list${texts(items)})`, (w) => listOf(all(items, w)));
      },
    ];
    if (depth <= 0) return this.#choose([built]);
    const mutation: Option<List> = [
      "set-cdr!",
      () => {
        const [a, b, rest] = [number(), number(), list()];
        const text = `(let* ((p (list ${a.text} 0)) (q p)) (set-car! (cdr q) ${b.text}) (set-cdr! (cdr p) ${rest.text}) (if (eq? p q) q '()))`;
        // The parts mention no variable of this let, since `names` has neither.
        return code(text, (w) => listOf([a.run(w), b.run(w)], rest.run(w)));
      },
    ];
    return this.#choose<List>([
      built,
      [
        "quasiquote",
        () => {
          const [a, middle] = [number(), list()];
          return code(`\`(,${a.text} ,@${middle.text} 7)`, (w) =>
            listOf([a.run(w), ...itemsOf(middle.run(w)), whole(7)]),
          );
        },
      ],
      [
        "map",
        () => {
          const [f, xs] = [this.#procedure(1, depth, scope), list()];
          return code(`(map ${f.text} ${xs.text})`, (w) => {
            const fn = f.run(w);
            return listOf(itemsOf(xs.run(w)).map((item) => fn([item])));
          });
        },
      ],
      ...(this.#extras.includes("assignment") ? [mutation] : []),
    ]);
  }

  #assignments(number: () => Code<Num>, scope: readonly string[]): Option<Num>[] {
    const two = (
      feature: string,
      text: (a: string, b: string) => string,
      result: (a: Num, b: Num) => Num,
    ): Option<Num> => [
      feature,
      () => {
        const [a, b] = [number(), number()];
        return code(text(a.text, b.text), (w) => result(a.run(w), b.run(w)));
      },
    ];
    const assign: Option<Num> = [
      "set!",
      () => {
        const [x, a, b] = [this.#dice.pick(scope), number(), number()];
        return code(`(begin (set! ${x} ${a.text}) ${b.text})`, (w) => {
          Object.assign(w.variables[x] ?? {}, { value: a.run(w) });
          return b.run(w);
        });
      },
    ];
    return [
      ...(scope.length > 0 ? [assign, assign] : []),
      two(
        "vector",
        (a, b) => `(let ((u (make-vector 2 ${a}))) (vector-set! u 1 ${b}) (- (vector-ref u 1) (vector-ref u 0)))`,
        (a, b) => plus(b, negated(a)),
      ),
      two("box", (a, b) => `(let ((u (box ${a}))) (set-box! u (+ (unbox u) ${b})) (unbox u))`, plus),
      // The promise is forced twice, after what stands later in the text, and runs once.
      two(
        "delay",
        (a, b) => `(let ((u (delay ${b}))) (+ ${a} (force u) (force u)))`,
        (a, b) => plus(plus(a, b), b),
      ),
    ];
  }

  #controls(number: () => Code<Num>): Option<Num>[] {
    return [
      [
        "call/cc",
        () => {
          const [a, b] = [number(), number()];
          return code(`(call/cc (lambda (k) (+ ${a.text} (k ${b.text}))))`, (w) => (a.run(w), b.run(w)));
        },
      ],
      [
        "shift",
        () => {
          const [a, b] = [number(), number()];
          return code(`(reset (+ ${a.text} (shift k (k (k ${b.text})))))`, (w) => {
            const first = a.run(w);
            return plus(first, plus(first, b.run(w)));
          });
        },
      ],
      ["parameter", () => code("(depth)", (w) => w.parameter)],
      [
        "parameter",
        () => {
          const [a, b] = [number(), number()];
          return code(`(parameterize ((depth ${a.text})) (* 2 (depth) ${b.text}))`, (w) => {
            const parameter = a.run(w);
            return times(times(whole(2), parameter), b.run({ ...w, parameter }));
          });
        },
      ],
    ];
  }

  number(depth: number, scope: readonly string[]): Code<Num> {
    const dice = this.#dice;
    if (depth <= 0) {
      const x = scope.length > 0 && dice.chance(0.6) ? dice.pick(scope) : undefined;
      return x === undefined ? this.#literal() : code(x, (w) => w.variables[x]?.value ?? NaN);
    }
    const number = (): Code<Num> => this.number(depth - 1 - dice.between(0, 1), scope);
    const printing = <T>(keyword: string, part: Code<T>, show: (value: T) => string): Code<Num> => {
      const next = number();
      return code(`(begin (${keyword} ${part.text}) ${next.text})`, (w) => {
        const text = show(part.run(w));
        w.printed.push(text);
        return next.run(w);
      });
    };
    return this.#choose<Num>([
      [
        "call",
        () => {
          const args = Array.from({ length: dice.between(1, 3) }, number);
          const f = this.#procedure(args.length, depth, scope);
          return code(`((identity ${f.text})${texts(args)})`, (w) => f.run(w)(all(args, w)));
        },
      ],
      [
        "apply",
        () => {
          const [f, a, xs] = [this.#procedure(undefined, depth, scope), number(), this.list(depth - 1, scope)];
          return code(`(apply ${f.text} ${a.text} ${xs.text})`, (w) => f.run(w)([a.run(w), ...itemsOf(xs.run(w))]));
        },
      ],
      [
        "division",
        () => {
          const a = number();
          return code(`(/ ${a.text} 4)`, (w) => times(a.run(w), fraction(1n, 4n)));
        },
      ],
      [
        "float",
        () => {
          const a = number();
          return code(`(exact->inexact ${a.text})`, (w) => inexact(a.run(w)));
        },
      ],
      [
        "if",
        () => {
          const [a, b, yes, no] = [number(), number(), number(), number()];
          return code(`(if (< ${a.text} ${b.text}) ${yes.text} ${no.text})`, (w) =>
            (less(a.run(w), b.run(w)) ? yes : no).run(w),
          );
        },
      ],
      [
        "let",
        () => {
          const [x, a] = [dice.pick(names), number()];
          const body = this.number(depth - 1, [...scope, x]);
          return code(`(let ((${x} ${a.text})) ${body.text})`, (w) => body.run(bound(w, x, a.run(w))));
        },
      ],
      [
        "string",
        () => {
          const a = number();
          const text = `(char->integer (string-ref (string-append (number->string ${a.text}) "λ!") 1))`;
          return code(text, (w) => whole(`${numeral(a.run(w))}λ!`.charCodeAt(1)));
        },
      ],
      ["output", () => printing("display", number(), numeral)],
      ["output", () => printing("write", this.list(depth - 1, scope), listText)],
      [
        "character",
        () =>
          printing(
            "write",
            code("#\\a", () => "#\\a"),
            String,
          ),
      ],
      ...(this.#extras.includes("assignment") ? this.#assignments(number, scope) : []),
      ...(this.#extras.includes("control") ? this.#controls(number) : []),
    ]);
  }
}
