import { expect, test } from "vitest";
import { lamstep } from "./lamstep.js";

test("threads change neither the verdicts nor their order", async () => {
  const ids = ["moreau/lemma-23", "moreau/theorem-7", "hirschowitz-leroy-wells/lemma-30", "moreau/theorem-4"];
  const run = (...jobs) => lamstep(["verify", "--json", "--runs", "10", "--seed", "3", ...ids, ...jobs]);
  const alone = await run("--jobs", "1");
  expect(alone.lines.map(({ verdict }) => verdict)).toEqual(["refuted", "holds", "holds", "not-checked", "holds"]);
  expect(await run("--jobs", "3")).toEqual(alone);
  expect(await run("--jobs")).toEqual(alone);
  expect((await run("--jobs", "0")).status).toBe(2);
});

test("a statement reports its cases, and the repairs that it assumes", async () => {
  const { out } = await lamstep(["verify", "--runs", "10", "moreau/lemma-22"]);
  expect(out).toMatch(/^holds +moreau\/lemma-22 +\d+ cases.*; \d+ nodes, \d+ steps, \d+% stuck$/m);
  expect(out).toMatch(/assumes +the repair of: The new variables of D and Ψ/);
  expect(out.replace(/\s+/g, " ")).toMatch(/runs for \d+ steps \(at most \d+\); \d+ gave a value, \d+ got stuck/);
});

test("a case with several inputs can be given, with --open", async () => {
  const args = [
    "verify",
    "--json",
    "hirschowitz-leroy-wells/lemma-30",
    "--syntax",
    "paper",
    "-e",
    "{first = {x = y}, second = {z = x}}",
  ];
  expect((await lamstep([...args, "--open"])).lines).toMatchObject([{ verdict: "holds" }]);
  expect((await lamstep(args)).status).toBe(2);
});
