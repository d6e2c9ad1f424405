// Closed programs from a grammar.
import type { Chooser, Machine } from "@lamstep/core";
import {
  at,
  bool,
  childAt,
  children,
  int,
  make,
  prim,
  symbol,
  variable,
  withChild,
  type Term,
} from "@lamstep/terms/internal";
import type { Grammar } from "./grammar.js";
import { atomsOf, type Atom, type Class, type Node, type Shape } from "./shapes.js";

/** There are few names, so that they often clash. */
const names = { variable: ["x", "y", "z"], dynamic: ["p", "r"], name: ["default", "q"] } as const;

/** The depth of what is put round a term. */
const wrapping = 3;

const arityOf = (atom: Atom): number => (atom.kind === "node" ? atom.head.slots.length : 0);

function leaf({ types = ["int"] }: Class, scope: readonly string[], dice: Chooser): Term | undefined {
  const type = types.includes("prim") && types.length > 1 ? dice.pick(["int", "int", "int", "bool", "prim"]) : types[0];
  if (type === "string") return make({ type, value: dice.pick(["", "a", "b"]) });
  if (type === "var") return scope.length > 0 ? variable(dice.pick(scope)) : undefined;
  if (type === "dvar") return make({ type, name: dice.pick(names.dynamic) });
  if (type === "prim") return prim(dice.pick(["add1", "sub1", "zero?", "+"]));
  if (type === "symbol") return symbol(dice.pick(names.name));
  return type === "bool" ? bool(dice.chance(0.5)) : int(dice.between(0, 4));
}

/** Makes terms, and remembers where each part came from, so that it can be made again. */
class Breeder {
  readonly #grammar: Grammar;
  readonly #dice: Chooser;
  readonly #places = new WeakMap<Term, { readonly shape: Shape; readonly scope: readonly string[] }>();
  readonly #atoms = new Map<Shape, readonly Atom[]>();
  /** A term that is waiting to be put into the one under way. */
  #spare: Term | undefined;

  constructor(grammar: Grammar, dice: Chooser) {
    [this.#grammar, this.#dice] = [grammar, dice];
  }

  #build({ head, parts }: Node, depth: number, scope: readonly string[]): Term | undefined {
    const chosen = head.slots.map(({ kind }) => (kind === "term" ? "" : this.#dice.pick(names[kind])));
    const operands: (Term | string)[] = [];
    for (const [i, { kind, under }] of head.slots.entries()) {
      const inner = [...scope, ...under.map((binder) => at(chosen, binder))];
      const less = at(parts, i).kind === "node" ? 0 : this.#dice.between(1, 2);
      const isCalled = head.type === "app" && i === 0;
      const operand = kind === "term" ? this.#term(at(parts, i), depth - less, inner, isCalled) : at(chosen, i);
      if (operand === undefined) return undefined;
      operands.push(operand);
    }
    return head.make(...(operands as never[]));
  }

  /** The alternatives of a shape that a program may have. */
  #choices(shape: Shape): readonly Atom[] {
    const isAllowed = (atom: Atom): boolean =>
      atom.kind === "class" ||
      (atom.head.form ? this.#grammar.forms.includes(atom.head.form) : atom.head.type !== "hole");
    const choices = this.#atoms.get(shape) ?? atomsOf(shape).filter(isAllowed);
    this.#atoms.set(shape, choices);
    return choices;
  }

  #term(shape: Shape, depth: number, scope: readonly string[], isCalled = false): Term | undefined {
    const [dice, spare] = [this.#dice, this.#spare];
    if (spare && shape === this.#grammar.programs && depth < wrapping && !isCalled && dice.chance(0.7)) {
      this.#spare = undefined;
      return spare;
    }
    function weight(atom: Atom): number {
      const type = atom.kind === "node" ? atom.head.type : atom.types?.[0];
      if (arityOf(atom) === 0) return (type === "var" ? 3 : isCalled ? 1 : 2) * (depth > 0 ? 1 : 100);
      return (depth > 0 ? 4 : 1) * (type === "lambda" ? (isCalled ? 16 : 1) : type === "app" && !isCalled ? 4 : 2);
    }
    let left = this.#choices(shape).filter((atom) => depth > -6 || arityOf(atom) === 0);
    while (left.length > 0) {
      const atom = dice.weighted(...left.map((each) => [weight(each), () => each] as const));
      const made = atom.kind === "class" ? leaf(atom, scope, dice) : this.#build(atom, depth, scope);
      // A literal is one object wherever it stands.
      if (made && (atom.kind === "class" || arityOf(atom) > 0)) this.#places.set(made, { shape, scope });
      if (made) return made;
      left = left.filter((other) => other !== atom);
    }
    return undefined;
  }

  program(): Term | undefined {
    return this.#term(this.#grammar.programs, this.#dice.between(3, 5), []);
  }

  /** The program with one of its parts made again, or put inside something new. */
  varied(program: Term): Term {
    const dice = this.#dice;
    const route: [Term, number][] = [];
    let old = program;
    for (let steps = dice.between(0, 8) - 2; steps > 0 && children(old).length > 0; steps--) {
      const index = dice.between(0, children(old).length - 1);
      route.push([old, index]);
      old = childAt(old, index);
    }
    const place = this.#places.get(old);
    if (place === undefined) return program;
    this.#spare = place.shape === this.#grammar.programs && (old === program || dice.chance(0.5)) ? old : undefined;
    const made = this.#term(place.shape, this.#spare ? wrapping : dice.between(0, 3), place.scope) ?? old;
    this.#spare = undefined;
    return route.reduceRight((child, [parent, index]) => {
      const [node, own] = [withChild(parent, index, child), this.#places.get(parent)];
      if (own) this.#places.set(node, own);
      return node;
    }, made);
  }
}

/** A program of the grammar needs no lowering, so `load` may be quicker than the machine's own. */
type Runner<State> = Pick<Machine<State>, "id" | "load" | "step">;

/** How much a program asks of a machine: the rules that it uses, and its steps, up to a point. */
function interest<State>(machine: Runner<State>, program: Term, wantsValue: boolean): number {
  try {
    const used = new Set<string>();
    let [next, steps] = [machine.step(machine.load(program)), 0];
    for (; next.kind === "step" && steps < 60; next = machine.step(next.state), steps++) used.add(next.rule);
    const isWanted = next.kind === "value" || (next.kind === "stuck" && !wantsValue);
    return (used.size + Math.min(steps, 30) / 2) * (isWanted ? 1 : 0.2);
  } catch {
    // Whatever is wrong, the check that is given this program will report it.
    return Infinity;
  }
}

/** Most random terms are soon stuck, so it varies one at random, and keeps each change that makes it do more. */
export function generate<State>(machine: Runner<State>, grammar: Grammar, dice: Chooser): Term {
  const breeder = new Breeder(grammar, dice);
  const wantsValue = dice.chance(0.7);
  let best = breeder.program();
  if (best === undefined) throw new Error(`${machine.id}: the grammar has no closed program`);
  let score = interest(machine, best, wantsValue);
  for (let tries = dice.between(10, 150); tries > 0 && score < Infinity; tries--) {
    const other = breeder.varied(best);
    const its: number = other === best ? 0 : interest(machine, other, wantsValue);
    if (its > score) [best, score] = [other, its];
  }
  return best;
}
