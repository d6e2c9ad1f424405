import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Span } from "@lamstep/written";
import type { Client } from "../client.js";
import type { MachineInfo, StatementInfo } from "../engine/service.js";
import type { Link } from "../link.js";
import { Column } from "./column.js";
import { Controls } from "./controls.js";
import { useCharacters, useLatest, type Run, type Update } from "./hooks.js";
import { Maps } from "./maps.js";
import { Key } from "./reference.js";
import { addressOf } from "./share.js";
import type { Site } from "./source-marks.js";
import { useTransport } from "./transport.js";

/** Runs to a line of the source. */
export type RunTo = (line: Span & { readonly number: number }) => void;

interface Props {
  readonly client: Client;
  readonly machines: readonly MachineInfo[];
  /** The ids of the machines that take the program and are not shown. */
  readonly offers: readonly string[];
  /** The refuted statement whose witness this program is. */
  readonly refuted: StatementInfo | undefined;
  readonly link: Link;
  readonly update: Update<Link>;
  readonly run: Run;
  readonly playing: boolean;
  readonly setPlaying: (playing: boolean) => void;
  readonly onSites: (sites: readonly Site[]) => void;
  /** Is given the function that the editor calls. */
  readonly runTo: RefObject<RunTo | undefined>;
}

/** A column narrower than this many characters is hard to read, so fewer are shown at a time. */
const narrowest = 36;

export function Stepper(props: Props): JSX.Element {
  const { client, machines, offers, refuted, link, update, onSites, runTo } = props;
  const { opened, progress } = props.run;
  const [grid, characters] = useCharacters();
  const across = Math.max(1, Math.min(machines.length, Math.floor(characters / narrowest)));
  const [chosen, setChosen] = useState(0);
  const first = Math.min(chosen, machines.length - across);
  const width = Math.floor(characters / across) - 8;
  const [budget, setBudget] = useState(150);
  const lens = { written: link.written && opened.hasWrittenView === true, budget };
  const transport = useTransport({ ...props, progress, lens });
  const { position } = transport;
  const [checked, setChecked] = useState(-1);
  const thorough = checked === position;
  const { value: frame, error } = useLatest(
    () => client.call("frame", position, { ...lens, width, thorough }),
    opened,
    [
      position,
      width,
      budget,
      thorough,
      lens.written,
      // As written, a row may show a state that is further on than has been explored.
      progress.state,
    ],
  );
  const columnOf = (id: string): NonNullable<typeof frame>["columns"][number] | undefined =>
    frame?.columns.find(({ machine }) => machine === id);

  runTo.current = (line) =>
    transport.seek(
      (from) => client.call("findSource", from, { start: line.start, end: line.end }, lens),
      `No step was found on line ${line.number}.`,
    );
  useEffect(() => {
    onSites(
      machines.flatMap(({ id }, place) => {
        const { site, ending } = columnOf(id) ?? {};
        return site && (ending || !link.quiz) ? { ...site, place, machine: id, stuck: ending?.kind === "stuck" } : [];
      }),
    );
  }, [frame, link.quiz]);
  useEffect(
    () => () => {
      onSites([]);
      runTo.current = undefined;
    },
    [],
  );

  const summary = frame?.columns.flatMap(({ machine, step }) => (step ? `${machine}: ${step.rule}` : [])).join(", ");
  return (
    <div class="stepper">
      <Controls
        {...props}
        machines={machines.filter(({ id }) => !opened.refusals.has(id))}
        lens={lens}
        transport={transport}
      />
      <p class="unseen" aria-live="polite">
        {props.playing ? "" : summary}
      </p>
      {error !== undefined && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      {progress.faults?.map((fault) => (
        <p class="problem fault" role="alert">
          A run or its alignment ends in an error: {fault}
        </p>
      ))}
      {refuted && (
        <p class="witness">
          <span class="status refuted">✗ This program refutes {refuted.id} as printed.</span> {refuted.fault}{" "}
          {!refuted.isOfModule && "Any map below is the repaired one, which is why it holds."}
        </p>
      )}
      {frame && <Maps frame={frame} onCheck={() => setChecked(position)} />}
      {across < machines.length && (
        <div class="switch" role="group" aria-label="The column on show">
          {machines.map(({ id }, i) => (
            <button
              class={`place-${i}`}
              aria-pressed={i >= first && i < first + across}
              onClick={() => setChosen(i < first ? i : Math.max(first, i - across + 1))}
            >
              {id}
            </button>
          ))}
        </div>
      )}
      <div class="columns" ref={grid} data-position={frame?.position}>
        {machines.slice(first, first + across).map((machine, i) => (
          <Column
            key={machine.id}
            machine={machine}
            place={first + i}
            refusal={opened.refusals.get(machine.id)}
            encodings={opened.encodings?.get(machine.id) ?? []}
            prints={progress.prints === true}
            column={columnOf(machine.id)}
            quiz={link.quiz}
            offers={link.embed ? [] : offers}
            onReplace={(id) => update({ machines: machines.map((old) => (old === machine ? id : old.id)) })}
          />
        ))}
      </div>
      <div class="hint legend">
        <span>
          <mark>⟦ ⟧</mark> is where the next step happens, and <ins>underlined</ins> is what the last one changed.
        </span>
        {frame?.columns.some(({ elided }) => elided) && (
          <button class="small" title="Parts shown as … are left out" onClick={() => setBudget(budget * 3)}>
            Show more
          </button>
        )}
        <Key />
        {link.embed && (
          <a href={addressOf({ ...link, embed: false })} target="_blank" rel="noreferrer">
            Open in the playground
          </a>
        )}
      </div>
    </div>
  );
}
