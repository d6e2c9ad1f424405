import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Client } from "../client.js";
import type { MachineInfo } from "../engine/service.js";
import type { Lens } from "../engine/session.js";
import type { Link } from "../link.js";
import type { Run, Update } from "./hooks.js";
import { useKeys, type Transport } from "./transport.js";

interface Props {
  readonly client: Client;
  /** The machines that are running. */
  readonly machines: readonly MachineInfo[];
  readonly link: Link;
  readonly update: Update<Link>;
  readonly run: Run;
  readonly lens: Lens;
  readonly transport: Transport;
  readonly playing: boolean;
}

const extents = { exploring: " so far", complete: "", stopped: ", where it was stopped unfinished" };

export function Controls({ client, machines, link, update, run, lens, transport, playing }: Props): JSX.Element {
  const { position, notice, go, step, seek, togglePlay } = transport;
  const { progress, opened } = run;
  const rules = machines.flatMap(({ id, rules: own }) => own.map((rule) => ({ machine: id, rule: rule.id })));
  const [sought, setSought] = useState("");
  const target =
    rules.find(({ machine, rule }) => `${machine}: ${rule}` === sought) ??
    rules.find(({ rule }) => rule.startsWith("beta")) ??
    rules[0];
  const jump = (direction: 1 | -1): void =>
    seek(
      async (from) => target && (await client.call("find", from, direction, target, lens)),
      `No ${direction > 0 ? "later" : "earlier"} use of ${target?.rule ?? "a rule"}.`,
    );
  const actions = {
    Home: () => go(0),
    ArrowLeft: () => step(-1),
    " ": togglePlay,
    ArrowRight: () => step(1),
    End: () => go(Infinity),
    p: () => jump(-1),
    n: () => jump(1),
    b: () => update({ hideBookkeeping: !link.hideBookkeeping }),
    w: () => update({ written: !link.written }),
    q: () => update({ quiz: !link.quiz }),
  };
  useKeys(actions);

  return (
    <div class="controls card">
      <div class="transport" role="group" aria-label="Stepping">
        <button onClick={actions.Home} aria-label="To the start" title="To the start (Home)">
          |‹
        </button>
        <button onClick={actions.ArrowLeft} title="Step back (←)">
          Back
        </button>
        <button class="primary" onClick={togglePlay} title="Play or pause (Space)">
          {playing ? "Pause" : "Play"}
        </button>
        <button onClick={actions.ArrowRight} title="Step forward (→)">
          Step
        </button>
        <button onClick={actions.End} aria-label="To the end" title="To the end (End)">
          ›|
        </button>
      </div>
      <input
        type="range"
        aria-label="Position in the run"
        min={0}
        max={progress.last}
        value={position}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="count position">
        {position.toLocaleString("en")} of {progress.last.toLocaleString("en")}
        {extents[progress.state]}
      </span>
      <div class="search">
        <label
          title={
            opened.hasWrittenView
              ? "Your own code, or the exact state (W)"
              : "Only Scheme on the built-in machines has a view as written"
          }
        >
          <input type="checkbox" checked={lens.written} disabled={!opened.hasWrittenView} onChange={actions.w} /> As
          written
        </label>
        {!link.embed && (
          <>
            <label title="Pass over steps that only search or rearrange (B)">
              <input type="checkbox" checked={link.hideBookkeeping} onChange={actions.b} /> Hide bookkeeping
            </label>
            <label title="Hide the next step, and ask for its rule (Q)">
              <input type="checkbox" checked={link.quiz} onChange={actions.q} /> Quiz
            </label>
            <span class="pair finder">
              <label for="rule">Go to a use of</label>
              <select
                id="rule"
                value={target && `${target.machine}: ${target.rule}`}
                onChange={(event) => setSought(event.currentTarget.value)}
              >
                {rules.map(({ machine, rule }) => (
                  <option>{`${machine}: ${rule}`}</option>
                ))}
              </select>
              <button onClick={actions.p} title="The previous use (P)">
                Previous
              </button>
              <button onClick={actions.n} title="The next use (N)">
                Next
              </button>
            </span>
          </>
        )}
      </div>
      <span class="notice" role="status">
        {notice}
      </span>
    </div>
  );
}
