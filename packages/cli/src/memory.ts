// Keeps work within the heap and the time allowed. V8 would abort the process with no word of why.
import { createRequire } from "node:module";
import { ProgramError, setWatcher } from "@lamstep/terms/internal";

/** Thrown into work that must stop. No reader or pass catches it, since it is not a `ProgramError`. */
export class Stopped extends Error {
  override readonly name = "Stopped";
}

/** Stands for a program whose reading was stopped. */
export class Unread extends ProgramError {
  constructor(reason: string) {
    super("invalid", reason);
  }
}

/** Why work must stop, if a collection leaves more than a share of the heap in use. One is made at `alarm`. */
function shortage(alarm: number, most: number): string | undefined {
  // Loading these would add to the start-up of every small run.
  const require = createRequire(import.meta.url);
  const v8 = require("node:v8") as typeof import("node:v8");
  const limit = v8.getHeapStatistics().heap_size_limit;
  // The limit counts the young generation too, which cannot hold what survives.
  const share = (): number => v8.getHeapStatistics().used_heap_size / (limit - 48 * 2 ** 20);
  if (share() < alarm) return undefined;
  // What is in use may be garbage, such as the last machine's store, and only a collection can tell.
  v8.setFlagsFromString("--expose-gc");
  ((require("node:vm") as typeof import("node:vm")).runInNewContext("gc") as () => void)();
  if (share() < most) return undefined;
  return `stopped near the heap limit of ${Math.round(limit / 2 ** 20)} MB, which NODE_OPTIONS=--max-old-space-size=MB raises`;
}

/** Why a run must stop now, if its heap is nearly full. It leaves room for a store to grow, and for the result. */
export const memoryShortage = (): Promise<string | undefined> => Promise.resolve(shortage(0.7, 0.55));

/** A time limit, in seconds, and the `performance.now()` from which it counts. */
export interface Clock {
  readonly timeout?: number;
  readonly started?: number;
}

/** A watcher that throws {@link Stopped} when the time is up or the heap is nearly full. `doing` is for its message. */
export function watcher(doing: string, { timeout, started = performance.now() }: Clock = {}): () => void {
  let looks = 0;
  return () => {
    if (timeout !== undefined && performance.now() - started > timeout * 1000)
      throw new Stopped(`still ${doing} after ${timeout} s`);
    const reason = ++looks > 2 && shortage(0.8, 0.7);
    if (reason) throw new Stopped(`${reason}, while ${doing}`);
  };
}

/** Does some work under a {@link watcher}, and gives its result or why it was stopped. */
export function watched<T>(watch: () => void, work: () => T): T | Stopped {
  const outer = setWatcher(watch);
  try {
    return work();
  } catch (error) {
    if (error instanceof Stopped) return error;
    throw error;
  } finally {
    setWatcher(outer);
  }
}
