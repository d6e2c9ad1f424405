import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Client } from "../client.js";
import type { Catalogue, Problem } from "../engine/service.js";
import { machinesIn, tabs, type Link, type Program } from "../link.js";
import { useAddress } from "./address.js";
import { Editor } from "./editor.js";
import { GraphTab } from "./graph.js";
import { useRun } from "./hooks.js";
import { Notices } from "./notices.js";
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

interface Props {
  readonly client: Client;
  readonly catalogue: Catalogue;
  /** The view for an address that has none. */
  readonly opening: Link;
}

export function App({ client, catalogue, opening }: Props): JSX.Element {
  const { link, update, visit } = useAddress(opening);
  const chosen = useMemo(() => machinesIn(link.machines, catalogue.machines), [link.machines]);
  const [playing, setPlaying] = useState(link === opening && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const run = useRun(client, link.program, chosen);
  const { problem, warnings, refusals = new Map<string, Problem>() } = run?.opened ?? {};
  const mistake = problem?.isFault ? undefined : problem;
  const shown = chosen.flatMap((id) => catalogue.machines.filter((machine) => machine.id === id));

  const offers = catalogue.machines.flatMap(({ id }) => (refusals.has(id) || chosen.includes(id) ? [] : id));
  const [sites, setSites] = useState<readonly Site[]>([]);
  const runTo = useRef<RunTo | undefined>(undefined);

  function load(program: Program, ids: readonly string[], tab: Link["tab"], refutes = ""): void {
    const named = catalogue.machines.filter(({ id }) => ids.includes(id));
    const own = named.find(({ isOfModule }) => isOfModule);
    const graph = (named.find(({ nondeterministic }) => nondeterministic) ?? own)?.id ?? link.graph;
    const machines = ids.length > 0 ? ids.slice(0, own ? 4 : 3) : chosen;
    visit({ program, machines, step: 0, choices: [], graph, tab, refutes, written: true });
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
      <Notices catalogue={catalogue} link={link} />
      <div class={link.embed ? "layout embedded" : "layout"}>
        <aside aria-label="Program and machines">
          <Gallery
            catalogue={catalogue}
            chosen={chosen}
            text={link.program.text}
            onPick={(example) => load(example.program, example.machines, link.tab)}
          />
          <Editor
            key={link.embed}
            fixed={link.embed}
            forms={catalogue.modules.flatMap(({ forms }) => forms)}
            sites={sites}
            onRunTo={(line) => runTo.current?.(line)}
            text={link.program.text}
            problem={mistake}
            warnings={warnings}
            onChange={(text) =>
              update({ program: { text, open: link.program.open }, step: 0, choices: [], refutes: "" })
            }
          />
          <p class="hint run-hint">Click a line's number to run to it.</p>
          <p class="problem" role="alert">
            {mistake && placed(mistake)}
          </p>
          {warnings?.map((warning) => (
            <p class="warning">Warning. {placed(warning)}</p>
          ))}
          <MachinePicker
            machines={catalogue.machines}
            chosen={chosen}
            refusals={refusals}
            onChange={(machines) => update({ machines })}
          />
        </aside>
        <main aria-busy={run?.program !== link.program}>
          <div id="view" role="tabpanel" aria-labelledby={`tab-${link.tab}`}>
            {link.tab === "theorems" ? (
              <TheoremsTab
                client={client}
                statements={catalogue.statements}
                link={link}
                update={update}
                onOpen={(program, ids, refutes) => load(program, ids, "steps", refutes)}
              />
            ) : problem?.isFault ? (
              <p class="card problem" role="alert">
                The machines could not be run: {problem.reason}. Change the program or the machines to try again.
              </p>
            ) : run === undefined || problem ? (
              <p class="card hint">
                {problem ? "The machines will run once the program reads without an error." : "Loading the program…"}
              </p>
            ) : link.tab === "graph" ? (
              <GraphTab client={client} machines={catalogue.machines} link={link} update={update} refusals={refusals} />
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
