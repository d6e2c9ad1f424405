import { expect, test } from "vitest";
import { open, page, text } from "./page.js";

const ends = '[aria-label="Final states that can be reached"] code';

test("the witness of Theorem 4.2 reaches a second value once the calculus is as printed", async () => {
  await open({ program: "(λf.f (f 2)) (λy.(λx.(λz.(σx.z) y) x) 1)", machines: "mc", tab: "graph" });
  expect(await page.getByLabel("Calculus").count()).toBe(0);
  await page.getByLabel("Every step of").selectOption("lambda-sigma");
  await text(ends).toBe("1");
  await page.getByLabel("Calculus").selectOption("printed");
  await text(ends).toMatch(/^(1 \| 2|2 \| 1)$/);
  await page.getByRole("button", { name: "go on to 2" }).click();
  await text('[aria-label="The steps from here"] button').toBe("");
  await expect.poll(() => page.url()).toContain("calculus=printed");
});
