import type { JSX } from "preact";
import type { Segment } from "../engine/marks.js";
import type { ShownState } from "../engine/shown-state.js";
import { Picture } from "./picture.js";

function Marked({ text, redex, changed }: Segment): JSX.Element {
  const inner = changed ? <ins>{text}</ins> : <>{text}</>;
  return redex ? <mark>{inner}</mark> : inner;
}

/** A state's components under the paper's names, how it ended, and its picture. */
export function State({ state: { components, ending, picture } }: { readonly state: ShownState }): JSX.Element {
  return (
    <>
      <dl class="components">
        {components.map(({ name, role, rows, more }) => (
          <>
            <dt title={role} aria-label={`${name}, the ${role}`}>
              {name}
            </dt>
            <dd>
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
              ) : role === "continuation" ? (
                <span class="key">stop</span>
              ) : (
                rows.length === 0 && <span class="key">∅</span>
              )}
            </dd>
          </>
        ))}
      </dl>
      {ending && (
        <p class={`ending ${ending.kind}`}>
          <strong>{ending.kind === "value" ? "Value" : "Stuck"}</strong> <span>{ending.text}</span>
        </p>
      )}
      {picture && <Picture diagram={picture} />}
    </>
  );
}
