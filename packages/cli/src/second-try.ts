// What `run` does, when no machine was named, for a program that is stuck only because of how it was read or where it ran.
import { run, type Result } from "@lamstep/core";
import { isGlobal, type ReaderOptions } from "@lamstep/syntax/internal";
import type { Term, Warning } from "@lamstep/terms";
import { loadMachine } from "./registry.js";

const earlyRead = / is read before its definition has a value$/;

/** How to read a program again, if it is stuck for lack of identity, or on a built-in name that it defines later. */
export function anotherReading(result: Result, last: ReaderOptions): ReaderOptions | undefined {
  if (result.status !== "stuck") return undefined;
  if (result.reason.endsWith("(see --identity)")) return last.identity ? undefined : { ...last, identity: true };
  const { usedEarly = [] } = last;
  const name = result.reason.replace(earlyRead, "");
  return isGlobal(name) && !usedEarly.includes(name) ? { ...last, usedEarly: [...usedEarly, name] } : undefined;
}

/** Names the machine that is made for a program, if it read a definition too early and that machine does not. */
export async function betterMachine(result: Result, program: Term): Promise<Warning | undefined> {
  if (result.status !== "stuck" || !earlyRead.test(result.reason)) return undefined;
  const other = await loadMachine("lambda-rec");
  if (other.id === result.machine || run(other, program, { fuel: 1_000_000 }).status !== "value") return undefined;
  return {
    reason: `${result.machine} cannot use a definition before it has its value, but lambda-rec is made for this program: add -m lambda-rec`,
    position: result.position,
  };
}
