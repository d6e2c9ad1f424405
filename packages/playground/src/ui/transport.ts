// Moving through a run: by the buttons, by the keys, and by playing.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Client } from "../client.js";
import type { Lens, Progress, Target } from "../engine/session.js";
import type { Link } from "../link.js";
import type { Update } from "./hooks.js";

/** A step past the end of any run, so that the view follows a run for as long as it is being explored. */
const theEnd = 999_999_999;

/** Whether a key belongs to the element that has the focus. A closed menu keeps only Space, ↑ and ↓. */
function isTyping({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(".editor:not(.fixed), dialog, input:not([type=checkbox], [type=range])") !== null) return true;
  return key === " "
    ? target.closest("button, a, select, input[type=checkbox], summary") !== null
    : key.length > 1 && target.closest("[role=tablist]") !== null;
}

/** Calls the action of each key that is pressed. A letter's action is under its lower case. */
export function useKeys(actions: Readonly<Record<string, () => void>>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const action = new Map(Object.entries(latest.current)).get(
        event.key.length === 1 ? event.key.toLowerCase() : event.key,
      );
      if (action === undefined || event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}

export interface Transport {
  readonly position: number;
  /** Why the last move went nowhere. */
  readonly notice: string;
  /** Each of these stops playing. */
  readonly go: (position: number) => void;
  readonly step: (direction: 1 | -1) => void;
  readonly seek: (search: (from: number) => Promise<number | undefined>, failure: string) => void;
  readonly togglePlay: () => void;
}

interface Setting {
  readonly client: Client;
  readonly link: Link;
  readonly update: Update<Link>;
  readonly progress: Progress;
  readonly lens: Lens;
  readonly playing: boolean;
  readonly setPlaying: (playing: boolean) => void;
}

export function useTransport({ client, link, update, progress, lens, playing, setPlaying }: Setting): Transport {
  const position = Math.min(link.step, progress.last);
  const [notice, setNotice] = useState("");
  // Keys can come faster than renders, so moves wait their turn, and each starts from where the last one went.
  const latest = useRef(position);
  useEffect(() => void (latest.current = position), [position]);
  const moves = useRef(Promise.resolve());
  function enqueue(search: (from: number) => Promise<number | undefined>, failure = ""): void {
    moves.current = moves.current.then(async () => {
      // A call to a worker that has been replaced never ends, and must not hold up the moves after it.
      const timeout = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), 10_000));
      const found = await Promise.race([search(latest.current).catch(() => undefined), timeout]);
      setNotice(found === undefined ? failure : "");
      if (found === undefined) return;
      update({ step: found });
      latest.current = Math.min(found, progress.last);
    });
  }
  const go = (to: number): void => enqueue(() => Promise.resolve(Math.max(0, Math.min(to, theEnd))));
  function step(direction: 1 | -1): void {
    const target: Target = link.hideBookkeeping ? "substantial" : "step";
    enqueue(
      async (from) => (await client.call("find", from, direction, target, lens)) ?? (direction > 0 ? progress.last : 0),
    );
  }

  useEffect(() => {
    if (link.step === theEnd && progress.state !== "exploring") update({ step: progress.last });
  }, [link.step, progress]);
  useEffect(() => {
    if (playing && position === progress.last && progress.state !== "exploring") setPlaying(false);
    const timer = playing ? setTimeout(() => step(1), 900) : undefined;
    return () => clearTimeout(timer);
  }, [playing, position, progress.last > position, progress.state]);

  const byHand =
    <A extends unknown[]>(action: (...args: A) => void) =>
    (...args: A): void => {
      setPlaying(false);
      action(...args);
    };
  return {
    position,
    notice,
    go: byHand(go),
    step: byHand(step),
    seek: byHand(enqueue),
    togglePlay() {
      if (!playing && position === progress.last) update({ step: (latest.current = 0) });
      setPlaying(!playing);
    },
  };
}
