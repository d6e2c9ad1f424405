import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MachineInfo, Problem } from "../engine/service.js";
import type { ShownColumn } from "../engine/session.js";
import { Figure } from "./reference.js";
import { Quiz } from "./quiz.js";
import { Components, Ending } from "./state.js";

const plural = (n: number, noun: string): string => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

interface Props {
  readonly machine: MachineInfo;
  /** Its place among the columns, which gives it its colour in the editor. */
  readonly place: number;
  readonly column: ShownColumn | undefined;
  readonly refusal: Problem | undefined;
  /** What it encodes in this program. */
  readonly encodings: readonly string[];
  /** Whether the program can print. */
  readonly prints: boolean;
  readonly quiz: boolean;
  /** The machines that could take its place. */
  readonly offers: readonly string[];
  readonly onReplace: (id: string) => void;
}

function LastStep({ machine, column }: { readonly machine: MachineInfo; readonly column: ShownColumn }): JSX.Element {
  const { step, index, next, ending } = column;
  const rule = machine.rules.find(({ id }) => id === step?.rule);
  const coming = next !== undefined && (
    <span class="next" title="The rule of the step at the mark">
      Next: <b>{next}</b>
    </span>
  );
  if (rule === undefined || step === null)
    return (
      <div class="fired idle" tabindex={0}>
        {coming}
        <p>
          {ending && ending.kind !== "fault"
            ? "It has halted."
            : index === 0
              ? "The initial state."
              : "It takes no step here."}
        </p>
      </div>
    );
  return (
    <div class="fired" tabindex={0}>
      {coming}
      <p>
        Last step: <strong>{rule.id}</strong> {step.speculative && <em>(speculative) </em>}
        {Boolean(step.skipped) && (
          <span class="skipped" title="Steps inside an encoding or the library">
            +{step.skipped} not shown
          </span>
        )}
      </p>
      <p>{rule.description}</p>
      <p class="formula">{rule.text}</p>
    </div>
  );
}

function Refusal({
  refusal,
  offers,
  onReplace,
}: Pick<Props, "offers" | "onReplace"> & { readonly refusal: Problem }): JSX.Element {
  return (
    <div class="refusal">
      <p>
        {refusal.isFault ? "It failed on this program" : "It cannot take this program"}: {refusal.reason}
        {refusal.line === undefined ? "" : `, at line ${refusal.line}`}.
      </p>
      {offers.length > 0 && (
        <div class="options" role="group" aria-label="Machines that take it">
          Use instead:
          {offers.map((id) => (
            <button class="small" onClick={() => onReplace(id)}>
              {id}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

export function Column(props: Props): JSX.Element {
  const { machine, place, refusal, encodings, prints, quiz } = props;
  const column = refusal ? undefined : props.column;
  const [wish, setWish] = useState<boolean>();
  const isDrawable = column?.isDrawable ?? false;
  // With more than two components there is little room left for a picture.
  const drawn = isDrawable && (wish ?? (column?.components.length ?? 0) <= 2);
  return (
    <section class={`column card place-${place}${quiz ? " quizzing" : ""}`} aria-label={machine.title}>
      <header>
        <h2 title={machine.source}>{machine.title}</h2>
        {column && <span class="count">{plural(column.index, "step")}</span>}
        {isDrawable && (
          <button class="small" aria-pressed={drawn} onClick={() => setWish(!drawn)}>
            Picture
          </button>
        )}
        <Figure machine={machine} />
      </header>
      {refusal && <Refusal {...props} refusal={refusal} />}
      {column && (
        <>
          {encodings.length > 0 && <p class="hint encodings">Encoded: {encodings.join("; ")}</p>}
          {quiz && column.next !== undefined ? (
            <Quiz key={column.index} machine={machine} answer={column.next} />
          ) : (
            <LastStep machine={machine} column={column} />
          )}
          <Components state={column} drawn={drawn} />
          {prints && (
            <pre class="output" tabindex={0} role="log" aria-label={`What ${machine.id} has printed`}>
              <span>{column.output}</span>
            </pre>
          )}
          {column.metrics && (
            <p class="metrics">
              {Object.entries(column.metrics).map(([name, n]) => (
                <span>
                  {name.replaceAll("-", " ")} <b>{n.toLocaleString("en")}</b>{" "}
                </span>
              ))}
            </p>
          )}
          {column.ending ? <Ending ending={column.ending} /> : <p class="running">No result yet</p>}
        </>
      )}
    </section>
  );
}
