import type { JSX } from "preact";
import type { MachineInfo, Problem } from "../engine/service.js";
import type { ShownColumn } from "../engine/session.js";
import { State } from "./state.js";

interface Props {
  readonly machine: MachineInfo;
  readonly column: ShownColumn | undefined;
  readonly refusal: Problem | undefined;
}

function Fired({
  machine,
  column: { step, index, ending },
}: {
  readonly machine: MachineInfo;
  readonly column: ShownColumn;
}): JSX.Element {
  const rule = machine.rules.find(({ id }) => id === step?.rule);
  if (rule === undefined)
    return (
      <p class="fired idle">
        {ending ? "It has halted." : index === 0 ? "The initial state." : "It takes no step here."}
      </p>
    );
  return (
    <div class="fired">
      <p>
        <strong>{rule.id}</strong> {step?.speculative && <em>(speculative) </em>}
        {rule.description}
      </p>
      <p class="formula">{rule.text}</p>
    </div>
  );
}

export function Column({ machine, column, refusal }: Props): JSX.Element {
  return (
    <section class="column card" aria-label={machine.title}>
      <header>
        <h2>{machine.title}</h2>
        {column && !refusal && (
          <span class="count">
            {column.index.toLocaleString("en")} {column.index === 1 ? "step" : "steps"}
          </span>
        )}
        <p class="hint">{machine.source}</p>
      </header>
      {refusal ? (
        <p class="refusal">
          It cannot take this program: {refusal.reason}
          {refusal.line === undefined ? "" : `, at line ${refusal.line}`}.
        </p>
      ) : (
        column && (
          <>
            <Fired machine={machine} column={column} />
            <State state={column} />
          </>
        )
      )}
    </section>
  );
}
