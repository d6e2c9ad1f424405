import type { Service } from "./engine/service.js";
import type { Reply, Request, Start } from "./engine/worker.js";
import type { ServedModule } from "./served.js";

interface Pending {
  readonly request: Request;
  readonly settle: (reply: Reply) => void;
}

/** For how many seconds a worker with a module's code in it may be silent. Only a check of a statement may take longer. */
const patience = 10;

/** Calls the service in a worker, so that nothing a program does can hold up the page. */
export class Client {
  readonly modules: readonly ServedModule[];
  /** Is told when the worker has been lost, and with it the program that it had open. */
  onLost: ((reason: string) => void) | undefined;
  /** Whether that has ever happened. */
  hasLost = false;
  #worker: Worker | undefined;
  #watch: ReturnType<typeof setInterval> | undefined;
  #silence = 0;
  readonly #pending = new Map<number, Pending>();
  #count = 0;

  constructor(modules: readonly ServedModule[]) {
    this.modules = modules;
  }

  #start(): Worker {
    const worker = new Worker(new URL("./engine/worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#settle(data));
    worker.addEventListener("error", ({ message }: Partial<ErrorEvent>) =>
      this.#lose(`the worker that runs the machines could not start, or has crashed${message ? `: ${message}` : ""}`),
    );
    worker.postMessage({ modules: this.modules } satisfies Start);
    const names = this.modules.flatMap(({ name, address }) => (address === undefined ? [] : name));
    // Ticks are counted, and not time, which also passes while the computer sleeps.
    const tick = (): void => {
      const isOwed = [...this.#pending.values()].some(({ request }) => request.method !== "verify");
      this.#silence = isOwed ? this.#silence + 1 : 0;
      if (this.#silence > patience)
        this.#lose(`stopped after ${patience} seconds with no answer; code in ${names.join(" or ")} may be in a loop`);
    };
    if (names.length > 0) this.#watch = setInterval(tick, 1000);
    return worker;
  }

  #lose(reason: string): void {
    for (const id of this.#pending.keys()) this.#settle({ id, error: reason });
    this.stop();
    this.hasLost = true;
    this.onLost?.(reason);
  }

  #post(request: Request): void {
    (this.#worker ??= this.#start()).postMessage(request);
  }

  #settle(reply: Reply): void {
    this.#silence = 0;
    this.#pending.get(reply.id)?.settle(reply);
    this.#pending.delete(reply.id);
  }

  call<M extends keyof Service>(method: M, ...args: Parameters<Service[M]>): Promise<ReturnType<Service[M]>> {
    const request = { id: this.#count++, method, args };
    return new Promise((resolve, reject) => {
      const settle = ({ result, error }: Reply): void =>
        error === undefined ? resolve(result as ReturnType<Service[M]>) : reject(new Error(error));
      this.#pending.set(request.id, { request, settle });
      this.#post(request);
    });
  }

  /** A call that makes the earlier ones pointless. If they are still running a moment later, they never finish. */
  replace<M extends keyof Service>(method: M, ...args: Parameters<Service[M]>): Promise<ReturnType<Service[M]>> {
    const first = this.#count;
    setTimeout(() => {
      if (![...this.#pending.keys()].some((id) => id < first)) return;
      const later = [...this.#pending].filter(([id]) => id >= first);
      this.stop();
      for (const [id, pending] of later) {
        this.#pending.set(id, pending);
        this.#post(pending.request);
      }
    }, 500);
    return this.call(method, ...args);
  }

  /** Ends whatever is running. The next call starts a new worker. */
  stop(): void {
    clearInterval(this.#watch);
    this.#silence = 0;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#pending.clear();
  }
}
