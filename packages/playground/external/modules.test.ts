import { readFileSync } from "node:fs";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { play } from "./browser.js";
import { at, open, page, text, type } from "./page.js";
import { project } from "./project.js";

const { folder, write, remove } = project();
let server;
afterEach(() => server?.stop());
afterAll(remove);

async function playWith(modules, fields) {
  server = await play(modules, folder);
  await open(fields, { address: server.address, reducedMotion: "reduce" });
}

const tab = (name) => page.getByRole("tab", { name }).click();
const toTheEnd = () => page.getByLabel("To the end").click();

/** A module whose machine is `quick` but for some parts. */
const variant = (parts, rest = "") =>
  `import { quick } from "./seven.mjs";\nexport * from "./forms.mjs";\nexport default { ...quick, id: "mine", ${parts} };\n${rest}`;

describe("a module", () => {
  test("of rules runs in the page", async () => {
    write("letcc.mjs", readFileSync(new URL("../../../docs/examples/letcc.mjs", import.meta.url)));
    await playWith(["./letcc.mjs"]);
    await text(".column h2").toBe("cek | ck");
    await text(".maps").toContain("✓ holds herecek → ck");
    await type("(+ 1 (letcc k (+ 20 (k 2))))");
    await text(".column:last-child .control").toContain("letcc k (+ 20");
    await toTheEnd();
    await text(".ending").toBe("Value 3 | Value 3");
    await text(".column:last-child .continuation dd").toBe("stop");
    await text(".maps").toContain("✓ holds here");
  });

  test("opens on its machines and its first example, aligned by its correspondence", async () => {
    await playWith(["./seven.mjs"]);
    await text(".column h2").toBe("quick | slow");
    await text(".cm-content").toBe("(triple (seven x (+ x x)))");
    await text(".maps").toContain("✓ holds herequick → slow, by doubling");
    await toTheEnd();
    await text(".ending").toBe("Value 42 | Value 42");
    await text(".column .count").toBe("4 steps | 8 steps");
    await page.getByRole("button", { name: "Rules" }).first().click();
    await text("dialog").toMatch(/M ::= x[^]*Substitute seven/);
    await page.keyboard.press("Escape");
    expect(await page.getByLabel("As written").isDisabled()).toBe(true);
    await page.getByText("cesk", { exact: true }).click();
    await text(".refusal").toContain("cesk has no form seven");
    await page.getByLabel("Example").selectOption({ label: "<b>Plain</b>" });
    await text(".cm-content").toBe("(add1 1)");
    await text(".column h2").toBe("quick | slow | CESK");
  });

  test("has a graph, and statements whose counterexamples open in the stepper", async () => {
    await playWith(["./seven.mjs"]);
    await tab("Reduction graph");
    await page.getByRole("group", { name: "The steps from here" }).getByRole("button", { name: "seven" }).click();
    await text(".component code").toContain("+ 7");
    await tab("Theorems");
    expect(await page.getByLabel("Statement").inputValue()).toBe("seven.mjs#doubling");
    await page.getByRole("button", { name: "Run on generated programs" }).click();
    await text(".outcome").toContain("✓ Holds");
    await page.getByLabel("Statement").selectOption("seven.mjs#brief");
    await text(".theorems").toContain("No program takes");
    await page.getByRole("button", { name: "Run on generated programs" }).click();
    await text(".outcome").toContain("✗ Failed");
    await page.getByRole("button", { name: "Open it in the stepper" }).click();
    await text(".column .next").toBe("Next: seven");
  });

  test("can be named with the id of a machine or of a statement", async () => {
    await playWith(["./seven.mjs#slow"]);
    await text(".column h2").toBe("slow");
    await page.context().close();
    server.stop();
    await playWith(["./seven.mjs#brief"]);
    await text(".theorems").toContain("No program takes");
  });

  test("shares the page with another, and has a generated program", async () => {
    write("twin.mjs", variant('id: "cs"'));
    write("other.mjs", variant(""));
    await playWith(["./twin.mjs", "./other.mjs"]);
    await text(".column h2").toBe("cs of twin.mjs | mine");
    await text(".cm-content").toContain("(seven ");
    await toTheEnd();
    await text(".ending").toMatch(/^(Value \S+) \| \1$/);
    await expect.poll(() => page.url()).toContain("machines=twin.mjs%23cs,mine");
  });

  test("is read again on a reload, and its errors are shown without losing the view", async () => {
    write("edited.mjs", variant('title: "Before"'));
    await playWith(["./edited.mjs"], { machines: "mine", program: "(seven x x)", step: 1 });
    await text(".column h2").toBe("Before");
    for (const [edit, message] of [
      [variant("", "null.x;"), /TypeError.*\(at edited\.mjs:4\)/],
      [variant("", "let let;"), /\.\/edited\.mjs:4:5: SyntaxError/],
      [variant("", 'import "node:fs";'), /"node:fs" is a part of Node/],
      [variant("", 'import { nope } from "lamstep/core";'), /lamstep\/core\.js.*nope/],
      [variant("view: 1"), /mine: view must be a function/],
      [variant("", "for (;;);"), /edited\.mjs may be in a loop/],
    ]) {
      write("edited.mjs", edit);
      await page.reload();
      await text(".notices").toMatch(new RegExp(`edited\\.mjs could not be loaded.*${message.source}`));
      await text(".cm-content").toBe("(seven x x)");
    }
    write("edited.mjs", variant('title: "After"'));
    await page.reload();
    await text(".column h2").toBe("After");
    await at(1);
    await text(".notices").toBe("");
    // The graph has a worker of its own, which must get the code that the page has.
    write("edited.mjs", "throw 1");
    await tab("Reduction graph");
    await text(".options strong").toBe("seven");
  });
});

