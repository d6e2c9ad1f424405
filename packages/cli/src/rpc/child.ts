// A shell command whose processes, however many it starts, all end when we do.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const isWindows = process.platform === "win32";

/** How many characters of standard error are kept. */
const kept = 4000;

/** What a promise gives, or undefined if it has not settled in time. */
export async function within<T>(seconds: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  // A longer delay would overflow, and the timer go off at once.
  const delay = Math.min(seconds * 1000, 2 ** 31 - 1);
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), delay)));
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

export class Child {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #drained: Promise<unknown>;
  #stderr = "";
  #isKilled = false;
  /** Says how it ended, once it has. */
  readonly ended: Promise<string>;

  constructor(command: string) {
    for (const signal of signals) process.on(signal, this.#interrupt);
    process.on("exit", this.#kill);
    // In a process group of its own, the shell and all that it starts can be ended together.
    const child = (this.#process = spawn(command, { shell: true, detached: !isWindows, windowsHide: true }));
    this.ended = new Promise((resolve) => {
      child.on("error", ({ message }) => resolve(`could not be started (${message})`));
      child.on("exit", (status, signal) => {
        // What it started may hold its output open.
        this.#kill();
        resolve(signal ? `was ended by ${signal}` : `exited with status ${status ?? 0}`);
      });
    });
    // A write fails only if it has ended, which is reported as that.
    child.stdin.on("error", () => undefined);
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      const all = this.#stderr + text;
      this.#stderr = all.length > kept ? `…${all.slice(-kept)}` : all;
    });
    this.#drained = new Promise((resolve) => child.stderr.on("close", resolve));
  }

  get stdout(): AsyncIterable<Uint8Array> {
    return this.#process.stdout;
  }

  /** The end of what it has written to standard error. */
  get stderr(): string {
    return this.#stderr;
  }

  write(text: string): void {
    this.#process.stdin.write(text);
  }

  readonly #kill = (): void => {
    const { pid, exitCode } = this.#process;
    if (pid === undefined || this.#isKilled) return;
    this.#isKilled = true;
    try {
      if (!isWindows) process.kill(-pid, "SIGKILL");
      else if (exitCode === null) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    } catch {
      // None of them is left.
    }
  };

  #forget(): void {
    for (const signal of signals) process.off(signal, this.#interrupt);
    process.off("exit", this.#kill);
  }

  /** Its group is not sent the terminal's signals, so end it, and then let the signal do to us what it would have. */
  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.#kill();
    this.#forget();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };

  /** Closes its input, gives it some seconds to end by itself, and then ends it. */
  async stop(seconds: number): Promise<void> {
    const { stdin, stdout, stderr } = this.#process;
    stdin.end();
    await within(seconds, this.ended);
    this.#kill();
    await within(2, Promise.all([this.ended, this.#drained]));
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    this.#forget();
  }
}
