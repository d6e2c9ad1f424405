// Carries functions along the ways that values may take, until no place gains one.
import { at, type Term } from "@lamstep/terms/internal";

/** A function: a λ, a σ, a primitive, a function of the inner library, or the continuation that a `shift` takes. */
export interface Callee {
  readonly node: Term;
  readonly arity: number;
  readonly rest: boolean;
  readonly params: readonly Place[];
  readonly result: Place | undefined;
}

/** A function that may reach a call. */
export interface Meeting {
  readonly callee: Callee;
  readonly site: Term;
  /** How many arguments the call gives it, if that is known. */
  readonly count: number | undefined;
  readonly fits: boolean;
  /** True if they meet only through currying: the function has some arguments already, or the call has used some. */
  readonly isCurried: boolean;
}

/** A function that has been given its first arguments. */
interface Token {
  readonly callee: Callee;
  readonly given: number;
  /** The same function with more of them, by how many it then has. All its tokens share this. */
  readonly later: Token[];
}

/** A call, from the argument at `from` on. */
interface Call {
  readonly site: Term;
  readonly args: readonly (Place | undefined)[] | "any";
  readonly from: number;
  readonly result: Place;
  /** Where the results go that are applied to the arguments from each position on. All parts of a call share this. */
  readonly rests: Place[];
}

/** Somewhere that a function may be: a variable, the value of an expression, or any data structure. */
export class Place {
  readonly tokens = new Set<Token>();
  readonly next = new Set<Place>();
  call: Call | undefined;

  /** The functions here, without those that have been given some of their arguments. */
  callees(): Callee[] {
    return [...this.tokens].flatMap(({ callee, given }) => (given === 0 ? callee : []));
  }
}

/** How many times a function may be carried to a place, beyond a few for each way that there is. */
const patience = 1_000_000;

export class Solver {
  readonly data = new Place();
  readonly #todo: (readonly [Place, Token])[] = [];
  readonly #meetings: Meeting[] = [];
  #budget = patience;

  #add(place: Place, token: Token): void {
    this.#budget--;
    if (place.tokens.size < place.tokens.add(token).size) this.#todo.push([place, token]);
  }

  /** A place that holds one function. */
  holding(callee: Callee): Place {
    const place = new Place();
    this.#add(place, { callee, given: 0, later: [] });
    return place;
  }

  flow(from: Place | undefined, to: Place): void {
    if (from === undefined || from === to || from.next.size === from.next.add(to).size) return;
    for (const token of from.tokens) if (this.#budget > 0) this.#add(to, token);
  }

  either(a: Place | undefined, b: Place | undefined): Place | undefined {
    if (a === undefined || b === undefined || a === b) return a ?? b;
    const both = new Place();
    this.flow(a, both);
    this.flow(b, both);
    return both;
  }

  /** Adds a call, and gives the place of its result. */
  call(site: Term, fn: Place | undefined, args: Call["args"]): Place {
    const operator = new Place();
    operator.call = { site, args, from: 0, result: new Place(), rests: [] };
    this.#budget += 10;
    this.flow(fn, operator);
    return operator.call.result;
  }

  #meet(call: Call, token: Token): void {
    const { site, args, from, result, rests } = call;
    const { callee, given, later } = token;
    const count = args === "any" ? undefined : args.length - from;
    const lacks = callee.arity - given;
    const fits = count === undefined || (callee.rest ? count >= lacks : count === lacks);
    this.#meetings.push({ callee, site, count, fits, isCurried: given > 0 || from > 0 });
    if (args === "any") for (const param of callee.params) this.flow(this.data, param);
    else
      for (const [i, arg] of args.slice(from, callee.rest ? undefined : from + lacks).entries())
        this.flow(arg, i < lacks ? at(callee.params, given + i) : this.data);
    // Currying passes void for no arguments, and a function of no parameters takes one.
    const [has, takes] = [Math.max(count ?? 0, 1), Math.max(lacks, 1)];
    if (count === undefined || callee.rest || has === takes) this.flow(callee.result, result);
    else if (has < takes) this.#add(result, (later[given + has] ??= { callee, given: given + has, later }));
    else {
      const rest = (rests[from + takes] ??= Object.assign(new Place(), { call: { ...call, from: from + takes } }));
      this.flow(callee.result, rest);
    }
  }

  /** Every meeting, or undefined if there are too many to find. */
  solve(): Meeting[] | undefined {
    for (let next = this.#todo.pop(); next !== undefined && this.#budget > 0; next = this.#todo.pop()) {
      const [place, token] = next;
      for (const target of place.next) this.#add(target, token);
      if (place.call) this.#meet(place.call, token);
    }
    return this.#budget > 0 ? this.#meetings : undefined;
  }
}