describe("the page outlasts a machine", () => {
  const onSeven = (act) => `step(s) { if (s.focus.type === "form") ${act}; return quick.step(s); }`;
  const fields = { machines: "mine", program: "((lambda (y) (seven x y)) 1)" };

  test("that throws, and shows the state in which it did", async () => {
    write("throws.mjs", variant(onSeven("s.no.such")));
    await playWith(["./throws.mjs"], fields);
    await toTheEnd();
    await text(".ending").toMatch(/^Error mine: step threw TypeError.*\(at throws\.mjs:3\)$/);
    await text(".component code").toContain("seven");
    await type("(add1 1)");
    await text(".position").toBe("0 of 1");
    await text(".fault").toBe("");
  });

  test("that never returns from loading, once it is not shown", async () => {
    write("hangs.mjs", variant("load() { for (;;); }"));
    await playWith(["./hangs.mjs"], { machines: "mine,db", program: "1" });
    await text("main").toContain("hangs.mjs may be in a loop");
    await page.getByLabel("mine", { exact: true }).click();
    await text(".ending").toBe("Value 1");
  });

  test("that never returns from a step", async () => {
    write("loops.mjs", variant(onSeven("for (;;)")));
    await playWith(["./loops.mjs"], fields);
    await text("main").toContain("loops.mjs may be in a loop");
    await type("(add1 1)");
    await toTheEnd();
    await text(".ending").toBe("Value 2");
  });
});

describe("a link", () => {
  test("to a module's machine says in a plain playground what is missing, and loses nothing", async () => {
    await open({ machines: "quick,cs", program: "(seven x x)", tab: "theorems", statement: "seven.mjs#brief" });
    await text(".notices").toContain("the machine quick and the statement seven.mjs#brief, which are missing");
    await text(".cm-content").toBe("(seven x x)");
    await tab("Side by side");
    await expect.poll(() => page.url()).toMatch(/machines=quick,cs&step=0&program=%28seven\+x\+x%29$/);
  });

  test("loads no code, whatever it names", async () => {
    write("unasked.mjs", "throw new Error('loaded')");
    server = await play(["./seven.mjs"], folder);
    const name = "./unasked.mjs";
    const modules = JSON.stringify([{ name, ids: [], address: "/unasked.mjs" }]);
    const fields = { machines: `${name},<img src=x>`, module: name, modules, "lamstep-modules": modules, program: "1" };
    await open(fields, { address: server.address });
    const requests = [];
    page.context().on("request", (request) => requests.push(new URL(request.url()).pathname));
    await page.goto(`${server.address}?${new URLSearchParams(fields)}#${new URLSearchParams(fields)}`);
    await text(".notices").toContain("the machine ./unasked.mjs and the machine <img src=x>, which are missing");
    await text(".column h2").toBe("CESK | CS");
    const code = requests.filter((path) => !/^\/(assets\/|lamstep\/|$)/.test(path));
    expect(code.map((path) => path.replace(/.*\//, "")).sort()).toEqual(["forms.mjs", "seven.mjs"]);
  });
});
