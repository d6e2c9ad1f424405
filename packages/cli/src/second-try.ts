// What `run` does, when no machine was named, for a program that is stuck only because of how it was read or where it ran.
import { run, type Result } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { isProgramError, type Term, type Warning } from "@lamstep/terms";
import { parseOptions, type Input, type InputOptions } from "./input.js";
import { loadMachine } from "./registry.js";

/** The program read again with identity for its pairs and procedures, if it is stuck for lack of that. */
export function withIdentity(result: Result, { file, content = "" }: Input, options: InputOptions): Term | undefined {
  if (result.status !== "stuck" || !result.reason.includes("(see --identity)") || options.identity) return undefined;
  try {
    return parse(content, { ...parseOptions(file, options), identity: true });
  } catch (error) {
    if (isProgramError(error)) return undefined;
    throw error;
  }
}

/** The name of the machine that is made for a program, if it read a definition too early and there need not. */
export async function betterMachine(result: Result, program: Term): Promise<Warning | undefined> {
  if (result.status !== "stuck" || !result.reason.includes("before its definition has a value")) return undefined;
  const other = await loadMachine("lambda-rec");
  if (other.id === result.machine || run(other, program, { fuel: 1_000_000 }).status !== "value") return undefined;
  return {
    reason: `${result.machine} cannot use a definition before it has its value, but lambda-rec is made for this program: add -m lambda-rec`,
    position: result.position,
  };
}
