import type { RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "@lamstep/terms/internal";
import { Client } from "../client.js";
import type { Opened } from "../engine/service.js";
import type { Progress } from "../engine/session.js";
import type { Program } from "../link.js";

/** Changes some fields of the view. */
export type Update<T> = (change: Partial<T>) => void;

/** A worker of the component's own, which ends with it. It has the same modules as `main`. */
export function useClient(main: Client): Client {
  const client = useMemo(() => new Client(main.modules), [main]);
  useEffect(() => () => client.stop(), [client]);
  return client;
}

export interface Run {
  readonly program: Program;
  readonly opened: Opened;
  readonly progress: Progress;
}

/** Opens a program in the worker, and explores it a slice at a time. */
export function useRun(client: Client, program: Program, machines: readonly string[]): Run | undefined {
  const [run, setRun] = useState<Run>();
  useEffect(() => {
    const life = new AbortController();
    const follow = async (): Promise<void> => {
      const opened = await client.replace("open", program, machines, client.hasLost);
      for (
        let progress: Progress | undefined, shown = 0;
        !life.signal.aborted && (progress?.state ?? "exploring") === "exploring";
      ) {
        progress = await client.call("explore");
        if (progress.state === "exploring" && performance.now() - shown < 150) continue;
        shown = performance.now();
        const reached = progress;
        setRun((old) => (life.signal.aborted ? old : { program, opened, progress: reached }));
      }
    };
    function fail(reason: string): void {
      if (life.signal.aborted) return;
      life.abort();
      const opened = { problem: { reason, isFault: true }, refusals: new Map() };
      setRun({ program, opened, progress: { last: 0, state: "stopped" } });
    }
    client.onLost = fail;
    follow().catch((error: unknown) => fail(messageOf(error)));
    return () => life.abort();
  }, [client, program, machines]);
  return run;
}

/** The result of the latest request. One is in flight at a time, and those overtaken while waiting are never made. */
export function useLatest<T>(
  request: () => Promise<T>,
  session: unknown,
  inputs: readonly unknown[],
): { value?: T; error?: string } {
  const [result, setResult] = useState<{ value?: T; error?: string }>({});
  const queue = useMemo<{ next?: () => Promise<T>; busy: boolean }>(() => ({ busy: false }), [session]);
  const current = useRef(queue);
  current.current = queue;
  useEffect(() => {
    queue.next = request;
    if (queue.busy) return;
    queue.busy = true;
    void (async () => {
      for (let next; (next = queue.next) && current.current === queue;) {
        queue.next = undefined;
        const outcome = await next().then(
          (value) => ({ value }),
          (error: unknown) => ({ error: messageOf(error) }),
        );
        if (current.current === queue) setResult(outcome);
      }
      queue.busy = false;
    })();
  }, [queue, ...inputs]);
  return result;
}

/** About how many characters of code fit across an element. */
export function useCharacters(): [RefObject<HTMLDivElement | null>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [characters, setCharacters] = useState(80);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry)
        setCharacters(
          Math.floor(entry.contentRect.width / (parseFloat(getComputedStyle(entry.target).fontSize) * 0.8125 * 0.61)),
        );
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, characters];
}
