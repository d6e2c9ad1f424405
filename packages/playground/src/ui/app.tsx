import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Client } from "../client.js";
import type { Catalogue, Problem } from "../engine/service.js";
import { examples } from "../gallery.js";
import { defaults, tabs, type Link, type Program } from "../link.js";
import { useAddress } from "./address.js";
import { Editor } from "./editor.js";
import { GraphTab } from "./graph.js";
import { useRun } from "./hooks.js";
import { Gallery, MachinePicker } from "./pickers.js";
import { Share } from "./share.js";
import type { Site } from "./source-marks.js";
import { Stepper, type RunTo } from "./stepper.js";
import { TheoremsTab } from "./theorems.js";

const tabNames: Readonly<Record<Link["tab"], string>> = {
  steps: "Side by side",
  graph: "Reduction graph",
  theorems: "Theorems",
};

const opening: Link = {
  ...defaults,
  program: examples.find(({ file }) => file === "counter.scm")?.program ?? { text: "" },
  written: true,
  machines: ["cesk", "cs"],
};

const placed = ({ reason, line, column = 1 }: Problem): string =>
  (line === undefined ? "" : `Line ${line}, column ${column}: `) + reason;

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
  const { problem, warnings, refusals = {} } = run?.opened ?? {};
  const shown = link.machines.flatMap((id) => catalogue.machines.filter((machine) => machine.id === id));

  const offers = catalogue.machines.flatMap(({ id }) => (id in refusals || link.machines.includes(id) ? [] : id));
  const [sites, setSites] = useState<readonly Site[]>([]);
  const runTo = useRef<RunTo | undefined>(undefined);

  function load(program: Program, ids: readonly string[], tab: Link["tab"], refutes = ""): void {
    const graph =
      catalogue.machines.find(({ id, nondeterministic }) => nondeterministic && ids.includes(id))?.id ?? link.graph;
    visit({ program, machines: ids.slice(0, 3), step: 0, choices: [], graph, tab, refutes, written: true });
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
      <header class="top" hidden={link.embed}>
        <h1>lamstep</h1>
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
        <Share link={link} />
        <Toggle name="editor" label="Editor" initially={true} />
        <Toggle name="large" label="Large text" initially={false} />
        <Toggle name="dark" label="Dark" initially={matchMedia("(prefers-color-scheme: dark)").matches} />
      </header>
      <div class={link.embed ? "layout embedded" : "layout"}>
        <aside aria-label="Program and machines">
          <Gallery
            machines={catalogue.machines}
            text={link.program.text}
            onPick={(example) => load(example.program, example.machines, link.tab)}
          />
          <Editor
            key={link.embed}
            fixed={link.embed}
            sites={sites}
            onRunTo={(line) => runTo.current?.(line)}
            text={link.program.text}
            problem={problem}
            warnings={warnings}
            onChange={(text) =>
              update({ program: { text, open: link.program.open }, step: 0, choices: [], refutes: "" })
            }
          />
          <p class="hint run-hint">Click a line's number to run to it.</p>
          <p class="problem" role="alert">
            {problem && placed(problem)}
          </p>
          {warnings?.map((warning) => (
            <p class="warning">Warning. {placed(warning)}</p>
          ))}
          <MachinePicker
            machines={catalogue.machines}
            chosen={link.machines}
            refusals={refusals}
            onChange={(machines) => update({ machines })}
          />
        </aside>
        <main aria-busy={run?.program !== link.program}>
          <div id="view" role="tabpanel" aria-labelledby={`tab-${link.tab}`}>
            {link.tab === "theorems" ? (
              <TheoremsTab
                statements={catalogue.statements}
                link={link}
                update={update}
                onOpen={(program, ids, refutes) => load(program, ids, "steps", refutes)}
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
                offers={offers}
                refuted={catalogue.statements.find(({ id, kind }) => id === link.refutes && kind === "refutation")}
                onSites={setSites}
                runTo={runTo}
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
