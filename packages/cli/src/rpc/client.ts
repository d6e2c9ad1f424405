// A machine in another process, which answers `run` as `lamstep rpc` does.
import { toJson } from "@lamstep/syntax";
import type { Term } from "@lamstep/terms";
import type { Runner, RunnerResult } from "@lamstep/theorems";
import { validateCommandResult } from "../generated/validate.js";
import { clip } from "../render/paint.js";
import { Child, within } from "./child.js";
import { complaint, isObject, linesOf, programIn, type Line } from "./wire.js";

/** One process serves all the runs. `run` rejects once that has hung, ended, or printed what is not a response. */
export class CommandRunner implements Runner {
  readonly id: string;
  readonly #timeout: number;
  readonly #child: Child;
  readonly #lines: AsyncGenerator<Line, void>;
  #requests = 0;
  #isWaiting = false;

  /** `timeout` is the seconds that it has for each response. */
  constructor(command: string, timeout: number) {
    this.id = command;
    this.#timeout = timeout;
    this.#child = new Child(command);
    this.#lines = linesOf(this.#child.stdout);
  }

  async #nextLine(): Promise<Line> {
    const next = await within(this.#timeout, this.#lines.next());
    if (next === undefined) {
      const hint = this.#requests === 1 ? "; it must end each response with a line break, and flush it" : "";
      throw new Error(`it gave no response within ${this.#timeout} s${hint}`);
    }
    if (!next.done) return next.value;
    const how = (await within(2, this.#child.ended)) ?? "closed its standard output";
    throw new Error(`it ${how} before it had responded`);
  }

  async run(program: Term, fuel: number): Promise<RunnerResult> {
    const id = ++this.#requests;
    const params = { program: programIn("json", program), fuel };
    this.#child.write(`${toJson({ jsonrpc: "2.0", id, method: "run", params })}\n`);
    this.#isWaiting = true;
    const line = await this.#nextLine();
    const rubbish = (fault: string): Error => new Error(`it printed a line that ${fault}: ${clip(line.text, 200)}`);
    if ("fault" in line) throw rubbish(line.fault.replace(/:[^]*/, ""));
    const response = isObject(line.message) ? line.message : {};
    const { result, error = null } = response;
    if (result === undefined && error === null) throw rubbish('has no "result" or "error"');
    // An error has the id null if the request could not be read.
    if (response.id !== id && (error === null || response.id !== null)) throw rubbish(`lacks "id": ${id}`);
    this.#isWaiting = false;
    if (error !== null) {
      const message = isObject(error) && typeof error.message === "string" ? error.message : toJson(error);
      return { status: "error", reason: `it responded with an error: ${clip(message, 1000)}` };
    }
    if (validateCommandResult(result)) return result as RunnerResult;
    return { status: "error", reason: `${complaint(validateCommandResult, "result")}, in ${clip(line.text, 200)}` };
  }

  /** Ends the process. One that still owes a response is not waited for. */
  close(): Promise<void> {
    return this.#child.stop(this.#isWaiting ? 0.2 : 2);
  }

  /** The end of what it has written to standard error. */
  get stderr(): string {
    return this.#child.stderr;
  }
}
