// JSON-RPC 2.0 over a terminal: requests, notifications, batches and errors. Requests are served one by one, in order.
import { toJson } from "@lamstep/syntax";
import { nearest } from "@lamstep/syntax/internal";
import { messageOf, printable, setWatcher } from "@lamstep/terms/internal";
import type { Params } from "../generated/rpc.js";
import { validateParams } from "../generated/validate.js";
import { Stopped } from "../memory.js";
import { Output, type Terminal } from "../terminal.js";
import { complaint, isObject, linesOf, type Line } from "./wire.js";

export const codes = {
  parse: -32700,
  request: -32600,
  method: -32601,
  params: -32602,
  internal: -32603,
  memory: -32000,
} as const;

/** A failure that a client is told of, with its code. Any other is an internal error. */
export class RpcError extends Error {
  readonly code: number;
  readonly data: unknown;

  constructor(code: number, message: string, data?: unknown) {
    super(message);
    this.code = code;
    this.data = data;
  }
}

/** Each is given params that the schema accepts, and gives its result or a promise of it. */
export type Methods = { readonly [Name in keyof Params]: (params: Params[Name]) => unknown };

type Id = string | number | null;

// A larger number may have been rounded, and the client would not know its response.
const isId = (id: unknown): id is Id =>
  id === null || typeof id === "string" || (typeof id === "number" && Math.abs(id) <= Number.MAX_SAFE_INTEGER);

function failure(id: Id, error: unknown): string {
  const { code, data } =
    error instanceof RpcError
      ? error
      : { code: error instanceof Stopped ? codes.memory : codes.internal, data: undefined };
  // Whatever stopped the request must not stop this too.
  const outer = setWatcher(undefined);
  const text = toJson({ jsonrpc: "2.0", id, error: { code, message: messageOf(error), data } });
  setWatcher(outer);
  return text;
}

function call(methods: Methods, name: string, given: object): unknown {
  if (!Object.hasOwn(methods, name)) {
    const near = name.length < 100 && nearest(name, Object.keys(methods));
    const help = near ? `did you mean ${near}?` : `the methods are ${Object.keys(methods).join(", ")}`;
    throw new RpcError(codes.method, `there is no method "${printable(name.slice(0, 100))}"; ${help}`);
  }
  const params = Array.isArray(given) && given.length === 0 ? {} : given;
  if (!validateParams({ [name]: params })) throw new RpcError(codes.params, complaint(validateParams, "params", 1));
  return (methods[name as keyof Params] as (params: object) => unknown)(params);
}

/** The response to one request, or undefined for a notification. */
async function respond(methods: Methods, request: unknown): Promise<string | undefined> {
  const invalid = (id: Id, reason: string): string => failure(id, new RpcError(codes.request, reason));
  if (!isObject(request)) return invalid(null, "a request must be an object");
  const { jsonrpc, id = null, method } = request;
  const params = request.params ?? {};
  if (!isId(id)) return invalid(null, "an id must be a string, null, or a number up to 2^53 - 1 in magnitude");
  if (jsonrpc !== "2.0") return invalid(id, 'a request must have "jsonrpc": "2.0"');
  if (typeof method !== "string") return invalid(id, 'a request must have a "method" that is a string');
  if (typeof params !== "object") return invalid(id, "params must be an object");
  try {
    const result = await call(methods, method, params);
    return "id" in request ? toJson({ jsonrpc, id, result }) : undefined;
  } catch (error) {
    return "id" in request ? failure(id, error) : undefined;
  }
}

/** The line that answers a batch, in pieces, since it may be long. */
async function* answerBatch(methods: Methods, requests: readonly unknown[]): AsyncGenerator<string, void> {
  let count = 0;
  for (const request of requests) {
    const response = await respond(methods, request);
    if (response !== undefined) yield (count++ === 0 ? "[" : ",") + response;
  }
  if (count > 0) yield "]\n";
}

async function* answer(methods: Methods, line: Line): AsyncGenerator<string, void> {
  if ("fault" in line) yield `${failure(null, new RpcError(codes.parse, `the line ${line.fault}`))}\n`;
  else if (!Array.isArray(line.message)) {
    const response = await respond(methods, line.message);
    if (response !== undefined) yield `${response}\n`;
  } else if (line.message.length > 0) yield* answerBatch(methods, line.message);
  else yield `${failure(null, new RpcError(codes.request, "the batch is empty"))}\n`;
}

/** Serves standard input until it ends. */
export async function serve(methods: Methods, terminal: Terminal): Promise<void> {
  const output = new Output(terminal);
  for await (const line of linesOf(terminal.read("-"))) {
    for await (const piece of answer(methods, line)) if (output.add(piece)) await output.flush();
    await output.flush();
  }
}
