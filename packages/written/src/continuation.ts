// CESK's control and continuation are read as one term, which is then cut at each expression on the way to the control.
// So the frames that one call was curried into become one frame, and (+ 1 □) stands for two.
import type { State } from "@lamstep/cesk";
import type { View } from "@lamstep/core";
import type { Datum } from "@lamstep/syntax/internal";
import { app, at, make, originOf, substituteAll, withChild, type Term } from "@lamstep/terms/internal";
import { form, word, type Code } from "./code.js";
import type { WrittenEntry } from "./state.js";
import { withEnvironment } from "./values.js";
import type { Layer, Writer } from "./writer.js";

export interface Continuation {
  /** From the whole term to the control, or to the value that is being returned. */
  readonly nodes: readonly Term[];
  /** For each of those, the kind of the frame that it stands in. */
  readonly kinds: ReadonlyMap<Term, string>;
  readonly control: Term | null;
}

export interface Registers {
  readonly control: Code;
  readonly frames: readonly WrittenEntry[];
  readonly hidden: boolean;
  /** The expression at work, where that is not the innermost one round the control. */
  readonly datum: Datum | undefined;
}

const realized = (term: Term): Term =>
  term.type === "closure"
    ? substituteAll(
        term.code,
        term.env.map(({ name, value }) => [name, value]),
      )
    : term;

export function continuationOf({ control, kont }: State, view: View): Continuation {
  const rowsOf = (role: string): Iterator<{ key: string; term: Term }> => {
    const part = view.find((component) => component.role === role);
    return (part?.kind === "table" ? part.entries : [])[Symbol.iterator]();
  };
  const frames = rowsOf("continuation");
  const next = (): Term => (frames.next().value as { term: Term }).term;
  const env = Array.from({ [Symbol.iterator]: () => rowsOf("environment") }, ({ key, term }) => [key, term] as const);
  const focus = control === null ? next() : substituteAll(control, env);
  const nodes: Term[] = [make<Term["type"]>({ ...focus }, originOf(focus))];
  const kinds = new Map<Term, string>();
  for (let frame = kont; frame !== null; frame = frame.outer) {
    const [inner, saved, origin] = [at(nodes, nodes.length - 1), next(), originOf(frame.site)];
    kinds.set(inner, frame.kind);
    if (frame.kind === "if") nodes.push(withChild(realized(saved), 0, inner));
    else nodes.push(frame.kind === "fun" ? app(saved, inner, origin) : app(inner, realized(saved), origin));
  }
  return { nodes: nodes.reverse(), kinds, control };
}

/** The code with something else for one part. It copies only the lists that hold the part. */
function replaced(code: Code, part: Code, replacement: Code): Code {
  const parents = new Map<Code, Code>();
  const todo = [code];
  for (let next = todo.pop(); next !== undefined && !parents.has(part); next = todo.pop())
    for (const item of "items" in next ? next.items : []) {
      parents.set(item, next);
      todo.push(item);
    }
  let result = replacement;
  for (
    let child = part, parent = parents.get(part);
    parent && "items" in parent;
    child = parent, parent = parents.get(parent)
  ) {
    result = { open: parent.open, close: parent.close, items: parent.items.with(parent.items.indexOf(child), result) };
  }
  return result;
}

function without(code: Code, part: Code): Code {
  const frame = replaced(code, part, word("□"));
  return "items" in frame && frame.open + frame.close === "" ? form("begin", ...frame.items) : frame;
}

/** C and K, from the code of the whole term. They are hidden if the control is only a part of one of the user's forms. */
export function framesOf(w: Writer, { nodes, kinds, control }: Continuation, whole: Code): Registers {
  // A body and its first form come from one node, and are one frame.
  const layers = w.layers
    .filter(({ term }) => kinds.has(term) || term === nodes[0])
    .filter((layer, i, all) => all[i + 1]?.term !== layer.term);
  const focus: Layer = layers[0] ?? { code: whole, term: at(nodes, 0), datum: undefined };
  const frames = layers.slice(1).flatMap(({ code }, i) => {
    const inner = at(layers, i);
    const frame = code === inner.code ? undefined : without(code, inner.code);
    return frame ? { key: kinds.get(inner.term) ?? "", code: withEnvironment(w, frame) } : [];
  });
  const isFinal = control === null && nodes.length === 1;
  const marked = w.layers[0]?.code ?? focus.code;
  const code = { ...replaced(focus.code, marked, { ...marked, redex: false }), redex: !isFinal };
  const isWhole = w.plain(focus.term) === w.plain(at(nodes, nodes.length - 1));
  const written = control && isWhole ? w.scene.outline.datumOf(control) : undefined;
  // A value that is being returned is the work of the frame that waits for it.
  const datum =
    written?.kind === "name"
      ? written
      : control === null && isWhole
        ? w.layers.find(({ term, datum: at }) => at && term !== focus.term)?.datum
        : undefined;
  return control === null && isWhole
    ? {
        control: word("†"),
        frames: [
          { key: "ret", code: { ...withEnvironment(w, { ...code, redex: false }), redex: code.redex } },
          ...frames,
        ],
        hidden: false,
        datum,
      }
    : { control: code, frames, hidden: !isWhole, datum };
}
