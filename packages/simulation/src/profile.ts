// How much the generated cases of a campaign asked of the claim.
import { at } from "@lamstep/terms/internal";

/** What a program does when it is run. */
export interface Behaviour {
  readonly steps: number;
  readonly ending: "value" | "stuck" | "running";
}

/** The middle and the greatest of some counts. */
export interface Spread {
  readonly median: number;
  readonly max: number;
}

/** The generated cases that were decided. */
export interface Profile {
  readonly nodes: Spread;
  /** The lengths of their runs, and how many ended in each way. Absent for a claim that runs nothing. */
  readonly steps?: Spread;
  readonly endings?: Readonly<Record<Behaviour["ending"], number>>;
  /** How many ran for fewer than 5 steps or, where nothing is run, had fewer than 8 nodes. */
  readonly trivial: number;
}

function spread(counts: readonly number[]): Spread {
  const sorted = counts.toSorted((a, b) => a - b);
  return { median: at(sorted, sorted.length >> 1), max: at(sorted, sorted.length - 1) };
}

/** Gathers a profile, case by case. */
export class Profiler {
  readonly #nodes: number[] = [];
  readonly #steps: number[] = [];
  readonly #endings = { value: 0, stuck: 0, running: 0 };
  #trivial = 0;

  add(nodes: number, behaviour: Behaviour | undefined): void {
    this.#nodes.push(nodes);
    this.#trivial += Number(behaviour ? behaviour.steps < 5 : nodes < 8);
    if (behaviour === undefined) return;
    this.#steps.push(behaviour.steps);
    this.#endings[behaviour.ending]++;
  }

  /** What is wrong, if more than half the cases are trivial. */
  get complaint(): string | undefined {
    return 2 * this.#trivial > this.#nodes.length
      ? `${this.#trivial} of the ${this.#nodes.length} generated cases are trivial`
      : undefined;
  }

  /** Undefined while there is no case. */
  get profile(): Profile | undefined {
    if (this.#nodes.length === 0) return undefined;
    const runs = this.#steps.length > 0 && { steps: spread(this.#steps), endings: { ...this.#endings } };
    return { nodes: spread(this.#nodes), ...runs, trivial: this.#trivial };
  }
}
