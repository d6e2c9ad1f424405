import { positionOf, printable, type Origin, type Warning } from "@lamstep/terms/internal";

/** Tells the author of a source about something that may not mean what it does in Scheme. */
export type Warn = (reason: string, origin: Origin | undefined) => void;

const mostShown = 20;

/** The warnings about one source. */
export class Warnings {
  readonly #found = new Map<string, { readonly reason: string; readonly origin: Origin | undefined }>();

  readonly warn: Warn = (reason, origin) =>
    void this.#found.set(`${origin?.offset ?? ""} ${reason}`, { reason, origin });

  /** The first few in the order of the source, and how many more there are. */
  list(): Warning[] {
    const all = [...this.#found.values()].sort((a, b) => (a.origin?.offset ?? 0) - (b.origin?.offset ?? 0));
    const shown = all
      .slice(0, mostShown)
      .map(({ reason, origin }) => ({ reason: printable(reason), ...(origin && { position: positionOf(origin) }) }));
    return all.length > mostShown ? [...shown, { reason: `there are ${all.length - mostShown} more warnings` }] : shown;
  }
}
