import { alphaEqual, formatVersion, freeVariables, subterms } from "@lamstep/terms";
import { findInCode, isLiteralData, rewriteCode, setWatcher } from "@lamstep/terms/internal";
import { afterEach, describe, expect, test } from "vitest";
import { parse, print } from "../src/index.js";

const inJson = (text) => parse(`{"version": 1, "term": {"type": "string", "value": "${text}"}}`).value;

describe("JSON", () => {
  test.each([
    ["\\n\u0303", "\n\u0303"],
    ["\\t\u0307", "\t\u0307"],
    ["\\u006e\u0301", "n\u0301"],
    ["e\\u0301", "e\u0301"],
    ["\\\\n\u0303", "\\ñ"],
  ])("an escape joins with no accent: %j", (text, value) => expect(inJson(text)).toBe(value));

  test.each(["[", '{"a":', '[{"a":'])("endless %s is refused as nesting", (open) => {
    expect(() => parse(open.repeat(40_000), { syntax: "json" })).toThrow("nesting is past the limit");
  });

  test("bindings nest to the limit, though each takes three levels", () => {
    const [open, close] = ['{"type":"record","fields":[{"name":"a","value":', "}]}"];
    const nested = (n) =>
      `{"version":1,"term":${open.repeat(n)}{"type":"prim","name":"+","args":[]}${close.repeat(n)}}`;
    expect(parse(nested(9999)).type).toBe("record");
    expect(() => parse(nested(10_000))).toThrow("nesting is past the limit");
  });
});

describe("literal data", () => {
  test.each([
    ["'(1 (a 2) . 3)", "scheme", true],
    ["[1, ['a, 2] | 3]", "paper", true],
    ["[1, [x]]", "paper", false],
    ["[1 | x]", "paper", false],
  ])("%s", (text, syntax, isData) => {
    const term = parse(text, { syntax, open: true });
    expect([isLiteralData(term), freeVariables(term)]).toEqual([isData, isData ? [] : ["x"]]);
  });

  test("is passed over by the walks of code, and by no other", () => {
    const term = parse("(car '(1 2))");
    const isInt = ({ type }) => type === "int";
    expect(findInCode(term, isInt)).toBeUndefined();
    expect(rewriteCode(term, (node) => (isInt(node) ? term : node))).toBe(term);
    expect([...subterms(term)].filter(isInt)).toHaveLength(2);
  });

  test("still decides the version of the format", () => {
    expect(["'(1 (2))", "'(1 (2.5))"].map((text) => formatVersion(parse(text)))).toEqual([1, 2]);
  });
});

test.each(["scheme", "paper", "json"])("a begin of 12,000 is read back from %s", (syntax) => {
  const term = parse(`(lambda (x) ${"1 (set! x 2) ".repeat(6000)}x)`);
  expect(alphaEqual(parse(print(term, { syntax }), { syntax }), term)).toBe(true);
});

describe("a watcher can stop the reading of", () => {
  afterEach(() => setWatcher(undefined));

  test.each([
    ["scheme", `(${"1 ".repeat(5000)}`],
    ["paper", `[${"1,".repeat(5000)}`],
    ["json", `[${"1,".repeat(5000)}`],
  ])("%s", (syntax, text) => {
    setWatcher(() => {
      throw new Error("enough");
    });
    expect(() => parse(text, { syntax })).toThrow("enough");
  });
});
