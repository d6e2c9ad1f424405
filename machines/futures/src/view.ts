import { framesOf, table, type Entry, type Path, type View } from "@lamstep/core";
import { bindingRows, delta, isValue, make, rewrite, withChild, type BindingList, type Term } from "@lamstep/terms";
import { placeholder, resolver } from "./placeholders.js";
import { choose } from "./schedule.js";
import { chain, type State, type Task } from "./state.js";
import { settle } from "./turn.js";

const error = make({ type: "error" });
const dlet = (δ: BindingList, body: Term): Term => make({ type: "dlet", bindings: bindingRows(δ), body });

/** A task's term, with each `fmark` given its δ, and the paths to its focus and to its innermost `fmark`. */
function termOf({ context, focus, marks }: Task): { term: Term; focus: Path; mark: Path } {
  const path: number[] = [];
  let inside: number | undefined;
  const marked = (node: Term): Term => {
    if (node.type !== "fmark") return node;
    const bindings = bindingRows(marks?.bindings ?? null);
    marks = marks?.outer ?? null;
    return make({ type: "fmark", bindings, body: node.body });
  };
  let term = marked(focus);
  if (term.type === "fmark") inside = 0;
  for (const { node, index } of framesOf(context)) {
    term = marked(withChild(node, index, term));
    path.push(term.type === "fmark" ? term.bindings.length : index);
    if (term.type === "fmark") inside ??= path.length;
  }
  path.reverse();
  return { term, focus: path, mark: path.slice(0, path.length - (inside ?? 0)) };
}

function* tasks(state: State): Generator<Entry, void> {
  const resolve = resolver(state);
  const next = choose(state);
  for (const [n, { member, next: after }] of chain(state)) {
    const key = after < 0 ? "rest" : placeholder(state, n).name;
    if (member.kind === "error") {
      yield { key, term: error };
      continue;
    }
    const { term, focus, mark } = termOf(settle(state, member));
    const redex =
      next?.n === n ? [bindingRows(member.bindings).length, ...(next.move.rule === "fork" ? mark : focus)] : undefined;
    yield { key, term: resolve(dlet(member.bindings, term)), redex };
  }
}

/** A row for each task, the mandatory one first, under the name of the placeholder that it computes. */
export function view(state: State): View {
  return [table("S", "tasks", () => tasks(state))];
}

/** The same value is (cons V V) before a task reaches it and a pair after, so a whole state has pairs throughout. */
function pack(node: Term): Term {
  if (node.type !== "app" || node.fn.type !== "prim" || node.fn.name !== "cons" || !isValue(node.arg)) return node;
  const packed = delta(node.fn, node.arg);
  return packed.type === "fault" ? node : packed;
}

export function toTerm(state: State): Term {
  const resolve = resolver(state);
  const whole = [...chain(state)].reduceRight<Term | undefined>((S, [n, { member }]) => {
    if (member.kind === "error") return error;
    const bindings = bindingRows(member.bindings).map(({ name, value }) => ({ name, value: resolve(value) }));
    const M = resolve(termOf(member).term);
    return make({
      type: "dlet",
      bindings,
      body: S ? make({ type: "f-let", name: placeholder(state, n).name, value: M, body: S }) : M,
    });
  }, undefined);
  return rewrite(whole ?? error, pack);
}
