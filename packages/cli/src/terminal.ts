import { createReadStream } from "node:fs";
import { stat, writeFile } from "node:fs/promises";

/** The command line's whole contact with its process, so that tests can stand in for it. */
export interface Terminal {
  /** Resolves when the reader has taken the text. Rejects with {@link ClosedPipe} if the reader has gone. */
  out(text: string): Promise<void>;
  err(text: string): void;
  /** Shows a line of progress on standard error, if that is a terminal. An empty line removes it. */
  progress(text: string): void;
  /** The bytes of a file, or of standard input for "-". */
  read(file: string): AsyncIterable<Uint8Array>;
  /** The first bytes of what `write` would replace: none, unless it is a regular file. */
  peek(file: string): Promise<Uint8Array>;
  /** Creates or replaces a file. */
  write(file: string, text: string): Promise<void>;
  readonly columns: number;
  readonly colour: boolean;
  /** True if standard output is a screen, which a program's own output must not be able to command. */
  readonly isScreen?: boolean;
}

/** Whoever was reading standard output has stopped, as `head` does. */
export class ClosedPipe extends Error {}

export function processTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  // A failed write also reaches its callback below, where it is dealt with.
  stdout.on("error", () => undefined);
  stderr.on("error", () => undefined);
  let showing = false;
  const progress = (text: string): void => {
    if (stderr.isTTY && (showing || text !== "")) stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
    showing = text !== "";
  };
  return {
    out: (text) =>
      new Promise((resolve, reject) => {
        progress("");
        stdout.write(text, (error) => {
          if (!error) resolve();
          else reject("code" in error && error.code === "EPIPE" ? new ClosedPipe() : error);
        });
      }),
    err(text) {
      progress("");
      stderr.write(text);
    },
    progress,
    read: (file) => (file === "-" ? process.stdin : createReadStream(file)),
    async peek(file) {
      if ((await stat(file).catch(() => undefined))?.isFile())
        for await (const chunk of createReadStream(file)) return chunk as Buffer;
      return new Uint8Array();
    },
    write: (file, text) => writeFile(file, text),
    columns: Math.max(40, stdout.columns || Number(env.COLUMNS) || 100),
    colour: !env.NO_COLOR && env.TERM !== "dumb" && stdout.isTTY,
    isScreen: stdout.isTTY,
  };
}

/** The same terminal, for a command that has more to do even if the reader of its output has gone. */
export function outlastingPipe(terminal: Terminal): Terminal {
  let closed = false;
  return {
    ...terminal,
    async out(text) {
      try {
        if (!closed) await terminal.out(text);
      } catch (error) {
        if (!(error instanceof ClosedPipe)) throw error;
        closed = true;
      }
    },
  };
}

/** Gathers small pieces of output into large writes, without keeping a reader waiting. */
export class Output {
  readonly #terminal: Terminal;
  #pending = "";
  #flushed = performance.now();

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Adds text, and says whether it is time to {@link flush}. */
  add(text: string): boolean {
    this.#pending += text;
    return this.#pending.length > 32_768 || performance.now() - this.#flushed > 100;
  }

  async flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = "";
    await this.#terminal.out(text);
    this.#flushed = performance.now();
  }
}
