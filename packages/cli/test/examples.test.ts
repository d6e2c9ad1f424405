import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lamstep, root } from "./lamstep.js";

test.each(readdirSync(`${root}docs/examples`))("docs/examples/%s gives the value that it states", async (name) => {
  const file = `docs/examples/${name}`;
  const header = (field) => new RegExp(`^;; ${field}: (.*)$`, "m").exec(readFileSync(root + file, "utf8"))[1];
  const [{ results }] = (await lamstep(["compare", "--json", file])).lines;
  const outcome = Object.fromEntries(results.map(({ machine, status, value }) => [machine, value ?? status]));
  expect(outcome[header("Machines").split(", ")[0]]).toBe(header("Value"));
  const differing = /^;; Differs: (.*)$/m.exec(readFileSync(root + file, "utf8"))?.[1];
  for (const machine of header("Machines").split(", ")) expect(outcome[machine], machine).not.toBe("unsupported");
  expect(new Set(Object.values(outcome).filter((o) => o !== "unsupported"))).toEqual(
    new Set([header("Value"), differing ?? header("Value")]),
  );
});
