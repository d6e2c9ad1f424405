import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Client } from "../client.js";
import type { MachineInfo } from "../engine/service.js";
import type { Link } from "../link.js";
import { Column } from "./column.js";
import { useCharacters, useLatest, type Run, type Update } from "./hooks.js";
import { Maps } from "./maps.js";

interface Props {
  readonly client: Client;
  readonly machines: readonly MachineInfo[];
  readonly link: Link;
  readonly update: Update<Link>;
  readonly run: Run;
  readonly playing: boolean;
  readonly setPlaying: (playing: boolean) => void;
}

/** Whether a key belongs to the element that has the focus. */
function isTyping({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(".editor, select, input[type=number]") !== null) return true;
  return key === " "
    ? target.closest("button, a, input[type=checkbox], summary") !== null
    : key.length > 1 && target.closest("[role=tablist]") !== null;
}

/** A column narrower than this many characters is hard to read, so the columns wrap instead. */
const narrowest = 36;

export function Stepper({
  client,
  machines,
  link,
  update,
  run: { opened, progress },
  playing,
  setPlaying,
}: Props): JSX.Element {
  const [grid, characters] = useCharacters();
  const fitting = Math.max(1, Math.min(machines.length, Math.floor(characters / narrowest)));
  const across = machines.length === 4 && fitting === 3 ? 2 : fitting;
  const width = Math.floor(characters / across) - 9;
  const position = Math.min(link.step, progress.last);
  const [budget, setBudget] = useState(150);
  const [checked, setChecked] = useState(-1);
  const [notice, setNotice] = useState("");
  const thorough = checked === position;
  const { value: frame, error } = useLatest(() => client.call("frame", position, { width, budget, thorough }), opened, [
    position,
    width,
    budget,
    thorough,
  ]);

  const rules = machines
    .filter(({ id }) => !opened.refusals[id])
    .flatMap(({ id, rules: own }) => own.map((rule) => ({ machine: id, rule: rule.id })));
  const [sought, setSought] = useState("");
  const target =
    rules.find(({ machine, rule }) => `${machine}: ${rule}` === sought) ??
    rules.find(({ rule }) => rule.startsWith("beta")) ??
    rules[0];

  // Keys can come faster than renders, so each move starts from where the last one went.
  const latest = useRef(position);
  latest.current = position;
  const moves = useRef(Promise.resolve());
  function go(step: number): void {
    setNotice("");
    update({ step: (latest.current = Math.max(0, Math.min(step, progress.last))) });
  }
  function move(direction: 1 | -1): void {
    if (!link.hideBookkeeping) go(latest.current + direction);
    else
      moves.current = moves.current.then(async () =>
        go((await client.call("find", latest.current, direction, "substantial")) ?? direction * Infinity),
      );
  }
  async function jump(direction: 1 | -1): Promise<void> {
    const found = target && (await client.call("find", latest.current, direction, target));
    if (found === undefined) setNotice(`No ${direction > 0 ? "later" : "earlier"} use of ${target?.rule ?? "a rule"}.`);
    else go(found);
  }
  function togglePlay(): void {
    if (!playing && position === progress.last) go(0);
    setPlaying(!playing);
  }
  const byHand = (action: () => unknown) => (): void => {
    setPlaying(false);
    action();
  };
  const actions = {
    Home: byHand(() => go(0)),
    ArrowLeft: byHand(() => move(-1)),
    " ": togglePlay,
    ArrowRight: byHand(() => move(1)),
    End: byHand(() => go(Infinity)),
    p: byHand(() => jump(-1)),
    n: byHand(() => jump(1)),
    b: () => update({ hideBookkeeping: !link.hideBookkeeping }),
  };
  const handlers = useRef(actions);
  handlers.current = actions;

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const action = new Map(Object.entries(handlers.current)).get(
        event.key.length === 1 ? event.key.toLowerCase() : event.key,
      );
      if (action === undefined || event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  useEffect(() => {
    if (playing && position === progress.last && progress.state !== "exploring") setPlaying(false);
    const timer = playing ? setTimeout(() => move(1), 900) : undefined;
    return () => clearTimeout(timer);
  }, [playing, position, progress.last > position, progress.state]);

  const extent = { exploring: " so far", complete: "", stopped: ", where it was stopped unfinished" }[progress.state];
  const summary =
    frame?.columns.flatMap(({ machine, step }) => (step ? `${machine}: ${step.rule}` : [])).join(", ") ?? "";
  return (
    <>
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
          onInput={(event) => byHand(() => go(event.currentTarget.valueAsNumber))()}
        />
        <span class="count position">
          {position.toLocaleString("en")} of {progress.last.toLocaleString("en")}
          {extent}
        </span>
        <div class="search">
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
          <span class="pair">
            <button onClick={actions.p} title="The previous use (P)">
              Previous
            </button>
            <button onClick={actions.n} title="The next use (N)">
              Next
            </button>
          </span>
          <label title="Pass over steps that only search or rearrange (B)">
            <input type="checkbox" checked={link.hideBookkeeping} onChange={actions.b} /> Hide bookkeeping
          </label>
          <span class="hint" role="status">
            {notice}
          </span>
        </div>
      </div>
      <p class="unseen" aria-live="polite">
        {playing ? "" : summary}
      </p>
      {error !== undefined && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      {frame && <Maps frame={frame} onCheck={() => setChecked(position)} />}
      <div
        class="columns"
        ref={grid}
        data-position={frame?.position}
        style={{ gridTemplateColumns: `repeat(${across}, minmax(0, 1fr))` }}
      >
        {machines.map((machine) => (
          <Column
            key={machine.id}
            machine={machine}
            refusal={opened.refusals[machine.id]}
            column={frame?.columns.find((column) => column.machine === machine.id)}
          />
        ))}
      </div>
      <p class="hint legend">
        <mark>⟦ ⟧</mark> is the next redex, and <ins>underlined</ins> is what the last step changed. Keys: ← → step,
        Space plays, Home and End, N and P find the rule, B hides bookkeeping.{" "}
        {frame?.columns.some(({ elided }) => elided) && (
          <>
            Parts shown as … are left out.{" "}
            <button class="small" onClick={() => setBudget(budget * 3)}>
              Show more
            </button>
          </>
        )}
      </p>
    </>
  );
}
