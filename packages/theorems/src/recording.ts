import { stateAsTerm, successorsOf, type Machine, type Step } from "@lamstep/core/internal";
import { make, pair } from "@lamstep/terms";

/** A state, and what was printed on the way to it. */
export interface Recorded<State> {
  readonly inner: State;
  readonly output: string;
}

/** The machine with its output kept in its states, so that a graph merges two only if they have printed the same. */
export function recording<State>(machine: Machine<State>): Machine<Recorded<State>> {
  const after = (before: string, step: Step<State>): Step<Recorded<State>> => ({
    ...step,
    state: { inner: step.state, output: before + (step.output ?? "") },
  });
  return {
    id: machine.id,
    rules: machine.rules,
    load: (program) => ({ inner: machine.load(program), output: "" }),
    step({ inner, output }) {
      const next = machine.step(inner);
      return next.kind === "step" ? after(output, next) : next;
    },
    successors: ({ inner, output }) => successorsOf(machine, inner).map((step) => after(output, step)),
    view: ({ inner }) => machine.view(inner),
    toTerm: ({ inner, output }) => pair(make({ type: "string", value: output }), stateAsTerm(machine, inner)),
  };
}
