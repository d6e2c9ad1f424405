// Groups of recursive definitions with any graph of mentions, for the three ways in which they are lowered.
import type { Dice } from "@lamstep/simulation";
import {
  app,
  identity,
  ifThen,
  int,
  lambda,
  letIn,
  make,
  prim,
  variable,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { call } from "../../productions.js";

/** Each gives an integer when it is used: a function is called, a stream and a record are opened and then called. */
type Kind = "int" | "function" | "stream" | "record";
interface Member {
  readonly name: string;
  readonly kind: Kind;
}

const select = (record: Term, field: string): Term => make({ type: "select", record, field });

/** A use of a member. `depth` is how many more calls may follow. */
function use({ name, kind }: Member, depth: Term): Term {
  const x = variable(name);
  if (kind === "int") return x;
  return app(kind === "function" ? x : kind === "stream" ? call("cdr", x) : select(x, "Y"), depth);
}

/** A `letrec` whose definitions are literals, functions and data, or compute one in a way that hides which. */
export function buildGroup(dice: Dice, outer: readonly Member[] = []): Term {
  const names = dice
    .shuffled(["a", "b", "c", "d", "g", "h", "i", "group"])
    .slice(0, dice.between(2, outer.length > 0 ? 3 : 6));
  const members = names.map((name): Member => ({
    name,
    kind: dice.pick(["int", "int", "function", "function", "function", "stream", "record"]),
  }));
  const visible = outer.filter(({ name }) => !names.includes(name));
  const everyone = [...visible, ...members];
  let literals = 0;
  const literal = (): Term => int(++literals * 7);
  const sum = (some: readonly Member[], depth: Term): Term =>
    some.reduce((total, member) => call("-", use(member, depth), total), literal());
  const few = (from: readonly Member[]): Member[] => dice.shuffled(from).slice(0, dice.pick([0, 1, 1, 2]));
  const n = variable("n");
  const fn = (): Term => lambda("n", ifThen(call("<", n, int(1)), literal(), sum(few(everyone), call("sub1", n))));

  function definition({ kind }: Member, i: number): Term {
    const earlier = [...visible, ...members.slice(0, i)];
    const number = (): Term =>
      dice.chance(0.5) ? literal() : sum(few(dice.chance(0.06) ? everyone : earlier), int(dice.pick([0, 0, 0, 1])));
    const probe = (): Term => {
      const x = variable(dice.pick(everyone).name);
      return ifThen(dice.chance(0.6) ? x : call(dice.pick(["not", "procedure?", "pair?"]), x), literal(), literal());
    };
    const plain = (): Term => {
      if (kind === "int" && dice.chance(0.15)) return probe();
      if (kind === "int") return outer.length === 0 && dice.chance(0.1) ? buildGroup(dice, earlier) : number();
      if (kind === "function") return dice.chance(0.1) ? dice.pick([prim("add1"), call("-", literal())]) : fn();
      return kind === "stream"
        ? call("cons", number(), fn())
        : make({
            type: "record",
            fields: [
              { name: "X", value: number() },
              { name: "Y", value: fn() },
              { name: "Z", value: literal() },
            ],
          });
    };
    const alike = earlier.filter((member) => member.kind === kind);
    return dice.weighted<Term>(
      [14, plain],
      [alike.length > 0 ? 2 : 0, () => variable(dice.pick(alike).name)],
      [1, () => app(identity, plain())],
      [1, () => letIn("t", plain(), variable("t"))],
      [1, () => app(app(lambda("t", lambda("u", variable("t"))), plain()), identity)],
      [1, () => ifThen(call("<", number(), int(20)), plain(), dice.chance(0.8) ? plain() : call("error", literal()))],
      [1, () => call("car", call("cons", plain(), literal()))],
      [
        1,
        () =>
          select(
            make({
              type: "record",
              fields: [
                { name: "X", value: literal() },
                { name: "Y", value: plain() },
              ],
            }),
            "Y",
          ),
      ],
      [1, () => make({ type: "letrec", bindings: [{ name: "t", value: plain() }], body: variable("t") })],
    );
  }

  const bindings = members.map((member, i): Binding => ({ name: member.name, value: definition(member, i) }));
  return make({
    type: "letrec",
    bindings,
    body: sum(outer.length > 0 ? members.slice(0, 1) : members, int(outer.length > 0 ? 0 : 2)),
  });
}
