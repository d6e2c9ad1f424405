import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Client } from "../client.js";
import type { MachineInfo, Opened } from "../engine/service.js";
import { defaults, type Link } from "../link.js";
import { useCharacters, useClient, useLatest, type Update } from "./hooks.js";
import { Picture } from "./picture.js";
import { State } from "./state.js";

interface Props {
  readonly client: Client;
  readonly machines: readonly MachineInfo[];
  readonly link: Link;
  readonly update: Update<Link>;
  readonly refusals: Opened["refusals"];
}

export function GraphTab({ client: main, machines, link, update, refusals }: Props): JSX.Element {
  const client = useClient(main);
  const [element, characters] = useCharacters();
  const { program, choices, calculus } = link;
  const offered = machines.filter((machine) => machine.nondeterministic || machine.hasCalculus || machine.isOfModule);
  const id = offered.find((machine) => machine.id === link.graph)?.id ?? defaults.graph;
  const refusal = refusals.get(id);
  const { value: graph, error } = useLatest(
    () => client.replace("graph", program, id, choices, characters - 9, calculus),
    program,
    [id, choices, characters, calculus],
  );
  const choose = (next: readonly number[] | undefined): (() => void) | undefined =>
    next && (() => update({ choices: next }));

  useEffect(
    () => element.current?.querySelector(".graph .active")?.scrollIntoView({ block: "nearest", inline: "center" }),
    [graph],
  );

  return (
    <div ref={element}>
      <div class="controls card">
        <div class="search">
          <label for="graph-machine">Every step of</label>
          <select
            id="graph-machine"
            value={id}
            onChange={(event) => update({ graph: event.currentTarget.value, choices: [] })}
          >
            {offered.map((machine) => (
              <option value={machine.id}>{machine.id}</option>
            ))}
          </select>
          {offered.find((machine) => machine.id === id)?.hasCalculus && (
            <select
              aria-label="Calculus"
              value={calculus ?? "repaired"}
              onChange={(event) =>
                update({ calculus: event.currentTarget.value === "printed" ? "printed" : undefined, choices: [] })
              }
            >
              <option value="repaired">repaired</option>
              <option value="printed">as printed</option>
            </select>
          )}
          <span class="pair">
            <button disabled={choices.length === 0} onClick={choose(choices.slice(0, -1))}>
              Undo
            </button>
            <button disabled={choices.length === 0} onClick={choose([])}>
              Start again
            </button>
          </span>
          <span class="count">{choices.length} chosen</span>
        </div>
      </div>
      {(refusal ?? error) !== undefined && (
        <p class="refusal card">{refusal ? `It cannot take this program: ${refusal.reason}.` : error}</p>
      )}
      {graph && !refusal && (
        <>
          <section class="card" aria-label="The current state">
            <State state={{ ...graph.current, picture: undefined }} />
            <div class="options" role="group" aria-label="The steps from here">
              {graph.options.map(({ rule, speculative, result }, i) => (
                <button onClick={choose([...graph.choices, i])}>
                  <strong>{rule}</strong> {speculative && <em>speculative </em>}
                  <code>{result}</code>
                </button>
              ))}{" "}
            </div>
            {graph.options.length > 0 && graph.ends.length > 0 && (
              <div class="options" role="group" aria-label="Final states that can be reached">
                {graph.ends.map((end) => (
                  <button onClick={choose(end.choices)}>
                    <em>go on to</em> <code>{end.result}</code>
                  </button>
                ))}
              </div>
            )}
          </section>
          <div class="card graph">
            <Picture diagram={graph.diagram} actionFor={(box) => choose(graph.choicesTo[box])} />
            <p class="hint">
              Click a state with a heavy border to go there. A dashed arrow is speculative.{" "}
              {graph.complete ? "" : "The graph goes on beyond what is drawn."}
            </p>
          </div>
        </>
      )}
    </div>
  );
}
