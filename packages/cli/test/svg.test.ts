import { expect, test } from "vitest";
import { lamstep } from "./lamstep.js";

test("svg is the default, with a box a state and an arrow a step, and no box on another", async () => {
  const args = ["graph", "-m", "futures", "-e", "(+ (future (add1 1)) (future 2))"];
  const [{ nodes, edges }] = (await lamstep([...args, "--json"])).lines;
  const { out } = await lamstep(args);
  const boxes = Array.from(
    out.matchAll(/<g class="\w+">\n<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/g),
    (match) => match.slice(1).map(Number),
  );
  expect([boxes.length, out.match(/marker-end/g).length]).toEqual([nodes.length, edges.length]);
  const overlap = ([x, y, w, h], [X, Y, W, H]) => x < X + W && X < x + w && y < Y + H && Y < y + h;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  expect(out).not.toContain("NaN");
});

test("answers, stuck states and the cut-off are named in words", async () => {
  expect((await lamstep(["graph", "-e", "(add1 1)"])).out).toContain(">value: 2<");
  expect((await lamstep(["graph", "-e", "(car 1)"])).out).toContain(">stuck: car needs a pair, but got 1<");
  const { out } = await lamstep(["graph", "--limit", "3", "docs/examples/counter.scm"]);
  expect(out).toMatch(/cut off at 3 states[^]*>cut off</);
});
