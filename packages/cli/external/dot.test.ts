import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { awkward, filesWith } from "../test/awkward.js";
import { lamstep } from "../test/lamstep.js";

/** The lines of text that Graphviz draws. */
function drawn(input: string): string[] {
  const { error, status, stdout, stderr } = spawnSync("dot", ["-Tjson"], { input, encoding: "utf8", maxBuffer: 1e8 });
  if (error) throw error;
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout).objects.flatMap(({ _ldraw_ }) => _ldraw_.flatMap(({ text }) => text ?? []));
}

test.each(awkward.map((text, i) => [i, text]))("Graphviz draws awkward text %i as it is", async (_, text) => {
  for (const { machine, file, files } of filesWith(text)) {
    const graph = (format) => lamstep(["graph", "-m", machine, "--format", format, file], { files });
    const squeeze = (lines) => lines.replace(/\s/g, "").replaceAll("\uffff", "\ufffd");
    const picture = squeeze(drawn((await graph("dot")).out).join(""));
    for (const { label } of (await graph("json")).lines[0].nodes) expect(picture).toContain(squeeze(label));
  }
});

test("Graphviz takes a label of 40 kB", async () => {
  const { out } = await lamstep([
    "graph",
    "-m",
    "cs",
    "--format",
    "dot",
    "--budget",
    "100000",
    "-e",
    `"${"z".repeat(40_000)}"`,
  ]);
  expect(drawn(out).join("").match(/z/g)).toHaveLength(40_000);
});
