import { alignedRows, connect } from "@lamstep/simulation/internal";
import { parse } from "@lamstep/syntax";
import { correspondences, machines } from "@lamstep/theorems";
import { describe, expect, test } from "vitest";
import { segments } from "../src/engine/marks.js";
import { Track } from "../src/engine/track.js";
import { examples } from "../src/gallery.js";
import { defaults, fromHash, machinesIn, toHash } from "../src/link.js";

describe("links", () => {
  function opened(hash) {
    const link = fromHash(hash);
    return link && { ...link, machines: machinesIn(link.machines, machines) };
  }

  test("keep any program and view", () => {
    const link = {
      ...defaults,
      program: { text: 'λx̂.a&b=c#d %2C + \n"é"', syntax: "paper", open: true },
      machines: ["c", "mc"],
      step: 12,
      tab: "graph",
      graph: "lambda-a",
      choices: [0, 2],
    };
    expect(opened(toHash(link))).toEqual(link);
  });

  test("a link of version 1 opens", () => {
    expect(opened("#v=1&machines=deep,shallow&step=3&hide=1&program=%28add1+1%29")).toMatchObject({
      machines: ["deep", "shallow"],
      step: 3,
      hideBookkeeping: true,
      program: { text: "(add1 1)" },
    });
  });

  test("keep the ids that the page does not have", () => {
    const hash = "#v=1&machines=cek,cs,a.mjs%23cs&step=0&tab=graph&graph=cek&program=1";
    expect([toHash(fromHash(hash)), opened(hash).machines]).toEqual([hash, ["cs"]]);
  });

  test("a damaged field takes its default", () => {
    expect(opened("#machines=nope&step=-5&tab=nope&choices=x&program=1%E0%A4")).toMatchObject({
      step: 0,
      tab: "steps",
      machines: ["cesk", "cs"],
    });
    expect(opened("#top")).toBeUndefined();
  });
});

test("a track gives, from its checkpoints and in any order, the rows of the alignment", () => {
  const program = parse("(define i 0) (let loop () (if (< i 60) (begin (set! i (+ i 1)) (loop)) i))");
  const [columns] = connect(
    machines.filter(({ id }) => id === "cs" || id === "lambda-sigma"),
    correspondences,
    program,
  );
  const shown = [0, 3];
  const expected = [...alignedRows(columns, program)].filter(
    (row, i) => i === 0 || shown.some((column) => row[column].step),
  );
  const track = new Track(columns, shown, program);
  while (!track.done) track.extend();
  const summary = (row) =>
    row.map(({ index, step, settled }, i) => [
      index,
      step?.rule,
      settled,
      columns[i].machine.view(row[i].state)[0].redex,
    ]);
  expect([track.length, track.length > 1200]).toEqual([expected.length, true]);
  for (let i = 0; i < 150; i++) {
    const position = (i * 401) % track.length;
    expect(summary(track.row(position))).toEqual(summary(expected[position]));
    expect(columns[3].machine.rules[track.ruleAt(position, 1)]?.id).toBe(expected[position][3].step?.rule);
  }
});

test("segments mark the redex and the change", () => {
  const [before, after] = ["add1 ((λx.sub1 x) 2)", "add1 (sub1 2)"].map((text) => parse(text, { syntax: "paper" }));
  expect(segments({ term: after, redex: [1] }, 80, { term: parse("add1 (abs 2)") }).map(Object.values)).toEqual([
    ["add1 ", false, false],
    ["⟦", true, false],
    ["sub1", true, true],
    [" 2⟧", true, false],
  ]);
  expect(segments({ term: before }, 80, { term: before }).some(({ changed }) => changed)).toBe(false);
});

test.each(examples)(
  "the gallery's $file has its captions, and reads without its extension",
  ({ title, lookFor, machines: ids, program }) => {
    expect([title, lookFor]).toEqual([expect.stringMatching(/^\S/), expect.stringMatching(/\.$/)]);
    expect(machines.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
    expect([parse(program.text).type, program.text.includes(";; Value")]).toEqual([expect.any(String), false]);
  },
);

test("a very long integer is shortened", () => {
  const [{ text }] = segments({ term: parse("7".repeat(500)) }, 40);
  expect(text).toBe("7777777777…7777777777 (500 digits)");
});
