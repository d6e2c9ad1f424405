import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Client } from "../client.js";
import type { Catalogue, MachineInfo } from "../engine/service.js";
import { examples } from "../gallery.js";
import { defaults, tabs, type Link, type Program } from "../link.js";
import { useAddress } from "./address.js";
import { Editor } from "./editor.js";
import { GraphTab } from "./graph.js";
import { useRun } from "./hooks.js";
import { Gallery, MachinePicker } from "./pickers.js";
import { Stepper } from "./stepper.js";
import { TheoremsTab } from "./theorems.js";

const tabNames: Readonly<Record<Link["tab"], string>> = {
  steps: "Side by side",
  graph: "Reduction graph",
  theorems: "Theorems",
};

const opening: Link = {
  ...defaults,
  program: examples.find(({ file }) => file === "assignment.lam")?.program ?? { text: "" },
  machines: ["cesk", "cs"],
};

/** Two or three columns from some machines, adding a neighbour to one that is alone. */
function columnsFor(ids: readonly string[], all: readonly MachineInfo[]): string[] {
  const paper = all.find(({ id }) => id === ids[0])?.paper;
  const neighbour = all.findLast((machine) => machine.paper === paper && machine.id !== ids[0]);
  return ids.length === 1 && neighbour ? [...ids, neighbour.id] : ids.slice(0, 3);
}

function Toggle({
  name,
  label,
  initially,
}: {
  readonly name: string;
  readonly label: string;
  readonly initially: boolean;
}): JSX.Element {
  const [on, setOn] = useState(initially);
  useEffect(() => document.documentElement.setAttribute(`data-${name}`, String(on)), [name, on]);
  return (
    <label>
      <input type="checkbox" checked={on} onChange={() => setOn(!on)} /> {label}
    </label>
  );
}

export function App({ client, catalogue }: { readonly client: Client; readonly catalogue: Catalogue }): JSX.Element {
  const { link, update, visit } = useAddress(
    catalogue.machines.map(({ id }) => id),
    opening,
  );
  const [playing, setPlaying] = useState(link === opening && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const run = useRun(client, link.program, link.machines);
  const { problem, refusals = {} } = run?.opened ?? {};
  const shown = link.machines.flatMap((id) => catalogue.machines.filter((machine) => machine.id === id));

  function load(program: Program, ids: readonly string[], tab: Link["tab"]): void {
    const graph =
      catalogue.machines.find(({ id, nondeterministic }) => nondeterministic && ids.includes(id))?.id ?? link.graph;
    const machines = columnsFor(ids, catalogue.machines);
    visit({ program, machines, step: 0, choices: [], graph, tab });
    setPlaying(false);
  }
  function switchTab({ key }: KeyboardEvent): void {
    const tab = tabs.at((tabs.indexOf(link.tab) + (key === "ArrowRight" ? 1 : -1)) % tabs.length);
    if (tab === undefined || !key.startsWith("Arrow")) return;
    update({ tab });
    document.getElementById(`tab-${tab}`)?.focus();
  }

  return (
    <>
      <header class="top">
        <h1>
          lamstep <span>abstract machines, side by side</span>
        </h1>
        <Toggle name="editor" label="Editor" initially={true} />
        <Toggle name="large" label="Large text" initially={false} />
        <Toggle name="dark" label="Dark" initially={matchMedia("(prefers-color-scheme: dark)").matches} />
      </header>
      <div class="layout">
        <aside aria-label="Program and machines">
          <Gallery
            machines={catalogue.machines}
            text={link.program.text}
            onPick={(example) => load(example.program, example.machines, link.tab)}
          />
          <Editor
            text={link.program.text}
            problem={problem}
            onChange={(text) => update({ program: { text, open: link.program.open }, step: 0, choices: [] })}
          />
          <p class="problem" role="alert">
            {problem &&
              `${problem.line === undefined ? "" : `Line ${problem.line}, column ${problem.column ?? 1}: `}${problem.reason}`}
          </p>
          <MachinePicker
            machines={catalogue.machines}
            chosen={link.machines}
            refusals={refusals}
            onChange={(machines) => update({ machines })}
          />
        </aside>
        <main>
          <div role="tablist" aria-label="Views" onKeyDown={switchTab}>
            {tabs.map((tab) => (
              <button
                role="tab"
                id={`tab-${tab}`}
                aria-selected={tab === link.tab}
                aria-controls="view"
                tabindex={tab === link.tab ? 0 : -1}
                onClick={() => update({ tab })}
              >
                {tabNames[tab]}
              </button>
            ))}
          </div>
          <div id="view" role="tabpanel" aria-labelledby={`tab-${link.tab}`}>
            {link.tab === "theorems" ? (
              <TheoremsTab
                statements={catalogue.statements}
                link={link}
                update={update}
                onOpen={(program, ids) => load(program, ids, "steps")}
              />
            ) : run === undefined || problem ? (
              <p class="card hint">
                {problem ? "The machines will run once the program reads without an error." : "Loading the program…"}
              </p>
            ) : link.tab === "graph" ? (
              <GraphTab machines={catalogue.machines} link={link} update={update} refusals={refusals} />
            ) : (
              <Stepper
                client={client}
                machines={shown}
                link={link}
                update={update}
                run={run}
                playing={playing}
                setPlaying={setPlaying}
              />
            )}
          </div>
        </main>
      </div>
    </>
  );
}
