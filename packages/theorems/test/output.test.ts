// Whatever compares two runs must notice output that is dropped, changed or reordered.
import { cesk } from "@lamstep/cesk";
import { by, wholeTerm } from "@lamstep/core";
import { db } from "@lamstep/db";
import { dbDc } from "@lamstep/db-dc";
import { align, keepsContract } from "@lamstep/simulation/internal";
import { parse } from "@lamstep/syntax";
import { describe, expect, test } from "vitest";
import { checkMachine, correspondences } from "../src/index.js";
import { endIdentically } from "../src/moreau/statements/checks.js";
import { finish, history, sameEnding } from "../src/support.js";

const program = parse("(let* ((a (display 1)) (b (display 2))) 3)", { syntax: "scheme" });

/** The machine, with what each step prints changed. */
const altered = (machine, change) => ({
  ...machine,
  successors: undefined,
  step(state) {
    const next = machine.step(state);
    return next.kind === "step" && next.output ? { ...next, output: change(next.output) } : next;
  },
});
const faults = [
  ["dropped", () => undefined],
  ["dropped in part", (text) => (text === "2" ? undefined : text)],
  ["reordered", (text) => ({ 1: "2", 2: "1" })[text] ?? text],
  ["doubled", (text) => text + text],
];

describe.each(faults)("output that is %s", (_, change) => {
  test.each(correspondences.map((each) => [each.target.id, each]))("breaks the correspondence to %s", (_, each) => {
    expect(align(each, program).verdict).toBe("holds");
    for (const side of ["source", "target"])
      expect(align({ ...each, [side]: altered(each[side], change) }, program).reason).toMatch(/prints .* where/);
  });

  test("breaks a correspondence that leaves the number of steps open, or claims nothing", () => {
    const open = { name: "open", source: db, target: dbDc, match: () => ({ atLeast: 0, atMost: 9 }), trailing: 99 };
    for (const map of [wholeTerm, undefined]) {
      expect(align({ ...open, map }, program).verdict).toBe("holds");
      expect(align({ ...open, map, target: altered(dbDc, change) }, program).reason).toMatch(/prints .* where/);
    }
  });

  test("makes two runs end differently", () => {
    for (const run of [finish, history]) {
      const [right, wrong] = [db, altered(db, change)].map((machine) => run(machine, program, 99).halt);
      expect([sameEnding(right, right), sameEnding(right, wrong)]).toEqual([true, false]);
      expect(endIdentically("runs", right, wrong).kind).toBe("fail");
    }
  });

  test("is found in a user's machine", () => {
    const report = checkMachine(altered(db, change), { against: cesk, runs: 20, output: true });
    expect([report.verdict, report.families.at(-1).name]).toEqual(["disagree", "output"]);
  });
});

describe("a user's machine", () => {
  const silent = {
    ...db,
    id: "mine",
    step(state) {
      const next = db.step(state);
      return next.kind === "step" ? by(next.rule, next.state) : next;
    },
  };

  test("that never prints passes, as either side", () => {
    const report = checkMachine(silent, { against: db, map: wholeTerm, runs: 20 });
    expect(report.verdict).toBe("agree");
    expect(report.families.map(({ name }) => name)).not.toContain("output");
    expect(checkMachine(db, { against: silent, runs: 20 }).verdict).toBe("agree");
  });

  test("that prints is held to it by default", () => {
    expect(checkMachine(altered(db, faults[1][1]), { against: db, runs: 20 }).verdict).toBe("disagree");
  });
});

describe("the contract", () => {
  let count = 0;
  const speculating = (state) => ({ ...db.step(state), speculative: true });
  test.each([
    ["the same when a step is taken again", altered(db, () => String(count++)), /taken again/],
    ["nothing in a speculative step", { ...db, step: speculating }, /must not print/],
    [
      "nothing in a speculative successor",
      { ...db, successors: (s) => [db.step(s), speculating(s)] },
      /must not print/,
    ],
    ["as its successors do", { ...db, successors: (s) => [{ ...db.step(s), output: undefined }] }, /not among/],
  ])("asks a machine to print %s", (_, machine, reason) => {
    expect(keepsContract(machine, program).reason).toMatch(reason);
  });
});
