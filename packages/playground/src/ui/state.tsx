import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Segment } from "../engine/marks.js";
import type { ShownState } from "../engine/shown-state.js";
import { Picture } from "./picture.js";

function Marked({ text, redex, changed }: Segment): JSX.Element {
  const line = (part: string): JSX.Element => {
    const pieces = part
      .split(/([⟦⟧])/)
      .map((piece, i) => (redex && i % 2 ? <span class="bracket">{piece}</span> : piece));
    const inner = changed ? <ins>{pieces}</ins> : <>{pieces}</>;
    return redex ? <mark>{inner}</mark> : inner;
  };
  // Indentation is neither marked nor underlined.
  return <>{text.split(/(\n *)/).map((part, i) => (i % 2 || part === "" ? part : line(part)))}</>;
}

/** Scrolls a component, and nothing round it, so that the start of its redex or else of its change is in sight. */
function reveal(box: HTMLElement): void {
  const place = (box.querySelector("mark") ?? box.querySelector("ins"))?.getBoundingClientRect();
  const { top, bottom, height } = box.getBoundingClientRect();
  if (place === undefined) box.scrollTop = 0;
  else if (place.top < top || place.bottom > bottom)
    box.scrollTop += place.top - top - Math.max(0, (height - place.height) / 3);
}

function Component({ name, role, rows, isTable, more, folded }: ShownState["components"][number]): JSX.Element {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (box.current) reveal(box.current);
  }, [rows]);
  return (
    <div class={`component ${role}`}>
      <dt title={`The ${role}`}>{name}</dt>
      <dd ref={box} tabindex={0}>
        {rows.map(({ key, note, segments }) => (
          <div class="row">
            {key !== undefined && (
              <span class="key">
                {key}
                {role === "continuation" || role === "tasks" ? "" : " ↦"}
              </span>
            )}
            <code>
              {segments.map(Marked)}
              {note && <span class="note">{note}</span>}
            </code>
          </div>
        ))}
        {more ? (
          <span class="key">… and more</span>
        ) : role === "continuation" && isTable ? (
          <span class="key">stop</span>
        ) : (
          rows.length === 0 && !folded && <span class="key">∅</span>
        )}
        {Boolean(folded) && <span class="hint">{folded} folded</span>}
      </dd>
    </div>
  );
}

/** A state's components under the paper's names. In a column each has a place of its own, whatever it holds. */
export function Components({ state, drawn }: { readonly state: ShownState; readonly drawn: boolean }): JSX.Element {
  return (
    <div class="state">
      <dl class="components">
        {state.components.map((component) => (
          <Component {...component} />
        ))}
      </dl>
      {drawn &&
        (state.picture ? <Picture diagram={state.picture} /> : <p class="picture hint">Nothing to draw here.</p>)}
    </div>
  );
}

const endings = { value: "Value", stuck: "Stuck", fault: "Error" };

export function Ending({
  ending: { kind, text },
}: {
  readonly ending: NonNullable<ShownState["ending"]>;
}): JSX.Element {
  return (
    <p class={`ending ${kind}`} tabindex={0}>
      <strong>{endings[kind]}</strong> <span>{text}</span>
    </p>
  );
}

/** A state on its own: its components, its picture if it has one, and how it ended. */
export function State({ state }: { readonly state: ShownState }): JSX.Element {
  return (
    <>
      <Components state={state} drawn={state.picture !== undefined} />
      {state.ending && <Ending ending={state.ending} />}
    </>
  );
}
