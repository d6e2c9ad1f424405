import type { Service } from "./engine/service.js";
import type { Reply, Request } from "./engine/worker.js";

interface Pending {
  readonly request: Request;
  readonly settle: (reply: Reply) => void;
}

/** Calls the service in a worker, so that nothing a program does can hold up the page. */
export class Client {
  #worker: Worker | undefined;
  readonly #pending = new Map<number, Pending>();
  #count = 0;

  #post(request: Request): void {
    if (this.#worker === undefined) {
      this.#worker = new Worker(new URL("./engine/worker.ts", import.meta.url), { type: "module" });
      this.#worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#settle(data));
      this.#worker.addEventListener("error", () => {
        for (const id of this.#pending.keys())
          this.#settle({ id, error: "the worker that runs the machines could not start, or has crashed" });
        this.stop();
      });
    }
    this.#worker.postMessage(request);
  }

  #settle(reply: Reply): void {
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
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#pending.clear();
  }
}
