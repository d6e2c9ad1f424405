// The editor's link to the run: it marks what each column is working on, and a line can be run to.
import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import type { Span } from "@lamstep/written";

/** The expression that a column is working on, or is stuck at. */
export interface Site extends Span {
  readonly place: number;
  readonly machine: string;
  readonly stuck: boolean;
}

const setSites = StateEffect.define<DecorationSet>();

const field = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { docChanged, effects }) =>
    effects.reduce((now, effect) => (effect.is(setSites) ? effect.value : now), docChanged ? Decoration.none : marks),
  provide: (self) => EditorView.decorations.from(self),
});

export function showSites(editor: EditorView, sites: readonly Site[]): void {
  const fitting = sites.filter(({ start, end }) => start < end && end <= editor.state.doc.length);
  const marks = fitting.map(({ start, end, place, machine, stuck }) =>
    Decoration.mark({
      class: `site place-${place}${stuck ? " stuck" : ""}`,
      attributes: { title: `${machine} is ${stuck ? "stuck" : "working"} here`, "data-machine": machine },
    }).range(start, end),
  );
  editor.dispatch({ effects: setSites.of(Decoration.set(marks, true)) });
  // This scrolls the editor alone, where scrollIntoView would move the page too.
  const line = fitting[0] && editor.lineBlockAt(fitting[0].start);
  const { scrollDOM: box } = editor;
  if (line && !editor.hasFocus && (line.top < box.scrollTop || line.bottom > box.scrollTop + box.clientHeight))
    box.scrollTop = line.top - box.clientHeight / 3;
}

/** The marks, and line numbers that can be clicked. */
export function sourceLink(runTo: (line: Span & { readonly number: number }) => void): Extension {
  function run(editor: EditorView, offset: number): boolean {
    const { from, to, number } = editor.state.doc.lineAt(offset);
    runTo({ start: from, end: to + 1, number });
    return true;
  }
  return [
    field,
    lineNumbers({ domEventHandlers: { click: (editor, { from }) => run(editor, from) } }),
    keymap.of([{ key: "F8", run: (editor) => run(editor, editor.state.selection.main.head) }]),
  ];
}
