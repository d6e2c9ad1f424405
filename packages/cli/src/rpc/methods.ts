// What each method of `lamstep rpc` does. schemas/rpc.schema.json has their params and results.
import { loweredBy, snapshot, successorsOf, type Halt, type Machine, type Step } from "@lamstep/core/internal";
import { toJson } from "@lamstep/syntax";
import {
  abridge,
  isProgramError,
  warningsOf,
  writeValue,
  type Position,
  type ProgramError,
  type Term,
} from "@lamstep/terms/internal";
import { chooseMachine, execute } from "../execute.js";
import type { LoadParams, RunParams } from "../generated/rpc.js";
import { parseWithin } from "../input.js";
import { Unread, type Clock } from "../memory.js";
import { machineEntry } from "../commands/machines.js";
import { resultDocument } from "../render/result.js";
import { stateLines } from "../render/state.js";
import type { Terminal } from "../terminal.js";
import type { Served } from "./served.js";
import { codes, RpcError, type Methods } from "./server.js";
import { States } from "./states.js";
import { programIn } from "./wire.js";

const nodes = 1000;

/** The client never saw the text that a term is read from, so no place in that is given to it. */
const [textFile, termFile] = ["<text>", "<term>"];

const placeOf = (position: Position | undefined): object | undefined =>
  position?.file === textFile ? { line: position.line, column: position.column } : undefined;

/** The program of a request, or why it is none, and the machine for it. */
async function read(
  served: Served,
  params: RunParams,
  clock: Clock = {},
): Promise<{ machine: Machine; program: Term | ProgramError }> {
  const { program: given, schedule, seed, syntax, exactArity, identity } = params;
  const named = await served.find(params.machine, { schedule, seed });
  const [text, options] =
    typeof given === "string"
      ? [given, { file: textFile, syntax, exactArity, identity }]
      : [toJson("type" in given ? { version: 2, term: given } : given), { file: termFile, syntax: "json" as const }];
  let program: Term | ProgramError;
  try {
    program = parseWithin(text, { ...options, forms: named?.forms, primitives: named?.primitives }, clock);
  } catch (error) {
    if (!isProgramError(error)) throw error;
    program = error;
  }
  return { machine: named ?? (await chooseMachine({ schedule, seed, ...clock }, program)), program };
}

/** Does something with a program that its machine must take, and adds what the client does not yet know. */
async function withProgram(
  served: Served,
  params: LoadParams,
  use: (machine: Machine, program: Term) => object,
): Promise<object> {
  const { machine, program } = await read(served, params);
  if (program instanceof Unread) throw new RpcError(codes.memory, program.reason);
  try {
    if (isProgramError(program)) throw program;
    const warnings = warningsOf(program).map(({ reason, position }) => ({ reason, position: placeOf(position) }));
    return {
      ...use(machine, program),
      ...(params.machine === undefined && { machine: machine.id }),
      ...(warnings.length > 0 && { warnings }),
    };
  } catch (error) {
    if (!isProgramError(error)) throw error;
    throw new RpcError(codes.params, error.reason, { status: error.status, position: placeOf(error.position) });
  }
}

function haltResult(halt: Halt, budget: number): object {
  const { term, elided } = abridge(halt.term, budget);
  const [value, reason] = halt.kind === "value" ? [writeValue(halt.term), null] : [null, halt.reason];
  return { status: halt.kind, value, reason, term, ...(elided && { elided }) };
}

export function methodsOf(served: Served, terminal: Terminal): Methods {
  const states = new States();
  const stepResult = (machine: Machine, { rule, state, output, speculative }: Step<unknown>): object => ({
    rule,
    state: states.add(machine, state),
    ...(output && { output }),
    ...(speculative && { speculative }),
  });
  return {
    machines: async () => (await served.all()).map(machineEntry),
    async load(params) {
      await states.requireRoom();
      return withProgram(served, params, (machine, program) => ({ state: states.add(machine, machine.load(program)) }));
    },
    async step({ state: handle, budget = nodes }) {
      const { machine, state } = states.get(handle);
      await states.requireRoom();
      const next = machine.step(state);
      return next.kind === "step" ? stepResult(machine, next) : haltResult(next, budget);
    },
    async successors({ state: handle }) {
      const { machine, state } = states.get(handle);
      await states.requireRoom();
      return successorsOf(machine, state).map((step) => stepResult(machine, step));
    },
    view({ state: handle, budget = nodes, notation }) {
      const { machine, state } = states.get(handle);
      const shown = snapshot(machine.view(state), budget);
      return { ...shown, text: notation && stateLines(shown, { width: 100, colour: false, notation }).join("\n") };
    },
    release({ state }) {
      states.release([state].flat());
      return { held: states.size };
    },
    async run(params) {
      const { fuel = 10_000_000, timeout } = params;
      const clock = { timeout, started: performance.now() };
      const { machine, program } = await read(served, params, clock);
      const result = await execute(machine, program, { fuel, ...clock }, terminal);
      terminal.progress("");
      const isText = typeof params.program === "string";
      return resultDocument(isText ? textFile : termFile, isText ? result : { ...result, position: undefined });
    },
    lower: (params) =>
      withProgram(served, params, (machine, program) => ({
        program: programIn(params.notation ?? "json", loweredBy(machine, program), machine.forms),
      })),
    async families({ machine }) {
      const { familyNames } = await import("@lamstep/theorems");
      return familyNames(await served.find(machine));
    },
    async generate({ machine: name, notation = "json", ...options }) {
      const { samplePrograms } = await import("@lamstep/theorems");
      const machine = await served.find(name);
      try {
        return samplePrograms({ ...options, machine }).map((program) => programIn(notation, program, machine?.forms));
      } catch (error) {
        throw error instanceof RangeError ? new RpcError(codes.params, error.message) : error;
      }
    },
  };
}
