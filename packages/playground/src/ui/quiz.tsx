import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MachineInfo } from "../engine/service.js";

/** Asks for the rule of a machine's next step. */
export function Quiz({ machine, answer }: { readonly machine: MachineInfo; readonly answer: string }): JSX.Element {
  const [guess, setGuess] = useState<string>();
  const rule = machine.rules.find(({ id }) => id === guess);
  return (
    <div class={guess === answer ? "fired quiz solved" : "fired quiz"}>
      <p role="status">
        {rule === undefined ? (
          "Which rule takes the next step?"
        ) : guess === answer ? (
          <span class="status holds">✓ Yes, {rule.id}.</span>
        ) : (
          <span class="status broken">✗ Not {rule.id}. Try again.</span>
        )}
      </p>
      <div role="group" aria-label={`The rules of ${machine.id}`}>
        {machine.rules.map(({ id, text }) => (
          <button class="small" title={text} onClick={() => setGuess(id)}>
            {id}
          </button>
        ))}
      </div>
    </div>
  );
}
