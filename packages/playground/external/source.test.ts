import { describe, expect, test } from "vitest";
import { at, open, page, text, type } from "./page.js";

const pow = "(define (pow b n)\n  (if (zero? n)\n      1\n      (* b (pow b (- n 1)))))\n(pow 2 3)";
const written = { program: pow, machines: "deep,cs", written: 1 };
const site = (machine) =>
  expect.poll(async () => (await page.locator(`.site[data-machine=${machine}]`).allTextContents()).join(""));
const control = (n) =>
  expect.poll(async () => (await page.locator(".column .control dd").nth(n).innerText()).replace(/\s+/g, " "));
const clickLine = (n) =>
  page
    .locator(".cm-lineNumbers .cm-gutterElement", { hasText: new RegExp(`^${n}$`) })
    .last()
    .click();

describe("as written", () => {
  test("is one key away from the exact state", async () => {
    await open({ ...written, machines: "deep", step: 15 });
    await control(0).toBe("(* 2 ⟦(pow 2 2)⟧)");
    await page.keyboard.press("w");
    await control(0).toContain("λv.");
    await at(15);
    await page.keyboard.press("w");
    await control(0).toBe("(* 2 ⟦(pow 2 2)⟧)");
  });

  test("steps over what only serves an encoding, both ways, and counts it", async () => {
    await open({ ...written, machines: "deep", step: 7 });
    await control(0).toContain("⟦(if #f");
    await page.keyboard.press("ArrowRight");
    await control(0).toBe("(* 2 (pow 2 ⟦(- 3 1)⟧))");
    await text(".fired").toContain("Last step: if +6 not shown");
    await page.keyboard.press("ArrowLeft");
    await at(7);
  });

  test("is what an example in Scheme opens in, and a link that does not ask for it is exact", async () => {
    await open({ program: pow, machines: "deep", step: 15 });
    await control(0).toContain("λv.");
    await page.getByLabel("Example").selectOption("twice.scm");
    await control(0).toContain("(shift f (f (f 2)))");
    await page.getByLabel("Example").selectOption("assignment.lam");
    await expect.poll(() => page.getByLabel("As written").isDisabled()).toBe(true);
  });
});

describe("the editor", () => {
  test.each([1, 0])("marks what each column is working on, with written=%i", async (isWritten) => {
    await open({ ...written, written: isWritten, step: 6 });
    await site("deep").toBe("(zero? n)");
    await site("cs").toBe("(zero? n)");
    await page.keyboard.press("End");
    await text(".ending").toBe("Value 8 | Value 8");
  });

  test("marks the redex of a program in the papers' notation", async () => {
    await open({ program: "add1 ((λx.sub1 x) 2)", machines: "cs" });
    await site("cs").toBe("(λx.sub1 x) 2");
  });

  test("marks where a run is stuck, and for the library the user's call", async () => {
    await open({ program: "(define (f xs)\n  (+ 1 (car xs)))\n(f 5)", machines: "cesk,deep", step: 999 });
    await text(".site.stuck[data-machine=deep]").toContain("car xs");
    await site("cesk").toBe("(car xs)");
    await type("(+ 1 (length 5))");
    await at(0);
    await page.getByLabel("To the end").click();
    await site("deep").toBe("(length 5)");
  });

  test("runs to a line whose number is clicked, and says so if there is no such step", async () => {
    await open({ ...written, program: `${pow}\n; the end`, machines: "deep" });
    await at(0);
    await clickLine(4);
    await control(0).toBe("(* 2 (pow 2 ⟦(- 3 1)⟧))");
    await clickLine(2);
    await control(0).toContain("(* 2 (if ⟦(zero? 2)⟧");
    await clickLine(6);
    await text(".notice").toBe("No step was found on line 6.");
  });
});

test("a column shows what has been printed up to its step, as text", async () => {
  await open({ program: "(begin (display '<b>) (display 2) 3)", machines: "cs,deep", step: 999 });
  await text(".output").toBe("<b>2 | <b>2");
  await page.getByLabel("Position in the run").fill("1");
  await text(".output").toBe("<b> | <b>");
  await page.getByLabel("To the start").click();
  await text(".output").toBe(" | ");
});

test("a warning has its place, and a column says what it encodes", async () => {
  await open({ program: "(define (f a b) a)\n(define n 0)\n(reset (set! n 1) (f n))", machines: "db-dc" });
  await text(".warning").toContain("Line 3, column 19");
  await page.locator(".cm-lintRange-warning").waitFor();
  await text(".encodings").toContain("assignment, by a store");
});
