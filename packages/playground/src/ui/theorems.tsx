import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "@lamstep/terms/internal";
import type { Client } from "../client.js";
import type { Service, StatementInfo } from "../engine/service.js";
import type { Link, Program } from "../link.js";
import { useClient, type Update } from "./hooks.js";

interface Props {
  readonly client: Client;
  readonly statements: readonly StatementInfo[];
  readonly link: Link;
  readonly update: Update<Link>;
  readonly onOpen: (program: Program, machines: readonly string[], refutes: string) => void;
}

type Result = ReturnType<Service["verify"]>;

const verdicts: Readonly<Record<Result["verdict"], string>> = {
  holds: "✓ Holds",
  refuted: "✗ Refuted",
  failed: "✗ Failed",
  "not-checked": "– Not checked",
};
const tags: Readonly<Record<StatementInfo["kind"], string>> = {
  property: "",
  refutation: " (false as printed)",
  "not-checked": " (not checked)",
};

function Outcome({
  result,
  onOpen,
}: {
  readonly result: Result;
  readonly onOpen: (text: string) => void;
}): JSX.Element {
  const { verdict, cases, discarded, reason, program, uncovered } = result;
  return (
    <>
      <p>
        <span class={`status ${verdict}`}>{verdicts[verdict]}</span> {cases.toLocaleString("en")}{" "}
        {cases === 1 ? "program" : "programs"} decided{discarded > 0 && `, and ${discarded.toLocaleString("en")} not`}.
        {verdict === "holds" && " Testing is not proof."}
      </p>
      {reason !== undefined && <p>Because {reason}.</p>}
      {uncovered && <p>No program used {uncovered.join(", ")}.</p>}
      {program !== undefined && (
        <>
          <pre>{program}</pre>
          <button class="primary" onClick={() => onOpen(program)}>
            Open it in the stepper
          </button>
        </>
      )}
    </>
  );
}

export function TheoremsTab({ client: main, statements, link, update, onOpen }: Props): JSX.Element {
  const client = useClient(main);
  const statement = statements.find(({ id }) => id === link.statement) ?? statements[0];
  const [campaign, setCampaign] = useState({ runs: 100, seed: 0 });
  const [outcome, setOutcome] = useState<Result | { error: string } | "running">();
  const cancel = (): void => {
    client.stop();
    setOutcome(undefined);
  };
  useEffect(cancel, [link.statement]);
  if (statement === undefined) return <></>;

  function start(id: string, program?: Program): void {
    setOutcome("running");
    client
      .call("verify", id, { ...campaign, program })
      .then(setOutcome, (error: unknown) => setOutcome({ error: messageOf(error) }));
  }
  const number = (name: "runs" | "seed", label: string, min: number): JSX.Element => (
    <label>
      {label}{" "}
      <input
        type="number"
        min={min}
        value={campaign[name]}
        onChange={(event) =>
          setCampaign({ ...campaign, [name]: Math.max(min, Math.floor(event.currentTarget.valueAsNumber) || 0) })
        }
      />
    </label>
  );
  const repair = statements.find(({ id }) => id === `${statement.id}-repaired`);
  const disabled = outcome === "running" || statement.kind === "not-checked";
  return (
    <section class="card theorems" aria-label="Theorems">
      <div class="field">
        <label for="statement">Statement</label>
        <select
          id="statement"
          value={statement.id}
          onChange={(event) => update({ statement: event.currentTarget.value })}
        >
          {[...new Set(statements.map(({ paper }) => paper))].map((paper) => (
            <optgroup label={paper}>
              {statements
                .filter((s) => s.paper === paper)
                .map(({ id, kind }) => (
                  <option value={id}>
                    {id}
                    {tags[kind]}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </div>
      <dl>
        <dt>It says</dt>
        <dd>{statement.says}</dd>
        <dt>{statement.kind === "not-checked" ? "Why it is not checked" : "What is checked"}</dt>
        <dd>{statement.method}</dd>
        {statement.fault && (
          <>
            <dt>What goes wrong</dt>
            <dd>
              {statement.fault}{" "}
              {repair && (
                <button class="small" onClick={() => update({ statement: repair.id })}>
                  See the repair
                </button>
              )}
            </dd>
          </>
        )}
      </dl>
      <div class="search">
        <button class="primary" disabled={disabled} onClick={() => start(statement.id)}>
          {statement.kind === "refutation" ? "Run its witness" : "Run on generated programs"}
        </button>
        <button disabled={disabled} onClick={() => start(statement.id, link.program)}>
          Run on this program
        </button>
        {statement.kind === "property" && [number("runs", "Programs", 1), number("seed", "Seed", 0)]}
      </div>
      <div class="outcome" role="status">
        {outcome === "running" ? (
          <p>
            Running…{" "}
            <button class="small" onClick={cancel}>
              Stop
            </button>
          </p>
        ) : outcome && "error" in outcome ? (
          <p class="problem">{outcome.error}</p>
        ) : (
          outcome && (
            <Outcome
              result={outcome}
              onOpen={(text) =>
                onOpen(
                  { text, syntax: "paper", open: true },
                  statement.machines,
                  statement.kind === "refutation" ? statement.id : "",
                )
              }
            />
          )
        )}
      </div>
    </section>
  );
}
