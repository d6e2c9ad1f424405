import type { JSX } from "preact";
import type { MachineInfo, Opened } from "../engine/service.js";
import { examples, type Example } from "../gallery.js";

const papersOf = (machines: readonly MachineInfo[]): string[] => [...new Set(machines.map(({ paper }) => paper))];

interface GalleryProps {
  readonly machines: readonly MachineInfo[];
  readonly text: string;
  readonly onPick: (example: Example) => void;
}

export function Gallery({ machines, text, onPick }: GalleryProps): JSX.Element {
  const current = examples.find(({ program }) => program.text === text);
  const paperOf = (example: Example): string | undefined =>
    machines.find(({ id }) => id === example.machines[0])?.paper;
  const pick = (file: string): void => examples.filter((example) => example.file === file).forEach(onPick);
  return (
    <div class="field">
      <label for="example">Example</label>
      <select id="example" value={current?.file ?? ""} onChange={(event) => pick(event.currentTarget.value)}>
        {!current && <option value="">Your own program</option>}
        {papersOf(machines).map((paper) => (
          <optgroup label={paper}>
            {examples
              .filter((example) => paperOf(example) === paper)
              .map(({ file, title }) => (
                <option value={file}>{title}</option>
              ))}
          </optgroup>
        ))}
      </select>
      {current && <p class="hint">{current.lookFor}</p>}
    </div>
  );
}

interface PickerProps {
  readonly machines: readonly MachineInfo[];
  readonly chosen: readonly string[];
  readonly refusals: Opened["refusals"];
  readonly onChange: (chosen: readonly string[]) => void;
}

/** On a narrow screen the list starts folded, since it stands above the columns. */
const isWide = matchMedia("(min-width: 40rem)").matches;

/** A fifth choice replaces the oldest. */
export function MachinePicker({ machines, chosen, refusals, onChange }: PickerProps): JSX.Element {
  const toggle = (id: string): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id].slice(-4));
  return (
    <details class="machines" open={isWide}>
      <summary>
        Machines <span class="hint">{chosen.join(", ")}</span>
      </summary>
      <p class="hint">Pick two to four: a fifth replaces the first. One that cannot take the program is struck out.</p>
      {papersOf(machines).map((paper) => (
        <div role="group" aria-label={paper}>
          <p class="hint" aria-hidden="true">
            {paper}
          </p>
          {machines
            .filter((machine) => machine.paper === paper)
            .map(({ id, title }) => (
              <label class={refusals[id] ? "chip refused" : "chip"} title={refusals[id]?.reason ?? title}>
                <input
                  type="checkbox"
                  checked={chosen.includes(id)}
                  disabled={chosen.length === 1 && chosen.includes(id)}
                  onChange={() => toggle(id)}
                />
                {id}
              </label>
            ))}
        </div>
      ))}
    </details>
  );
}
