import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { at, open, page, pick, playground, text } from "./page.js";

const laptop = { viewport: { width: 1366, height: 768 } };
const assignment = { program: "(λx.add1 ((σx.x) 2)) 1", machines: "cesk,cs" };

/** The parts that cannot be seen without scrolling the page, or a part of it. */
const outOfSight = (selector) =>
  page.locator(selector).evaluateAll((all) =>
    all.flatMap((element) => {
      const { left, top, height } = element.getBoundingClientRect();
      const seen = document.elementFromPoint(left + 3, top + Math.min(height / 2, 12));
      return element.contains(seen) || seen?.closest("mark") ? [] : [element.outerHTML.slice(0, 120)];
    }),
  );

test("on a laptop, every example has its controls, its redexes and its results in sight, and no dead column", async () => {
  await open(assignment, laptop);
  const files = await page.locator("#example optgroup option").evaluateAll((all) => all.map(({ value }) => value));
  expect(files.length).toBeGreaterThan(25);
  for (const file of files) {
    await pick(file);
    const last = Number(await page.getByLabel("Position in the run").getAttribute("max"));
    for (const position of [Math.floor(last / 2), last]) {
      await page.getByLabel("Position in the run").fill(String(position));
      await at(position);
      const parts = ".transport button, .column .row:has(mark) mark:first-of-type, .ending, .running, .metrics";
      expect(await outOfSight(parts), `${file} at ${position}`).toEqual([]);
    }
    expect(await page.locator(".ending").count(), file).toBe(await page.locator(".column").count());
    expect(await page.evaluate(() => document.documentElement.scrollHeight), file).toBe(768);
  }
});

test("components keep their place while stepping", async () => {
  await open(assignment, laptop);
  await page.getByLabel("Example").selectOption("counter.scm");
  await text(".position").toBe("0 of 157");
  const places = new Set();
  for (const position of [0, 20, 62, 100, 156]) {
    await page.getByLabel("Position in the run").fill(String(position));
    await at(position);
    places.add(
      String(await page.locator(".component dt").evaluateAll((all) => all.map((dt) => dt.getBoundingClientRect().top))),
    );
  }
  expect(places.size).toBe(1);
});

test("on a phone there is one column, and a switch between them", async () => {
  await open(assignment, { viewport: { width: 390, height: 800 } });
  await text(".column h2").toBe("CESK");
  await page.getByRole("button", { name: "cs", exact: true }).click();
  await text(".column h2").toBe("CS");
});

test("a column has its measurements, its grammar and rules, and the page a key", async () => {
  await open(assignment, laptop);
  await page.getByLabel("Example").selectOption("deep-or-shallow.scm");
  await text(".position").toBe("0 of 712");
  await page.keyboard.press("End");
  await text(".metrics").toMatch(/^bindings examined 1,375\s+\| bindings examined 50\s*$/);
  await page.getByRole("button", { name: "Rules" }).first().click();
  await text("dialog").toMatch(/Grammar.*::=.*Rules.*dlet-extend/);
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Key" }).click();
  await text("dialog").toContain("A function that assigns its argument to x");
});

test("Copy link copies the view", async () => {
  await open({ ...assignment, step: 4 }, { permissions: ["clipboard-read", "clipboard-write"] });
  await at(4);
  await page.keyboard.press("ArrowRight");
  await at(5);
  await page.getByText("Copy link").click();
  await text(".top [role=status]").toBe("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `${playground.address}#v=1&machines=cesk,cs&step=5&`,
  );
});

test("a machine that refuses the program offers those that take it", async () => {
  await open({ program: "(reset (+ 1 (shift k (k 2))))", machines: "cesk,cs" });
  await text(".column:first-child .refusal button").toBe("dc | db-dc");
  await page.locator(".refusal button").first().click();
  await text(".column h2").toBe("DC | CS");
});

test("To the end follows a run that is still being explored", async () => {
  await open({ program: "(let loop ((i 0)) (if (< i 20000) (loop (+ i 1)) i))", machines: "cesk,cs" });
  await text(".position").toContain("so far");
  await page.getByLabel("To the end").click();
  await text(".ending").toBe("Value 20000 | Value 20000");
});

test("the arrow keys step when the menu of examples has the focus", async () => {
  await open(assignment);
  await at(0);
  await page.getByLabel("Example").focus();
  await page.keyboard.press("ArrowRight");
  await at(1);
  expect(await page.getByLabel("Example").inputValue()).toBe("assignment.lam");
});

test("a witness says that the map under it is the repaired one", async () => {
  await open({ ...assignment, tab: "theorems", statement: "felleisen-friedman/theorem-4.2" });
  await page.getByText("Run its witness").click();
  await page.getByText("Open it in the stepper").click();
  await text(".witness").toMatch(/refutes felleisen-friedman\/theorem-4.2 as printed.*repaired/);
});

describe("for a class", () => {
  test("the quiz hides the next step until its rule is named", async () => {
    await open({ ...assignment, machines: "cs", quiz: 1 });
    await text(".quiz [role=status]").toBe("Which rule takes the next step?");
    const isMarked = () => page.locator(".column .bracket").first().isVisible();
    expect([await isMarked(), await page.locator(".site, .next").count()]).toEqual([false, 0]);
    await page.getByRole("button", { name: "deref" }).click();
    await text(".quiz [role=status]").toContain("Not deref");
    await page.getByRole("button", { name: "beta" }).click();
    await text(".quiz [role=status]").toBe("✓ Yes, beta.");
    expect(await isMarked()).toBe(true);
  });

  test("the form for an iframe steps, fits, and cannot be edited", async () => {
    await open({ ...assignment, embed: 1 }, { viewport: { width: 900, height: 520 } });
    await at(0);
    await page.locator(".cm-content").click();
    await page.keyboard.type("x");
    await page.keyboard.press("End");
    await text(".ending").toBe("Value 3 | Value 3");
    await text(".cm-content").toBe(assignment.program);
    expect([await page.getByLabel("Example").isVisible(), await outOfSight(".ending, .transport button")]).toEqual([
      false,
      [],
    ]);
  });
});

const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

describe.each(["light", "dark"])("in the %s theme, axe finds nothing serious", (colorScheme) => {
  const counter = "(define n 0)\n(define (f) (set! n (+ n 1)) (display n) (car n))\n(f)";
  test.each([
    [".picture", { program: counter, machines: "cesk,cs,deep", step: 30, written: 1 }],
    [".ending", { program: counter, machines: "cesk,cs", step: 999 }],
    [".quiz", { program: "(+ (future (add1 1)) 2)", machines: "futures,lambda-a", step: 3, quiz: 1 }],
    [".graph svg", { program: "(+ (future (add1 1)) 2)", tab: "graph" }],
    [".notices p", { program: "1", machines: "missing" }],
    [".theorems", { ...assignment, tab: "theorems" }],
  ])("round %s", async (selector, fields) => {
    await open(fields, { ...laptop, colorScheme });
    await page.locator(selector).first().waitFor();
    await page.evaluate(axe);
    const { violations } = await page.evaluate(() => axe.run());
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  });
});
