// Equality of λa configurations, Rec H in E, whose heaps are graphs with no order and no names that matter.
import { at, children, getName, make, setName, type NameMap, type Term, type TermOf } from "@lamstep/terms/internal";

/** Rec H in E. */
export type Configuration = TermOf<"heap">;

/** A configuration as it is, and an expression E as Rec ε in E. */
export const asConfiguration = (term: Term): Configuration =>
  term.type === "heap" ? term : make({ type: "heap", bindings: [], body: term });

/** A term up to α with a gap for each mention of a block, and the blocks that fill the gaps. */
interface Outline {
  readonly text: string;
  readonly mentions: readonly number[];
}

/** The outlines of the blocks, and last that of the expression. */
type Graph = readonly Outline[];

function detail(node: Term): string {
  if (node.type === "record") return JSON.stringify(node.fields.map(({ name }) => name));
  if (node.type === "let") return node.bindings.map(({ name }) => (name === undefined ? "_" : "x")).join("");
  if (node.type === "select") return JSON.stringify(node.field);
  if (node.type === "prim") return `${node.name}/${node.args.length}`;
  if (node.type === "int" || node.type === "bool") return String(node.value);
  return node.type === "string" ? JSON.stringify(node.value) : "name" in node ? JSON.stringify(node.name) : "";
}

function outline(term: Term, addresses: ReadonlyMap<string, number>): Outline {
  const mentions: number[] = [];
  const todo: [Term, NameMap<number>][] = [[term, null]];
  let text = "";
  let binders = 0;
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const [node] = next;
    let scope = next[1];
    if (node.type === "var") {
      const [binder, address] = [getName(scope, node.name), addresses.get(node.name)];
      if (binder === undefined && address !== undefined) mentions.push(address);
      text += ` ${binder ?? (address === undefined ? detail(node) : "@")}`;
      continue;
    }
    text += ` ${node.type}${detail(node)}`;
    for (const [i, child] of children(node).entries()) {
      const bound = node.type === "lambda" ? node.param : node.type === "let" ? node.bindings[i - 1]?.name : undefined;
      if (bound !== undefined) scope = setName(scope, bound, binders++);
      todo.push([child, scope]);
    }
  }
  return { text, mentions };
}

/** A search compares one configuration with many. */
const graphs = new WeakMap<Term, Graph>();

function graphOf(term: Term): Graph {
  const known = graphs.get(term);
  if (known) return known;
  const configuration = asConfiguration(term);
  const addresses = new Map(configuration.bindings.map(({ name }, address) => [name, address]));
  const graph = children(configuration).map((part) => outline(part, addresses));
  graphs.set(term, graph);
  return graph;
}

/** A one-to-one pairing of some nodes of two graphs. */
class Pairing {
  readonly #a: Graph;
  readonly #b: Graph;
  readonly #forward = new Map<number, number>();
  readonly #taken = new Set<number>();

  constructor(a: Graph, b: Graph) {
    this.#a = a;
    this.#b = b;
  }

  /** Pairs two nodes and all that they reach, and gives the new pairs. If that is impossible it changes nothing. */
  extend(root: number, image: number): [number, number][] | undefined {
    const added: [number, number][] = [];
    const todo: [number, number][] = [[root, image]];
    for (const [x, y] of todo) {
      if (this.#forward.get(x) === y) continue;
      const [left, right] = [at(this.#a, x), at(this.#b, y)];
      if (this.#forward.has(x) || this.#taken.has(y) || left.text !== right.text) {
        this.#undo(added);
        return undefined;
      }
      this.#forward.set(x, y);
      this.#taken.add(y);
      added.push([x, y]);
      for (const [i, next] of left.mentions.entries()) todo.push([next, at(right.mentions, i)]);
    }
    return added;
  }

  #undo(pairs: readonly [number, number][]): void {
    for (const [x, y] of pairs) {
      this.#forward.delete(x);
      this.#taken.delete(y);
    }
  }

  /** Whether no unpaired node mentions these, so that pairing them so rules out nothing else. */
  #isSafe(pairs: readonly [number, number][]): boolean {
    const [xs, ys] = [new Set(pairs.map(([x]) => x)), new Set(pairs.map(([, y]) => y))];
    return (
      this.#a.every(({ mentions }, x) => this.#forward.has(x) || !mentions.some((m) => xs.has(m))) &&
      this.#b.every(({ mentions }, y) => this.#taken.has(y) || !mentions.some((m) => ys.has(m)))
    );
  }

  /** Pairs all the other nodes, by search. If that is impossible it changes nothing. */
  complete(): boolean {
    const settled: [number, number][] = [];
    nodes: for (const x of this.#a.keys()) {
      if (this.#forward.has(x)) continue;
      for (const y of this.#b.keys()) {
        const added = this.extend(x, y);
        if (added === undefined) continue;
        if (this.#isSafe(added)) {
          for (const pair of added) settled.push(pair);
          continue nodes;
        }
        if (this.complete()) return true;
        this.#undo(added);
      }
      this.#undo(settled);
      return false;
    }
    return true;
  }
}

/**
 * The paper's ≡ on configurations: equality up to the order of the heap and the names of blocks and bound variables.
 * It is exact on unreachable blocks too. An expression counts as a configuration with an empty heap.
 */
export function sameConfiguration(left: Term, right: Term): boolean {
  if (asConfiguration(left).bindings.length !== asConfiguration(right).bindings.length) return false;
  const [a, b] = [graphOf(left), graphOf(right)];
  const texts = (graph: Graph): string => String(graph.map(({ text }) => text).sort());
  const pairing = new Pairing(a, b);
  return pairing.extend(a.length - 1, b.length - 1) !== undefined && texts(a) === texts(b) && pairing.complete();
}

/** Whether two configurations unfold to the same tree, so that they differ at most in garbage and in what is shared. */
export function sameUnfolding(left: Term, right: Term): boolean {
  const [a, b] = [graphOf(left), graphOf(right)];
  const seen = new Set<number>();
  const todo: [number, number][] = [[a.length - 1, b.length - 1]];
  for (const [x, y] of todo) {
    if (seen.size === seen.add(x * b.length + y).size) continue;
    if (at(a, x).text !== at(b, y).text) return false;
    for (const [i, next] of at(a, x).mentions.entries()) todo.push([next, at(at(b, y).mentions, i)]);
  }
  return true;
}
