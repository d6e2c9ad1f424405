// Everyday Scheme through the command line. Each machine runs the programs with reference values in its own package.
import { describe, expect, test } from "vitest";
import { casesIn } from "../../../tools/testing/reference.js";
import { main } from "../src/index.js";
import { expectValid, lamstep } from "./lamstep.js";

const fixture = (name) => casesIn(new URL(`fixtures/${name}.jsonl`, import.meta.url));

async function result(source, flags = [], file = "case.scm") {
  const { lines, err, status } = await lamstep(["run", "--json", ...flags, file], { files: { [file]: source } });
  expectValid("result", lines[0]);
  return { ...lines[0], err, exit: status };
}

const place = ({ position }) => `${position.line}:${position.column}`;

describe("an input that is easy to misread gives the host's value, or names the cause", () => {
  const cases = fixture("misreads").flatMap((row) => row.machines.map((machine) => ({ ...row, machine })));
  test.each(cases)("$id on $machine", async ({ source, extension = ".scm", machine, value, names }) => {
    const got = await result(source, ["-m", machine], `case${extension}`);
    if (names !== undefined && JSON.stringify([got.reason, got.warnings]).includes(names)) return;
    expect(got).toMatchObject({ status: "value", value: value ?? "a named cause" });
  });

  test.each([
    ['#!/usr/bin/env guile\n!#\n"\\x41;"', '"A;"'],
    ['(use-modules (srfi srfi-1)) (string-length "\\U01F600\\x41;")', "3"],
    ['"\\x41;"', '"A"'],
    ["#lang racket\n'|a\\n|", "|a\\\\n|"],
    ["#!fold-case 'A #!no-fold-case 'B", "B"],
    ['(list (string-length "\\n\u0303") (string-length "n\u0303") #\\n\u0303)', "(2 1 #\\ñ)"],
    ["#lang planet neil/sicp\n(inc 1)", "2"],
    ["#lang racket\n(define (f) 3)\n(touch (future f))", "3"],
    ["(list 1d2 #e1e2 '|1e2|)", "(100.0 100 |1e2|)"],
    ["(import (scheme base) (only (srfi 1) fold)) (require racket/list) 1", "1"],
  ])("%j is %s, with no warning", async (source, value) => {
    expect(await result(source)).toMatchObject({ value, err: "" });
  });

  test.each([
    ["'#:k", "#:k is read as a symbol here, but in Scheme it is a keyword"],
    ["'+i", "+i is read as a symbol"],
    ["#!chezscheme 1", "#!chezscheme is not a directive"],
    ["#lang typed/racket\n1", "#lang typed/racket is not a language"],
    ["(import (prefix (scheme base) s:)) 1", "this prefix renames"],
    ["(use-modules ((srfi srfi-1) #:select ((last . first)))) 1", "this use-modules renames"],
    ["(require racket/stream) 1", "does not load racket/stream"],
    ["(define a 1) (list a'b)", "the ' after a quotes what follows"],
    ["#lang racket\n(reset (call/cc (lambda (k) 1)))", "in Racket it stops there"],
  ])("%j has a value and a located warning", async (source, text) => {
    const got = await result(source);
    expect(got).toMatchObject({ status: "value", warnings: [{ reason: expect.stringContaining(text), position: {} }] });
    expect(got.err).toContain(`case.scm:${place(got.warnings[0])}: warning: ${got.warnings[0].reason}\n`);
  });

  test.each(["define-syntax", "read", "match", "define-datatype", "dynamic-wind", "shift0"])(
    "%s is refused by name",
    async (name) => {
      const reason = expect.stringContaining(`1:2: ${name} is outside lamstep's subset of Scheme: it has no`);
      expect(await result(`(${name} x [(a . b) 1])`)).toMatchObject({ status: "invalid", reason, exit: 2 });
    },
  );
});

describe("with no extension, the notation is the one that parses", () => {
  test.each([
    ["(λx.x) y", "(λx.x) y"],
    ["(\\x->x) y", "(λx.x) y"],
    ["λf x → f x'", "λf.λx.f x′"],
    ["λlist->string s.s", "λlist->string.λs.s"],
    ["(lambda x. x) y", "(λx.x) y"],
    ["(lambda x x)", "λx.x"],
    ["(f 1.5)", "f 1.5"],
  ])("%s", async (source, term) => {
    expect((await lamstep(["convert", "--open", "--to", "paper", "-e", source])).out).toBe(`${term}\n`);
  });

  test("and if neither does, both complaints are given", async () => {
    const { err, status } = await lamstep(["run", "-e", "(λx.y) 1"]);
    expect(status).toBe(2);
    expect(err).toContain("as Scheme it fails too at 1:2: λx.y is not bound");
    expect(err).toContain("1:5: y is not bound");
  });
});

