// Groups of recursive definitions with any graph of mentions, for the three ways in which they are lowered.
import type { Dice } from "@lamstep/simulation";
import {
  app,
  dynamicLet,
  identity,
  ifThen,
  int,
  lambda,
  letIn,
  make,
  prim,
  sigma,
  variable,
  type Binding,
  type Term,
} from "@lamstep/terms/internal";
import { announced } from "../../printing.js";
import { call } from "../../productions.js";

/** Each gives an integer when it is used: a function is called, a stream and a record are opened and then called. */
type Kind = "int" | "function" | "stream" | "record";
type Effect = "output" | "assignment" | "set";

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
export function buildGroup(dice: Dice, effect?: Effect, outer: readonly Member[] = []): Term {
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
  /** Often after an effect, which shows if it is evaluated twice or out of turn. */
  function noticed(M: Term, assignable: readonly Member[]): Term {
    if (effect === undefined || dice.chance(0.6)) return M;
    if (effect === "output") return announced(literals++, M);
    if (effect === "set") return call("+", make({ type: "dset", name: "p", value: literal() }), M);
    const integers = assignable.filter(({ kind }) => kind === "int");
    return integers.length > 0 ? app(sigma(variable(dice.pick(integers).name), M), literal()) : M;
  }
  const fn = (): Term =>
    lambda("n", ifThen(call("<", n, int(1)), noticed(literal(), []), sum(few(everyone), call("sub1", n))));

  function definition({ kind }: Member, i: number): Term {
    const earlier = [...visible, ...members.slice(0, i)];
    const number = (): Term =>
      noticed(
        dice.chance(0.5) ? literal() : sum(few(dice.chance(0.06) ? everyone : earlier), int(dice.pick([0, 0, 0, 1]))),
        earlier,
      );
    const probe = (): Term => {
      const x = variable(dice.pick(everyone).name);
      return ifThen(dice.chance(0.6) ? x : call(dice.pick(["not", "procedure?", "pair?"]), x), literal(), literal());
    };
    const plain = (): Term => {
      if (kind === "int" && dice.chance(0.15)) return probe();
      if (kind === "int") return outer.length === 0 && dice.chance(0.1) ? buildGroup(dice, effect, earlier) : number();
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
    type: effect === "assignment" && dice.chance(0.3) ? "rec" : "letrec",
    bindings,
    body: noticed(sum(outer.length > 0 ? members.slice(0, 1) : members, int(outer.length > 0 ? 0 : 2)), members),
  });
}

/** A group with effects in it. Assignment is put under a reset, for the machines that encode it. */
export function buildEffectfulGroup(dice: Dice): Term {
  const effect = dice.pick<Effect>(["output", "set", "assignment", "assignment", "assignment"]);
  const group = buildGroup(dice, effect);
  if (effect === "set") return dynamicLet("p", int(0), group);
  if (effect === "output") return group;
  return make({ type: "reset", prompt: "q", body: letIn("t", int(0), app(sigma(variable("t"), group), int(1))) });
}
