import { alphaEqual } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { parse, print } from "../src/index.js";

const failure = (text, options) => {
  try {
    parse(text, options);
  } catch (error) {
    return error;
  }
};

test.each([
  ["(lambda (x y) (x y))", "λx y.x y"],
  ["(λ (x) ((sigma (x) x) 1))", "\\x.(σx.x) 1"],
  ["(lambda (x) (set! x 1) x)", "λx.(σx.x) 1"],
  ["(lambda (^x) ^x)", "λx̂.^x"],
  ["(lambda (^y) ŷ)", "λŷ.y\u0302"],
  ["(dlet ((^p 1)) (dset! ^p (dupp ^p car)))", "dlet p̂ = 1 in set p̂ to dupp p̂ car"],
  ["(reset-at q (shift-at q f (reset (shift k f))))", "reset q in shift q as f in reset in shift as k in f"],
  ["(rec ((x 2 (record (X y))) (y x)) (select x X))", "rec x =[2] {X = y}, y =[?] x in x.X"],
  ["(handle car (raise (future (abort 1))))", "handle car (raise (future (abort 1)))"],
  ['\'(1 (a) "s" . #t)', '[1, [\'a], "s" | #t]'],
  ["(+ 1 2 3)", "+ (+ 1 2) 3"],
  ["(length '())", "length []"],
])("%s is %s", (scheme, paper) => {
  const term = parse(scheme, { syntax: "scheme" });
  expect(alphaEqual(term, parse(paper, { syntax: "paper" })), print(term)).toBe(true);
});

test("a library function is linked only if it is used", () => {
  expect(parse("(second '(1 2))").bindings.map(({ name }) => name)).toEqual(["cadr", "second"]);
  expect(parse("(list 1)").type).toBe("app");
});

test("every parameter of a function is bound in its body, even a dynamic one that is not last", () => {
  expect(print(parse("(lambda (^x y) ^x)"))).toBe("λv0.λy.dlet x̂ = v0 in x̂");
});

describe("errors", () => {
  test("give the file, line, column, cause and source line", () => {
    expect(failure("(define (f count)\n  (+ 1 cuont))\n(f 1)", { file: "a.scm" }).message).toBe(
      "a.scm:2:8: cuont is not bound; did you mean count?\n2 |   (+ 1 cuont))\n  |        ^",
    );
  });

  test.each([
    ["scheme", "(lenght '())", "1:2: lenght is not bound; did you mean length?"],
    ["scheme", "(+ 1 2))", "1:8: this ) closes nothing"],
    ["scheme", "(let ([x 1)) x)", "1:11: expected ] here"],
    ["scheme", '1 "abc', '1:3: this " is never closed'],
    ["scheme", "; nothing", "1:1: there is no program here"],
    ["scheme", "(if)", "1:1: expected (if test consequent alternative)"],
    ["scheme", "(let ((x)) x)", "1:7: expected a binding"],
    ["scheme", "(lambda (x x) x)", "1:12: x is bound twice"],
    ["scheme", "#lang racket (define x 1) (define x 2)", "1:35: x is defined twice"],
    ["scheme", "(let () (define x 1) (define x 2) x)", "1:30: x is defined twice"],
    ["scheme", "(lambda (x) (define y 1))", "1:23: a body must end with an expression"],
    ["scheme", "(+ (define y 1) 1)", "1:4: a definition is not an expression"],
    ["scheme", "(set! car 1)", "1:7: car is built in"],
    ["scheme", "(set! map 1)", "1:7: map is built in"],
    ["scheme", "(list if)", "1:7: if is a keyword"],
    ["scheme", "(record (X 1) (X 2))", "1:1: the field X is given twice"],
    ["scheme", "(read)", "1:2: read is outside lamstep's subset of Scheme: it has no input"],
    ["scheme", "(+ 1 2+5i)", "1:6: the number 2+5i is outside"],
    ["scheme", "(define-syntax m 1)", "it has no macros"],
    ["scheme", "(lambda (x [y 1]) x)", "1:12: an optional argument is outside"],
    ["scheme", "(lambda 1 1)", "1:9: expected a list of parameters"],
    ["scheme", "(dynamic-wind 1)", "1:2: dynamic-wind is outside"],
    ["scheme", "#\\abc", "1:1: there is no character #\\abc"],
    ["scheme", "(list ,1)", "1:7: a comma belongs inside a backquote"],
    ["scheme", "(memq 1 '() =)", "1:1: memq with 3 arguments is outside"],
    ["scheme", "(define (f) (define p (make-parameter 1)) (p))", "make-parameter inside a function is outside"],
    ["scheme", "(define p (make-parameter 1)) (list p)", "the parameter p as a value is outside"],
    ["paper", "λcount.+ cuont 1", "1:10: cuont is not bound; did you mean count?"],
    ["paper", "(λx.x", "1:1: this ( is never closed"],
    ["paper", "λ.x", "1:2: expected a name, but found ."],
    ["paper", "let x = 1", "1:10: expected in, but found the end of the program"],
    ["paper", "dlet p = 1 in p", "1:6: expected a dynamic variable, such as ^p"],
    ["paper", "σ1.x", "the target of sigma must be a variable"],
    ["paper", "σ(λx.x).1", "1:1: the target of sigma must be a variable"],
    [
      "json",
      '{"version": 1,\n "term": {"type": "app", "fn": {"type": "lamda"}, "arg": {"type": "nil"}}}',
      '2:32: /term/fn has the unknown type "lamda"; did you mean "lambda"?',
    ],
    ["json", '{"version": 1, "term": {"type": "lambda", "param": "x"}}', "/term must have required property 'body'"],
    [
      "json",
      '{"version": 1, "term": {"type": "record", "fields": [{"name": 1, "value": {}}]}}',
      "/term/fields/0/name must be string",
    ],
    ["json", '{"version": 1, "term": {"type": "nil", "__proto__": 1}}', '/term has the unknown property "__proto__"'],
    [
      "json",
      '{"version": 1, "term": {"type": "int", "value": 9007199254740993}}',
      "1:49: a JSON number this large is not exact",
    ],
    ["json", '{"version": 1, "term": {"type": "var", "name": "x"}}', "1:24: x is not bound"],
    ["json", '{"version": 3, "term": {}}', "/version must be 1 or 2"],
    ["json", '{"type": "nil"}', "must be wrapped in a document"],
    ["json", '{"version": 1, "version": 1}', '1:16: the key "version" is given twice'],
    ["json", '{"version": 1,}', "1:15: this is not JSON: expected a string"],
  ])("%s: %s", (syntax, text, message) => {
    expect(failure(text, { syntax })).toMatchObject({
      name: "ProgramError",
      status: "invalid",
      message: expect.stringContaining(message),
    });
  });
});
