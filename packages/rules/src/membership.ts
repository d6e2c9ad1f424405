// Whether a term has a shape, from the leaves up. It checks programs, and whatever is too deep for the compiled tests.
import { at, childAt, fold, isLiteralData, unscopedChildren, type Term } from "@lamstep/terms/internal";
import { atomsOf, reachable, type Atom, type Shape } from "./shapes.js";

export class Membership {
  readonly #atoms: { readonly atom: Atom; readonly test: (term: Term) => boolean; readonly parts: Atom[][] }[];
  readonly #own: readonly Atom[];
  /** The keys of the atoms that each term has. */
  readonly #memo = new WeakMap<Term, readonly string[]>();

  constructor(shape: Shape) {
    this.#own = atomsOf(shape);
    this.#atoms = atomsOf(...reachable(shape)).map((atom) => ({
      atom,
      test:
        atom.kind === "class"
          ? ({ type }) => atom.types?.includes(type) ?? true
          : // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the same test as in the compiled rules
            (new Function("t", `return ${atom.head.test("t")}`) as (term: Term) => boolean),
      parts: atom.kind === "node" ? atom.parts.map((part) => atomsOf(part)) : [],
    }));
  }

  #isAmong(term: Term, atoms: readonly Atom[]): boolean {
    const keys = this.#memo.get(term) ?? fold(term, (each) => this.#keysOf(each), this.#memo);
    return atoms.some(({ key }) => keys.includes(key));
  }

  #keysOf(term: Term): string[] {
    const fits = (atom: Atom, parts: readonly Atom[][]): boolean =>
      atom.kind === "class" ||
      atom.head.slots.every(
        ({ kind, path }, i) => kind !== "term" || this.#isAmong(path.reduce(childAt, term), at(parts, i)),
      );
    return this.#atoms.filter(({ atom, test, parts }) => test(term) && fits(atom, parts)).map(({ atom }) => atom.key);
  }

  has(term: Term): boolean {
    return this.#isAmong(term, this.#own);
  }

  /** The innermost subterm that keeps a term from having the shape. */
  culprit(term: Term): Term {
    const all = this.#atoms.map(({ atom }) => atom);
    // Part of a call is no term to the user, so the whole call stands for it.
    for (let call = term; ;) {
      const isOpen = !isLiteralData(term) && this.#atoms.some(({ test }) => test(term));
      const inner = isOpen ? unscopedChildren(term).find((part) => !this.#isAmong(part, all)) : undefined;
      if (inner === undefined) return term.type === "app" ? call : term;
      if (term.type !== "app" || inner !== term.fn) call = inner;
      term = inner;
    }
  }
}
