// Runs a machine in slices, so that between them we can watch the clock and the heap, and show progress.
import { refusal, Run, type Machine, type Result } from "@lamstep/core/internal";
import { isMissing } from "@lamstep/syntax/internal";
import {
  findInCode,
  isProgramError,
  setWatcher,
  withCommas,
  type ProgramError,
  type Term,
} from "@lamstep/terms/internal";
import { memoryShortage, Stopped, Unread, watched, watcher, type Clock } from "./memory.js";
import { loadMachine, machineIds, type MachineOptions } from "./registry.js";
import type { Terminal } from "./terminal.js";

export interface Bounds extends Clock {
  readonly fuel: number;
}

/** A run that reaches a name with no meaning shows that the file was not a program after all. */
const asRefusal = (result: Result): Result =>
  result.status === "stuck" && result.term && isMissing(result.term) ? { ...result, status: "invalid" } : result;

const unstarted = ({ id }: Machine, reason: string): Result => ({
  machine: id,
  status: "out-of-fuel",
  value: null,
  reason,
  steps: 0,
  rules: {},
});

/** The result of a run that may have left the heap nearly full, which must not stop this too. */
function cutShort(running: Run<unknown>, reason: string): Result {
  const outer = setWatcher(undefined);
  try {
    return running.result(reason);
  } finally {
    setWatcher(outer);
  }
}

/** `print` is given what the program prints, as it comes. */
export async function execute(
  machine: Machine,
  program: Term | ProgramError,
  { fuel, timeout, started = performance.now() }: Bounds,
  terminal: Terminal,
  print?: (output: string) => Promise<void>,
): Promise<Result> {
  if (program instanceof Unread) return unstarted(machine, program.reason);
  if (isProgramError(program)) return refusal(machine.id, program);
  let loaded: Run<unknown> | Stopped;
  try {
    loaded = watched(watcher("loading the program", { timeout, started }), () => new Run(machine, program));
  } catch (error) {
    return refusal(machine.id, error, program);
  }
  if (loaded instanceof Stopped) return unstarted(machine, loaded.message);
  const running = loaded;
  // One step on a large term can take long, or much memory.
  const withinStep = watcher("running", { timeout, started });
  for (let slice = 16; ;) {
    const before = performance.now();
    const halted = watched(withinStep, () => running.advance(Math.min(slice, fuel - running.steps)));
    const now = performance.now();
    const output = running.takeOutput();
    if (output !== "") await print?.(output);
    if (halted instanceof Stopped)
      return cutShort(running, `${halted.message}, at step ${withCommas(running.steps + 1)}`);
    if (halted || running.steps === fuel) return asRefusal(running.result());
    // Slices aim at 10 ms, and shrink at once when steps get slow.
    slice = Math.max(1, Math.min(slice * 2, Math.floor((slice * 10) / (now - before + 0.01))));
    if (now - started < 20) continue;
    const steps = `${withCommas(running.steps)} steps`;
    if (timeout !== undefined && now - started > timeout * 1000)
      return running.result(`still running after ${timeout} s and ${steps}`);
    const shortage = await memoryShortage();
    if (shortage) return cutShort(running, `${shortage}, after ${steps}`);
    // The line of progress would overwrite what the program has printed.
    if (now - started > 1000 && !(print && running.output)) terminal.progress(`${machine.id}: ${steps}`);
  }
}

/** The machine that -m names. With no -m, one that takes the program. */
export async function chooseMachine(options: MachineOptions & Clock, program: Term | ProgramError): Promise<Machine> {
  const id = options.machine;
  if (id !== undefined || isProgramError(program)) return loadMachine(id ?? "cesk", options);
  // Where several take a feature, these show it most directly.
  const has = (form: Term["type"]): boolean => findInCode(program, ({ type }) => type === form) !== undefined;
  const preferred = [...(has("future") ? ["futures"] : []), ...(has("rec") ? ["lambda-rec"] : [])];
  for (const candidate of [...preferred, "cesk", "dlet", "db-dc", ...machineIds]) {
    const machine = await loadMachine(candidate, options);
    try {
      // A machine that is stopped here is stopped again, and says so, when it is run.
      watched(watcher("loading the program", options), () => machine.load(program));
      return machine;
    } catch (error) {
      if (!isProgramError(error)) throw error;
    }
  }
  return loadMachine("cesk");
}
