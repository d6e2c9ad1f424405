import { programs, programWith } from "@lamstep/simulation";
import { alphaEqual, defineForm, freeVariables, lower, substitute, variable, writeValue } from "@lamstep/terms";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, print } from "../src/index.js";

const letcc = defineForm("(letcc k M)", { binds: { k: "M" } });
const forms = [
  letcc,
  defineForm("(case M x N y P)", { binds: { x: "N", y: "P" } }),
  defineForm("(fix2 f g M N)", { binds: { f: ["M", "N"], g: ["M", "N"] } }),
  defineForm("(prompt q M)", { names: ["q"] }),
  defineForm("(halt)"),
  // These have the names of a keyword of each kind, a primitive, and a variable that the generator uses.
  defineForm("(abort M)"),
  defineForm("(let x M N)", { binds: { x: "N" } }),
  defineForm("(+ M N)"),
  defineForm("(k M)"),
  defineForm("(y)"),
  defineForm("(∅)"),
];
const read = (text, syntax = "scheme") => parse(text, { syntax, forms, open: true });

test.each(["scheme", "paper", "json"])("generated programs read back from %s", (syntax) => {
  fc.assert(
    fc.property(
      programs((dice) => programWith(dice, forms)),
      (term) => alphaEqual(parse(print(term, { syntax, width: 40, forms }), { syntax, forms }), term),
    ),
    { seed: 1, numRuns: 150 },
  );
});

test("each notation writes a form as it was declared", () => {
  const term = read("(letcc c (c (prompt p (halt))))");
  expect(print(term, { syntax: "scheme" })).toBe("(letcc c (c (prompt p halt)))");
  expect(print(term)).toBe("letcc c (c (prompt p halt))");
  expect(print(term, { syntax: "latex" })).toContain("\\mathbf{letcc}");
  expect(JSON.parse(print(read("(letcc c c)"), { syntax: "json" }))).toEqual({
    version: 2,
    term: { type: "form", name: "letcc", parts: [{ type: "scope", param: "c", body: { type: "var", name: "c" } }] },
  });
  expect(JSON.stringify(term)).not.toContain("declaration");
  expect(print(structuredClone(term))).toBe(print(term));
});

test("a form that is cut short still prints", () => {
  const term = read("(case (prompt p (f 1)) a (f a) b (f b))");
  for (let budget = 1; budget < 8; budget++) expect(print(term, { budget })).toMatch(/^case .*…/);
});

describe("binding", () => {
  test("a variable is bound only where the declaration says", () => {
    expect(freeVariables(read("(case a a (a b) b (b c))")).sort()).toEqual(["a", "b", "c"]);
    expect(freeVariables(read("(case 0 a a b b)"))).toEqual([]);
    expect(freeVariables(read("(prompt p 0)"))).toEqual([]);
  });

  test.each([
    ["(letcc c (z c))", "(letcc d (c d))"],
    ["(letcc z z)", "(letcc z z)"],
    ["(case z c z z z)", "(case c a c b b)"],
    ["(fix2 c g (z c g) (g c))", "(fix2 a b (c a b) (b a))"],
  ])("substituting c for z in %s gives %s", (before, after) => {
    const result = substitute(read(before), "z", variable("c"));
    expect(alphaEqual(result, read(after))).toBe(true);
    expect(alphaEqual(read(print(result, { syntax: "scheme" })), read(after))).toBe(true);
  });

  test("plain names and the form itself are not renamed", () => {
    expect(alphaEqual(read("(prompt p 0)"), read("(prompt q 0)"))).toBe(false);
    expect(alphaEqual(read("(abort 0)"), read("(k 0)"))).toBe(false);
  });

  test("make and match go by the names of the parts", () => {
    const term = letcc.make({ k: "c", M: variable("c") });
    expect(letcc.match(term)).toEqual({ k: "c", M: variable("c") });
    expect(letcc.match(read("(abort 0)"))).toBeUndefined();
    expect(() => letcc.make({ k: "c" })).toThrow("M must be a term");
  });
});

test("in an answer a form is data, unless it binds or is declared a procedure", () => {
  expect(writeValue(read("(prompt p (abort 1))"))).toBe("(prompt p (abort 1))");
  expect(writeValue(read("(letcc c 1)"))).toBe("#<procedure>");
  expect(writeValue(defineForm("(cont)", { procedure: true }).make({}))).toBe("#<procedure>");
});

describe("errors", () => {
  const json = (term) => JSON.stringify({ version: 2, term });
  const one = { type: "int", value: 1 };
  test.each([
    ["(letcc c)", "scheme", "1:1: expected (letcc k M)"],
    ["(letcc 1 2)", "scheme", "1:8: expected a name"],
    ["(f letcc)", "scheme", "letcc is a keyword"],
    ["(#%form nope 1)", "scheme", "the form nope is not declared"],
    ["letcc 1 2", "paper", "1:7: expected letcc k M, but found 1"],
    ["f letcc c c", "paper", "here letcc needs brackets"],
    [json({ type: "form", name: "letc", parts: [] }), "json", 'the form "letc" is not declared; did you mean "letcc"?'],
    [json({ type: "form", name: "letcc", parts: [one] }), "json", "M must be inside 1 scopes"],
    [json({ type: "scope", param: "x", body: one }), "json", "must be a part of a form"],
  ])("%s", (text, syntax, message) => expect(() => read(text, syntax)).toThrow(message));

  test("a node that nobody declared is named", () => {
    const stray = { type: "letcc", param: "k", body: one };
    for (const act of [() => print(stray), () => substitute(stray, "x", one)])
      expect(act).toThrow("there is no form letcc");
    expect(() => print(JSON.parse(JSON.stringify(read("(halt)"))))).toThrow("the form halt is not declared");
  });

  test("a machine refuses a form by name", () => {
    const language = { machine: "m", forms: [], declared: [letcc], passes: [] };
    expect(() => lower(read("(letcc c (halt))"), language)).toThrow("1:10: m has no form halt");
  });

  test.each([
    ["letcc k M", {}, "expected a name and the names of its parts"],
    ["(f M M)", {}, "two parts are called M"],
    ["(f M ...)", {}, "a fixed number of parts"],
    ["(f x M)", { binds: { x: "N" } }, "it has no part N"],
    ["(f x y)", { binds: { x: "y", y: "x" } }, "x must be bound in one or more parts that are terms"],
  ])("the declaration %s", (usage, options, message) => expect(() => defineForm(usage, options)).toThrow(message));
});

test.each([
  "begin",
  "define",
  "require",
  "import",
  "make-parameter",
  "set!",
  "call/cc",
  "define-syntax",
  "module",
  "list",
])("a form called %s is that form wherever it stands", (name) => {
  const own = defineForm(`(${name} M N)`);
  const text = `(${name} 1 2)`;
  expect(own.match(parse(text, { forms: [own] }))).toBeDefined();
  expect(own.match(parse(`(lambda (x) ${text})`, { forms: [own] }).body)).toBeDefined();
});

test("a misspelt option is an error", () => {
  expect(() => defineForm("(letcc k M)", { bind: { k: "M" } })).toThrow("there is no option bind");
});