describe("a wrong number of arguments", () => {
  test.each([
    ["(define (add a b) (+ a b))\n((add 1) 2)", "3", "2:2", "add takes 2 arguments, but is given 1"],
    ["(define (k a) (lambda (b) a))\n(k 1 2)", "1", "2:1", "k takes 1 argument, but is given 2"],
    ["(define (f) 1)\n(f 2)", "1", "2:1", "f takes 0 arguments, but is given 1"],
    ["(define (add a b) a)\n(length (map add '(1)))", "1", "1:1", "add takes 2 arguments, but is called with 1"],
    ["(procedure? (cons 1))", "#t", "1:13", "cons takes 2 arguments, but is given 1"],
  ])("%j is curried with a warning, and stuck under --exact-arity", async (source, value, at, reason) => {
    const curried = await result(source);
    expect(curried).toMatchObject({ value, warnings: [{ reason: expect.stringContaining(reason) }] });
    expect(place(curried.warnings[0])).toBe(at);
    expect(await result(source, ["--exact-arity"])).toMatchObject({
      status: "stuck",
      reason: reason.replace("called with", "given"),
    });
  });

  test("that only the run shows is stuck under --exact-arity, and right calls are not", async () => {
    const source = (n) => `(define (go f) (f 1)) (define fs (list add1 cons)) (go (list-ref fs ${n}))`;
    expect(await result(source(0), ["--exact-arity"])).toMatchObject({ value: "2", err: "" });
    expect(await result(source(1), ["--exact-arity"])).toMatchObject({ status: "stuck", err: "" });
  });

  test.each([
    ["(define (f) 0) (define (f x) x) (f 1)", "1"],
    ["(reset (begin (shift k (k)) (call/cc (lambda (k) (k))) 1))", "1"],
    ["(monitor (lambda (resumable v) v) (signal #t 1))", "1"],
    ["(list (monitor list (signal #t 1)) (handle - (raise 2)))", "((#t 1) -2)"],
    ["(dlet ((^p 1)) (dupp ^p (lambda xs xs)))", "(1)"],
  ])("is not suspected of %s", async (source, value) => {
    expect(await result(source, ["--exact-arity"])).toMatchObject({ value, err: "" });
  });

  test("stays curried in a function that shares a call with one that has a rest argument", async () => {
    const source = "(define (go f) (f 1)) (define (add a b) (+ a b)) (list (go (lambda xs xs)) ((go add) 2))";
    expect((await result(source)).value).toBe("((1) 3)");
  });
});

describe("a fault inside the library is reported at the call that led to it", () => {
  test.each(["cesk", "cs", "deep", "db-dc", "lambda-a"])("on %s", async (machine) => {
    const source = "(define (size x) (length x))\n(size '(1))\n(map (lambda (x) (length x)) '((1) . 2))\n(length '())";
    expect(place(await result(source, ["-m", machine]))).toBe("3:1");
  });

  test("and inside an encoding", async () => {
    const got = await result("(define p (list 1))\n(set-car! p (car p))\n(list (car (car p)))");
    expect([got.reason, place(got)]).toEqual(["car needs a pair, but got 1", "3:7"]);
  });

  test.each([
    ["1 (vector 1)", "1:3: deep has no assignment (set! or sigma), which vector needs"],
    ["(define x 1) (define x 2)", "1:22: deep has no assignment (set! or sigma), which defining x twice needs"],
    ["(length (let/cc k 1))", "1:9: deep has no delimited control (shift and reset), which let/cc needs"],
  ])("as is a refusal: %s", async (source, reason) => {
    expect((await result(source, ["-m", "deep"])).reason).toBe(`case.scm:${reason}`);
  });
});

describe("a name with no meaning", () => {
  const source = (n) => `(define (fact n) (if (= n 0) 1 (* n (fcat (- n 1)))))\n(fact ${n})`;
  test("is a warning until the run reaches it", async () => {
    expect(await result(source(0))).toMatchObject({ value: "1", warnings: [{ position: { line: 1, column: 38 } }] });
    const reason = "case.scm:1:38: fcat is not bound; did you mean fact?";
    expect(await result(source(1))).toMatchObject({ status: "invalid", reason, exit: 2 });
  });

  test("is refused at once under #lang racket", async () => {
    expect(await result(`#lang racket\n${source(0)}`)).toMatchObject({ status: "invalid", steps: 0 });
  });
});

