import { messageOf } from "@lamstep/terms/internal";
import { service, type Service } from "./service.js";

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

addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Request>) => {
  let reply: Reply;
  try {
    reply = { id, result: (service[method] as (...given: readonly unknown[]) => unknown)(...args) };
  } catch (error) {
    reply = { id, error: messageOf(error) };
  }
  postMessage(reply);
});
