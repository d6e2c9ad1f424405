import type { ServedModule } from "../served.js";
import { faultText, loadModules } from "./modules.js";
import { Service } from "./service.js";

/** The first message that a worker gets. */
export interface Start {
  readonly modules: readonly ServedModule[];
}

export interface Request {
  readonly id: number;
  readonly method: keyof Service;
  readonly args: readonly unknown[];
}

export interface Reply {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: string;
}

function answer(service: Service, { id, method, args }: Request): void {
  try {
    postMessage({ id, result: (service[method] as (...given: readonly unknown[]) => unknown).call(service, ...args) });
  } catch (error) {
    postMessage({ id, error: faultText(error) });
  }
}

let ready: Promise<Service> | undefined;

addEventListener("message", ({ data }: MessageEvent<Start | Request>) => {
  if ("modules" in data)
    ready ??= loadModules(data.modules).then(({ modules, faults }) => new Service(modules, faults));
  else void ready?.then((service) => answer(service, data));
});
