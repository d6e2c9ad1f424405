import type { JSX } from "preact";
import type { Catalogue, MachineInfo, Opened } from "../engine/service.js";
import { examples, type Example } from "../gallery.js";

const papersOf = (machines: readonly MachineInfo[]): string[] => [...new Set(machines.map(({ paper }) => paper))];

interface GalleryProps {
  readonly catalogue: Catalogue;
  /** The machines on show. */
  readonly chosen: readonly string[];
  readonly text: string;
  readonly onPick: (example: Example) => void;
}

/** The examples under their modules and papers. Those of a module stay on the machines on show, if one is of that module. */
function shelvesOf({ modules, machines }: Catalogue, chosen: readonly string[]): [string, Example[]][] {
  const paperOf = (id?: string): string | undefined => machines.find((machine) => machine.id === id)?.paper;
  const own = modules.map(({ name, ...module }): [string, Example[]] => [
    name,
    Object.entries(module.examples).map(([title, text]) => ({
      file: `${name}#${title}`,
      title,
      lookFor: "",
      machines: chosen.some((id) => paperOf(id) === name) ? chosen : module.chosen,
      program: { text },
    })),
  ]);
  const ours = papersOf(machines).map((paper): [string, Example[]] => [
    paper,
    examples.filter((example) => paperOf(example.machines[0]) === paper),
  ]);
  return [...own, ...ours].filter(([, shelf]) => shelf.length > 0);
}

export function Gallery({ catalogue, chosen, text, onPick }: GalleryProps): JSX.Element {
  const shelves = shelvesOf(catalogue, chosen);
  const all = shelves.flatMap(([, shelf]) => shelf);
  const current = all.find(({ program }) => program.text === text);
  const pick = (file: string): void => all.filter((example) => example.file === file).forEach(onPick);
  return (
    <div class="field">
      <label for="example">Example</label>
      <select id="example" value={current?.file ?? ""} onChange={(event) => pick(event.currentTarget.value)}>
        {!current && <option value="">Your own program</option>}
        {shelves.map(([label, shelf]) => (
          <optgroup label={label}>
            {shelf.map(({ file, title }) => (
              <option value={file}>{title}</option>
            ))}
          </optgroup>
        ))}
      </select>
      {current?.lookFor && <p class="hint">{current.lookFor}</p>}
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
              <label class={refusals.has(id) ? "chip refused" : "chip"} title={refusals.get(id)?.reason ?? title}>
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
