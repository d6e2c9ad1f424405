// The program as the machine loaded it. Every abstraction in a state is one of these with values for its free
// variables, or else one that a rule has made.
import { binders, children, isFree, originOf, subterms, type Term } from "@lamstep/terms/internal";
import { isResumption } from "./handlers.js";
import { isAbstraction, keyOf, type Abstraction } from "./outline.js";
import { stemOf } from "./text.js";

/** Whether the first few layers of a term are those of `code`, with anything for the variables that it does not bind. */
function isCopy(code: Term, term: Term, bound: readonly string[] = [], depth = 4): boolean {
  if (code.type === "var") return !bound.includes(code.name) || term.type === "var";
  if (code.type !== term.type) return code.type === "delabel";
  const inner = children(term);
  const scope = [...bound, ...binders(code)];
  return depth === 0 || children(code).every((child, i) => inner[i] && isCopy(child, inner[i], scope, depth - 1));
}

export class Loaded {
  readonly #byKey = new Map<string, Abstraction>();
  /** The abstractions that have no origin, which lowering has added, by the name of their parameter. */
  readonly #added = new Map<string, Abstraction[]>();

  constructor(terms: Iterable<Term>) {
    for (const term of terms)
      for (const node of subterms(term)) {
        if (!isAbstraction(node)) continue;
        const key = keyOf(node);
        const others = this.#added.get(stemOf(node.param)) ?? [];
        if (key !== undefined) this.#byKey.set(key, node);
        else if (!others.some((other) => isCopy(other, node))) this.#added.set(stemOf(node.param), [...others, node]);
      }
  }

  /** Whether an abstraction is part of an encoding. */
  isAdded(term: Term): boolean {
    if (!isAbstraction(term) || originOf(term)) return false;
    // `y1` and `y2` name the parts of a call in environment-passing style.
    if (isResumption(term) || /^y[12]/.test(term.param)) return true;
    return this.#added.get(stemOf(term.param))?.some((code) => isCopy(code, term)) ?? false;
  }

  /** Whether an `if` is part of the choice among mutually recursive functions, or of a monitor. */
  isChoice(term: Extract<Term, { type: "if" }>): boolean {
    const { consequent } = term;
    return isResumption(term) || this.isAdded(consequent.type === "app" ? consequent.fn : consequent);
  }

  codeOf(fn: Abstraction): Abstraction | undefined {
    return this.#byKey.get(keyOf(fn) ?? "");
  }

  /** A place at which a function's code has a free variable: the variable, and what the function has there. */
  captured(fn: Abstraction, name: string): readonly [variable: Term, value: Term] | undefined {
    let code: Term | undefined = this.codeOf(fn);
    let term: Term | undefined = fn;
    while (code && term && code.type !== "var") {
      if (code.type !== term.type) return undefined;
      // Only a `let` binds in some of its parts and not in others, and lowering leaves none that matter here.
      const i: number = children(code).findIndex((child) => isFree(name, child));
      [code, term] = [children(code)[i], children(term)[i]];
    }
    return code && term && [code, term];
  }
}
