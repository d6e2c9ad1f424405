import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { coverage } from "./coverage.js";
import { foreignWords, linesOf } from "./properties.js";

const runs = coverage();

test.each(runs)("$file on $id shows no code that is not in the file", ({ source, moments }) => {
  const text = moments.flatMap(({ written }) => linesOf(written)).join("\n");
  expect(foreignWords(text, source)).toEqual([]);
});

test("the manual has the share of the examples' states that are hidden", () => {
  const total = (count) => runs.reduce((sum, run) => sum + count(run), 0);
  const [states, hidden, shown] = [total((r) => r.states), total((r) => r.hidden), total((r) => r.moments.length)];
  const shares = runs.toSorted((a, b) => a.hidden / a.states - b.hidden / b.states);
  const [median, worst] = [shares[shares.length >> 1], shares.at(-1)];
  const percent = (part, whole, digits = 0) => `${((100 * part) / whole).toFixed(digits)}%`;
  const page = readFileSync(new URL("../../../docs/as-written.md", import.meta.url), "utf8").replace(/\s+/g, " ");
  expect(/The \d+ examples in Scheme.*?on `[\w-]+`\./.exec(page)[0]).toBe(
    `The ${new Set(runs.map(({ file }) => file)).size} examples in Scheme, each on the machines that it names, make ${runs.length} runs ` +
      `and ${states.toLocaleString("en")} states. Of those states, ${percent(hidden, states, 1)} are hidden, and ${percent(shown, states)} are shown. ` +
      `The median run has ${median.hidden === 0 ? "no hidden state" : percent(median.hidden, median.states)}; ` +
      `the most are ${percent(worst.hidden, worst.states)}, in \`${worst.file}\` on \`${worst.id}\`.`,
  );
});
