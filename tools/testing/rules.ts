// A machine's figure as two tables: one transition for each rule, and one program for each way of being stuck.
import { run, trace } from "@lamstep/core";
import { parse, print } from "@lamstep/syntax";
import { expect, test } from "vitest";
import { writtenState } from "./written.js";

const read = (text) => parse(text, { syntax: "paper", open: true });

/** The states around the first use of a rule. One that `step` never takes is sought among the first state's successors. */
export function firstUse(machine, id, text) {
  const moments = [...trace(machine, read(text), { fuel: 200 })];
  const index = moments.findIndex(({ rule }) => rule === id);
  const before = moments[Math.max(index, 0)].state;
  const after = index >= 0 ? moments[index + 1] : machine.successors?.(before).find(({ rule }) => rule === id);
  return [writtenState(machine, before), after ? writtenState(machine, after.state) : `${id} never fires`];
}

/**
 * Each row is a rule, a program, the states before and after the rule first fires, and perhaps the variant of the machine
 * that takes it. Every rule needs a row.
 */
export function testRules(machine, rows) {
  test("every rule has a row", () => {
    expect([...new Set(rows.map(([id]) => id))]).toEqual(machine.rules.map(({ id }) => id));
  });
  test("every metavariable and function in a rule is defined", () => {
    const defined = machine.definitions.map(({ text, description }) => `${text} ${description}`).join(" ");
    const symbols = (text) => text.replace(/\b(FV|dom|delta)\b/g, "").match(/\p{Lu}[A-Za-z]*|[α-κμ-ρτ-ω]/gu) ?? [];
    const known = new Set(symbols(defined));
    expect(machine.rules.flatMap(({ text }) => symbols(text)).filter((symbol) => !known.has(symbol))).toEqual([]);
    // It is a grammar, and not only prose.
    expect(machine.definitions.filter(({ text }) => text.includes(" ::= ")).length).toBeGreaterThanOrEqual(3);
  });
  test.for(rows)("%s, in %s", ([id, text, before, after, variant = machine]) => {
    expect(firstUse(variant, id, text)).toEqual([before, after]);
  });
}

/** The subterm at which a program is stuck, and why. */
export function stuckAt(machine, text) {
  const { status, term, value, reason } = run(machine, read(text), { fuel: 200 });
  return status === "stuck" ? [print(term), reason] : [status, value ?? reason];
}

/** Each row is a program, the subterm at which it is stuck, and the reason. */
export function testStuck(machine, rows) {
  test.each(rows)("%s is stuck", (text, term, reason) => {
    expect(stuckAt(machine, text)).toEqual([term, reason]);
  });
}
