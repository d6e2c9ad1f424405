import { describe, expect, test } from "vitest";
import { at, open, page, pick, text, type } from "./page.js";

const assignment = { program: "(λx.add1 ((σx.x) 2)) 1", machines: "cesk,cs" };

test("opens on an example that is already running on two machines", async () => {
  await open();
  await text(".column h2").toBe("CESK | CS");
  await text(".column:last-child .control").toContain("(define a (make-counter))");
  await text(".column:first-child .count").not.toBe("0 steps");
  await text(".maps").toContain("✓ holds herecesk → cs, by R");
});

describe("stepping", () => {
  test("by keyboard, with the redex, the change and the rule", async () => {
    await open(assignment);
    await at(0);
    await page.keyboard.press("n");
    await at(5);
    await text(".fired strong").toBe("beta | beta");
    expect((await page.locator(".column:last-child mark").allTextContents()).join("")).toBe("⟦(σ@0.@0) 2⟧");
    await text(".column:last-child .fired").toContain("Put the argument in a new location");
    await text(".column:last-child ins").toContain("1");
    await page.keyboard.press("ArrowLeft");
    await at(4);
    await page.keyboard.press("End");
    await text(".ending").toBe("Value 3 | Value 3");
    await page.keyboard.press("Home");
    await at(0);
    await page.keyboard.press("b");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    await text(".fired strong").toBe("assign | assign");
    await page.keyboard.press(" ");
    await text(".ending").toBe("Value 3 | Value 3");
  });

  test("the address reopens the same view", async () => {
    await open({ ...assignment, machines: "cs,mc,lambda-sigma" });
    await at(0);
    await page.getByLabel("Position in the run").fill("2");
    await expect.poll(() => page.url()).toContain("step=2");
    await at(2);
    const before = await page.locator("main").innerText();
    await page.reload();
    await text(".maps").toContain("midway in a step");
    expect(await page.locator("main").innerText()).toBe(before);
  });

  test("a machine says why it cannot take the program, and unrelated ones are not aligned", async () => {
    await open(assignment);
    await page.getByRole("checkbox", { name: "deep", exact: true }).check();
    await text(".refusal").toContain("deep has no assignment");
    await type("(add1 1)");
    await text(".maps").toContain("no map between cesk/cs and deep");
  });
});

test("the editor shows an error in place, and Back undoes picking an example", async () => {
  await open(assignment);
  await type("(define (f count)\n  (+ 1 count)))");
  await text(".cm-lintRange-error").toBe(")");
  await text("aside .problem").toContain("Line 2, column 15");
  await type("(define (f count)\n  (+ 1 cuont))");
  await text(".cm-lintRange-warning").toBe("cuont");
  await text(".warning").toContain("Line 2, column 8: cuont is not bound; did you mean count?");
  await text(".tok-keyword").toBe("define");
  await page.getByLabel("Example").selectOption("twice.scm");
  await text(".column h2").toBe("DC | DB+DC");
  await page.goBack();
  await text(".cm-content").toContain("cuont");
});

test("every example in the gallery runs to its end, with no map broken", async () => {
  await open(assignment);
  const files = await page
    .locator("#example optgroup option")
    .evaluateAll((options) => options.map(({ value }) => value));
  expect(files.length).toBeGreaterThan(25);
  for (const file of files) {
    await pick(file);
    await expect
      .poll(
        async () => {
          await page.getByLabel("To the end").click();
          return (await page.locator(".ending").count()) === (await page.locator(".column").count());
        },
        { message: file },
      )
      .toBe(true);
    expect(await page.locator(".broken, main .problem").count(), file).toBe(0);
  }
});

test.each([
  ["lambda-a,lambda-rec", "(letrec ((xs (cons 0 xs))) xs)", 4, "dummy for xs"],
  ["deep,shallow", "(dlet ((^x 1) (^x 2)) ^x)", 2, "x̂ = 2"],
  ["futures,deep", "(+ (future (add1 1)) 2)", 2, "p1: mandatory"],
])("draws a picture on %s", async (machines, program, step, label) => {
  await open({ machines, program, step });
  await text(".picture svg").toContain(label);
});

test("clicking in the reduction graph picks the next step", async () => {
  await open({ program: "(+ (future (add1 1)) 2)", machines: "futures,deep", tab: "graph", choices: "0" });
  await text(".options strong").toBe("delta | fork");
  await page.locator(".graph [role=button]", { hasText: "∥" }).first().click();
  await text("[aria-label='The current state'] .key").toBe("p1 | rest");
  await expect.poll(() => page.url()).toContain("choices=0,1");
});

test("the theorems tab runs statements, and opens a witness in the stepper", async () => {
  await open({ ...assignment, tab: "theorems" });
  await page.getByText("Run on this program").click();
  await text(".outcome").toContain("Holds 1 program decided");
  await page.getByText("Run on generated programs").click();
  await text(".outcome").toMatch(/Holds \d{3} programs decided/);
  await page.getByLabel("Statement").selectOption("felleisen-friedman/theorem-4.2");
  await page.getByText("Run its witness").click();
  await page.getByText("Open it in the stepper").click();
  await text(".column h2").toContain("λσ");
  await text(".cm-content").toContain("(λf.f (f 2))");
});

describe("long runs", () => {
  test("a link to a loop leaves the page alive", async () => {
    await open({ program: "(λx.x x) (λx.x x)", machines: "cesk,lambda-sigma", step: 999_999_999 });
    await text(".position").toContain("so far");
    await type("(add1 41)");
    await text(".position").toMatch(/^0 of \d$/);
    await page.getByLabel("To the end").click();
    await text(".ending").toBe("Value 42 | Value 42");
  });

  test("any of a million steps can be reached, in any order", async () => {
    await open({
      program: "(define i 0) (let loop () (if (< i 35000) (begin (set! i (+ i 1)) (loop)) i))",
      machines: "cesk,cs",
    });
    await expect.poll(() => page.locator(".position").textContent(), { timeout: 90_000 }).toMatch(/of 1,0\d\d,\d{3}$/);
    for (const position of [900_000, 17, 500_001, 500_000]) {
      await page.getByLabel("Position in the run").fill(String(position));
      await text(".column:first-child .count").toBe(`${position.toLocaleString("en")} steps`);
    }
    await page.getByText("Check now").click();
    await text(".maps").toContain("holds here");
  });
});

test("a program's names and strings stay text", async () => {
  const hostile = "</script><img src=x onerror=alert(1)>";
  await open({ program: `((lambda (|${hostile}|) |${hostile}|) "${hostile}")`, machines: "cesk,lambda-rec", step: 99 });
  await text(".ending").toContain(hostile);
  expect(await page.locator("img").count()).toBe(0);
});

test.each(["steps", "graph", "theorems"])("at 400 px the %s tab fits, and every control has a name", async (tab) => {
  await open(
    { program: "(+ (future (add1 1)) 2)", machines: "cesk,futures,lambda-a,deep", step: 3, tab },
    { viewport: { width: 400, height: 800 } },
  );
  await page.locator({ steps: ".components", graph: ".graph", theorems: ".theorems" }[tab]).first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(400);
  const unnamed = await page
    .locator("button, input, select, svg")
    .evaluateAll((all) =>
      all
        .filter((e) => !(e.getAttribute("aria-label") || e.labels?.length || (e.tagName === "BUTTON" && e.textContent)))
        .map((e) => e.outerHTML),
    );
  expect(unnamed).toEqual([]);
});
