import type { JSX } from "preact";
import type { Frame, ShownMap } from "../engine/session.js";

const words: Readonly<Record<ShownMap["status"], string>> = {
  holds: "✓ holds here",
  broken: "✗ broken here",
  midway: "… midway in a step",
  "no-claim": "– claims nothing here",
  unchecked: "? not checked this far in",
};

/** The correspondences between the columns, as they stand at this row. */
export function Maps({
  frame: { maps, groups },
  onCheck,
}: {
  readonly frame: Frame;
  readonly onCheck: () => void;
}): JSX.Element {
  return (
    <ul class="maps" aria-label="Maps between the states">
      {maps.map(({ source, target, name, description, status, reason }) => (
        <li title={description}>
          <span class={`status ${status}`}>{words[status]}</span>
          <span>
            <strong>
              {source} → {target}, by {name}.
            </strong>{" "}
            {reason === undefined ? description : `Here ${reason}.`}
          </span>
          {status === "unchecked" && (
            <button class="small" onClick={onCheck}>
              Check now
            </button>
          )}
        </li>
      ))}
      {groups.length > 1 && (
        <li>
          <span class="status">– not aligned</span>
          <span>There is no map between {groups.map((group) => group.join("/")).join(" and ")} on this program.</span>
        </li>
      )}
    </ul>
  );
}
