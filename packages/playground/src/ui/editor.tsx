import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Problem } from "../engine/service.js";
import { showSites, sourceLink, type Site } from "./source-marks.js";
import type { RunTo } from "./stepper.js";

const keywords = new Set(
  `lambda sigma define let let* letrec letrec* rec Rec if then else in cond case when unless and or begin do quote set! set to
   dlet dset! dupp parameterize make-parameter abort handle raise monitor signal future reset reset-at shift shift-at as record select`.split(
    /\s+/,
  ),
);

/** Colours Scheme and paper notation alike. It only guesses at tokens: the reader in the worker has the last word. */
const language = (forms: readonly string[]): Extension =>
  StreamLanguage.define({
    token(stream) {
      if (stream.eatSpace()) return null;
      if (stream.match(/^;.*/)) return "comment";
      if (stream.match(/^"(?:[^"\\]|\\.)*"?/)) return "string";
      if (stream.match(/^[λσ\\]/)) return "keyword";
      if (!stream.match(/^[^\s()[\]{}.,;"λσ]+/)) {
        stream.next();
        return null;
      }
      const word = stream.current();
      if (keywords.has(word) || forms.includes(word)) return "keyword";
      if (/^([+-]?\d+$|['#])/.test(word)) return "number";
      return /^\^|^.\u0302/.test(word.normalize("NFD")) ? "typeName" : null;
    },
  });

/** Underlines the token at the problem's place. */
function diagnostic(
  document: Text,
  { reason, line = 1, column = 1 }: Problem,
  severity: Diagnostic["severity"],
): Diagnostic {
  const { from, text } = document.line(Math.min(line, document.lines));
  const before = Array.from(text)
    .slice(0, column - 1)
    .join("").length;
  const length = /^[^\s()[\]]+|^./.exec(text.slice(before))?.[0].length ?? 0;
  return { from: from + before, to: from + before + length, severity, message: reason };
}

interface Props {
  readonly text: string;
  readonly problem: Problem | undefined;
  readonly warnings: readonly Problem[] | undefined;
  readonly sites: readonly Site[];
  /** The names of the forms that modules declare. */
  readonly forms: readonly string[];
  readonly fixed: boolean;
  readonly onChange: (text: string) => void;
  readonly onRunTo: RunTo;
}

export function Editor({ text, problem, warnings, sites, forms, fixed, onChange, onRunTo }: Props): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  /** The text that the page last knew of, which tells our own edits from a new program. */
  const known = useRef(text);
  const report = useRef({ onChange, onRunTo });
  report.current = { onChange, onRunTo };

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const changes = EditorView.updateListener.of(({ docChanged, view: changed }) => {
      if (!docChanged) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        const typed = changed.state.doc.toString();
        if (typed !== known.current) report.current.onChange((known.current = typed));
      }, 250);
    });
    view.current = new EditorView({
      doc: text,
      parent: parent.current ?? undefined,
      extensions: [
        sourceLink((line) => report.current.onRunTo(line)),
        EditorState.readOnly.of(fixed),
        history(),
        bracketMatching(),
        language(forms),
        syntaxHighlighting(classHighlighter),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
        changes,
      ],
    });
    return () => view.current?.destroy();
  }, []);

  useEffect(() => {
    const editor = view.current;
    if (editor === undefined || text === known.current) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
    known.current = editor.state.doc.toString();
  }, [text]);

  useEffect(() => {
    const editor = view.current;
    if (editor === undefined) return;
    const { doc } = editor.state;
    const marks = (warnings ?? []).map((warning) => diagnostic(doc, warning, "warning"));
    editor.dispatch(setDiagnostics(editor.state, problem ? [diagnostic(doc, problem, "error"), ...marks] : marks));
  }, [problem, warnings]);

  useEffect(() => view.current && showSites(view.current, sites), [sites]);

  return <div class={fixed ? "editor fixed" : "editor"} ref={parent} />;
}