describe("with no machine named, run", () => {
  test("gives a program identity if it is stuck for lack of that, and prints everything once", async () => {
    const source = '(define a (list 1)) (display "once") (list (eq? a a) (eq? a (list 1)))';
    expect(await lamstep(["run", "-e", source])).toMatchObject({ out: "once\n(#t #f)\n", err: "" });
    expect((await result(source, ["-m", "cesk"])).reason).toContain("--identity");
    expect((await result(source, ["-m", "cs", "--identity"])).value).toBe("(#t #f)");
  });

  test("keeps a built-in for the functions that need it before it is defined again", async () => {
    const got = await result("(define (f x) (abs x)) (define a (f -1)) (define (abs x) 5) (list a (f -2) (abs 0))");
    expect(got.value).toBe("(1 2 5)");
    expect(got.err).toContain("1:16: warning: abs is needed before the file defines it");
  });

  test("names the machine that is made for a cyclic definition", async () => {
    expect((await result("(letrec ((x (cons 1 x))) (car x))")).err).toContain("add -m lambda-rec");
    expect((await result("(letrec ((x (+ 1 x))) x)")).err).toBe("");
  });
});

describe("output", () => {
  test.each([
    ['(display "a") (newline)', "a\n"],
    ['(display "a")', "a"],
    ['(display "a") 1', "a\n1\n"],
    ["(void)", "#<void>\n"],
    ["(define r (list 1 2)) (set-cdr! (cdr r) r) (write r) (list r r)", "#0=(1 2 . #0#)\n(#0=(1 2 . #0#) #0#)\n"],
  ])("%s prints %j", async (source, out) => {
    expect((await lamstep(["run", "-e", source])).out).toBe(out);
  });

  test("is in a result only if there was some", async () => {
    expect(await result('(display "") 1')).not.toHaveProperty("output");
    expect(await result("(display 1) (car 1)")).toMatchObject({ status: "stuck", output: "1" });
  });

  test("comes while the program runs, and cannot command a screen", async () => {
    const pieces = [];
    const out = async (text) => void pieces.push(text);
    const terminal = { out, err() {}, progress() {}, columns: 80, colour: false, isScreen: true };
    await main(["run", "--fuel", "3000", "-e", '(let loop () (display "\\e[2J\\n") (loop))'], terminal);
    expect(pieces[0]).toMatch(/^(�\[2J\n)+$/);
    expect(pieces.length).toBeGreaterThan(3);
  });

  test("is shown and compared by compare, which also names an encoding", async () => {
    const { out } = await lamstep([
      "compare",
      "-e",
      "(define k #f) (display (reset (+ 1 (shift c (set! k c) 0)))) (k 1)",
    ]);
    expect(out).toContain("\nOutput\n  0\n");
    expect(out).toContain("\nRun by an encoding\n  dc, db-dc: assignment, by a store");
    expect(out).toContain("agree: both machines print the same and give the same value");
  });
});

describe("a program that the first release ran", () => {
  test.each(fixture("release-1"))("$source", async ({ source, machine, term, result: then }) => {
    const converted = await lamstep(["convert", "--to", "json", "--syntax", "scheme", "-e", source]);
    expect(JSON.parse(converted.out)).toEqual(term);
    for (const [text, file] of [
      [source, "case.scm"],
      [JSON.stringify(term), "case.json"],
    ])
      expect(await result(text, ["-m", machine], file)).toMatchObject(then);
  });
});

describe("the term format", () => {
  test.each([
    ["(+ 1 2)", 1],
    ["(list -1/3 1e300 -0.0 +nan.0 #\\λ)", 2],
    ["(display 1)", 2],
  ])("writes %s as version %i, and reads it back", async (source, version) => {
    const { out } = await lamstep(["convert", "--to", "json", "-e", source]);
    expectValid("term", JSON.parse(out));
    expect(JSON.parse(out).version).toBe(version);
    expect((await result(out, [], "case.json")).value).toBe((await result(source)).value);
  });

  test.each([
    [1, '{"type": "float", "value": 1}', 'is a float, which needs "version": 2'],
    [2, '{"type": "ratio", "numerator": 2, "denominator": 4}', "must be in lowest terms"],
    [2, '{"type": "ratio", "numerator": 2, "denominator": 0}', "must be an integer of 2 or more"],
    [2, '{"type": "char", "value": "ab"}', "must be one character"],
    [2, '{"type": "float", "value": "1"}', "must be a number"],
    [1, '{"type": "int", "value": 1e-400}', "is not an integer"],
  ])("refuses version %i of %s", async (version, term, reason) => {
    expect((await result(`{"version": ${version}, "term": ${term}}`, [], "case.json")).reason).toContain(reason);
  });

  test.each(["scheme", "paper"])("an encoded program reads back from %s", async (notation) => {
    const source = "(define v (vector 1/2)) (define (f . xs) (set-car! xs v) xs) (write (map - '(1.5))) (f 1 #\\a)";
    const { out } = await lamstep(["convert", "--to", notation, "-e", source]);
    const [before, after] = [await result(source), await result(out, ["--syntax", notation])];
    expect(after).toMatchObject({ value: "(#(1/2) #\\a)", output: "(-1.5)", steps: before.steps });
  });
});
