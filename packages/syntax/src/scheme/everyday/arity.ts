// Calls with the wrong number of arguments, which Scheme refuses and currying does not.
import { originOf, type Term } from "@lamstep/terms";
import type { Warn } from "../../warnings.js";
import { noteOf } from "../notes.js";
import type { Flow } from "./flow.js";
import type { Callee, Meeting } from "./solver.js";

/** Whether a meeting is a wrong call as Scheme sees it, and not currying that was asked for. */
export function isWrong({ site, callee: { node }, count, fits, isCurried }: Meeting): boolean {
  // A continuation may be given no value at all. That of call/cc is a function of the library that shifts at once.
  const isContinuation =
    node.type === "shift" || (node.type === "lambda" && node.body.type === "shift" && inLibrary(node));
  if (isContinuation && count === 0) return false;
  const note = noteOf(site);
  return !fits && !isCurried && (site.type !== "app" || (note?.kind === "call" && !note.curried));
}

export const inLibrary = (node: Term): boolean => originOf(node)?.source.library !== undefined;

/** "f takes 2 arguments". `called` is the name that a call uses. */
export function takes({ node, arity, rest }: Callee, called?: string): string {
  const note = noteOf(node);
  const own = note?.kind === "function" || note?.kind === "built-in" ? note.name : undefined;
  const name = called ?? own?.replace(/^%any-/, "") ?? (node.type === "shift" ? node.param : "a function");
  return `${name} takes ${rest ? "at least " : ""}${arity} argument${arity === 1 ? "" : "s"}`;
}

/** The meetings of each call, or of each function, in which every one is wrong. */
function alwaysWrong(meetings: readonly Meeting[], key: (meeting: Meeting) => Term): Meeting[] {
  const sometimesRight = new Set(meetings.filter((meeting) => !isWrong(meeting) && !meeting.isCurried).map(key));
  return [
    ...new Map(
      meetings.filter((meeting) => isWrong(meeting) && !sometimesRight.has(key(meeting))).map((m) => [key(m), m]),
    ).values(),
  ];
}

/** Warns of each call that can only be wrong, and of each function that can only be called wrongly. */
export function warnOfArities({ meetings = [], stored, assigned }: Flow, isExact: boolean, warn: Warn): void {
  if (!meetings.some(isWrong)) return;
  const tell = (meeting: Meeting, given: string, node: Term | undefined, called?: string): void => {
    const outcome =
      isExact || meeting.callee.rest ? "" : "; lamstep curries, but in Scheme this is an error (see --exact-arity)";
    warn(`${takes(meeting.callee, called)}, but ${given} ${meeting.count ?? 0}${outcome}`, node && originOf(node));
  };
  const told = new Set<Term>();
  for (const meeting of alwaysWrong(meetings, ({ site }) => site)) {
    const { site, callee } = meeting;
    const note = noteOf(site);
    if (inLibrary(site)) continue;
    told.add(callee.node);
    tell(meeting, "is given", site, note?.kind === "call" ? note.name : undefined);
  }
  // What is kept in data seems to reach every call of anything that is, and what a variable once held every call of it.
  for (const meeting of alwaysWrong(meetings, ({ callee }) => callee.node)) {
    const { callee } = meeting;
    const place = [callee.node, meeting.site].find((node) => !inLibrary(node));
    if (!told.has(callee.node) && !stored.has(callee) && !assigned.has(callee)) tell(meeting, "is called with", place);
  }
}
