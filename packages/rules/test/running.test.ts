import { explore, run, trace } from "@lamstep/core";
import { db } from "@lamstep/db";
import { campaign, fail, pass, programs } from "@lamstep/simulation";
import { print } from "@lamstep/syntax";
import { alphaEqual, defineForm, definePrimitive, isClosed } from "@lamstep/terms";
import { assertMachine } from "@lamstep/theorems";
import { describe, expect, test } from "vitest";
import { defineMachine } from "../src/index.js";
import { byValue, callCc, contexts, outcome, read, terms, withStore } from "./machines.js";

const cbv = defineMachine("cbv", byValue);

test("a call-by-value machine takes the steps that db does, on data, recursion and output", { timeout: 60_000 }, () => {
  const report = assertMachine(cbv, { against: db, map: cbv.toTerm, match: () => 1, runs: 15 });
  const tested = report.families.filter(({ skipped }) => !skipped).map(({ name }) => name);
  expect(tested).toEqual(expect.arrayContaining(["functions", "output", "data and recursion", "cbv's generator"]));
});

test.each([
  [callCc, "(+ 1 (callcc (lambda (k) (+ 10 (k 5)))))", "6"],
  [callCc, "((callcc (lambda (k) k)) (lambda (x) 7))", "7"],
  [callCc, "(callcc (lambda (k) k))", "#<procedure>"],
  [withStore, "(let ((a (new 1)) (b (new 2))) (put a 10) (+ (get a) (get b)))", "12"],
  [withStore, "(get 1)", "no rule applies to (get 1)"],
  [byValue, "(+ 1 (car 5))", "car needs a pair, but got 5"],
  [byValue, "(+ 1 (2 3))", "2 is applied, but it is not a procedure"],
  [byValue, "(let ((x 1)) (set! x 2))", "m has no assignment (set! or sigma)"],
  [contexts.replace("constant", "integer"), "(+ 1 2)", "m has no primitive +"],
  [contexts.replace("constant", "integer"), "'(1)", "m has no pair"],
  [`M ::= n | (+ n M) \n n ::= integer \n answer: n`, "(+ (+ 1 2) 3)", "(+ (+ 1 2) 3) is not in the grammar of m"],
])("program %#", (text, program, expected) => expect(outcome(defineMachine("m", text), program)).toBe(expected));

test("a stuck run names its place", () => {
  expect(run(cbv, read(cbv, "(+ 1\n (car 5))")).position).toMatchObject({ line: 2, column: 2 });
});

test("a deep context and a deep value take no stack", () => {
  expect(outcome(cbv, "(let f ((n 20000)) (if (= n 0) 0 (+ 1 (f (- n 1)))))")).toBe("20000");
  const lists = defineMachine(
    "lists",
    `M ::= V | (next M) | (count M)
     V ::= n | (next V)
     n ::= integer
     E ::= [] | (next E)
     answer: V → 0
     more: E[count n] → E[next (count δ(-, n, 1))] where n ≠ 0
     done: E[count 0] → E[0]`,
  );
  expect(run(lists, read(lists, "(count 20000)"))).toMatchObject({ status: "value", steps: 20_001 });
});

describe.each([
  ["call/cc", callCc],
  ["a store", withStore],
  [
    "a pattern that looks far down",
    `${byValue}
     M ::= … | (oops M) | (try M M)
     E ::= … | (try E M)
     F ::= [] | (F M) | (V F) | (if F M M)
     catch: E[try F[oops M] N] → E[N M]
     done:  E[try V N] → E[V]`,
  ],
])("%s", (_, text) => {
  const machine = defineMachine("m", text);
  test("generated programs are closed, use every rule, and refocusing finds what a search of the whole does", () => {
    function check(program) {
      if (!isClosed(program)) return fail("it is open");
      const moments = [...trace(machine, program, { fuel: 50 })];
      const differs = moments.some(({ state, rule }, i) => {
        const [whole, ...more] = machine.successors(state);
        if (rule === null) return i < 50 && whole !== undefined;
        const isSame =
          whole.rule === rule && alphaEqual(machine.toTerm(whole.state), machine.toTerm(moments[i + 1].state));
        return !isSame || more.length > 0;
      });
      return differs ? fail("the steps differ") : pass(moments.flatMap(({ rule }) => rule ?? []));
    }
    const covers = machine.rules.map(({ id }) => id);
    const report = campaign({ corpus: { generated: programs(machine.generate) }, check, covers }, { runs: 30 });
    expect(report.failure).toBeUndefined();
  });
});

test("a calculus has every step, and step takes the outermost", () => {
  const text = `M, N ::= x | (λ x M) | (M N) \n x ::= variable \n C ::= [] | (C M) | (M C) | (λ x C) \n answer: M
    beta: C[(λ x M) N] → C[M[x := N]]`;
  const calculus = defineMachine("beta", text, { deterministic: false });
  const program = read(calculus, "(λx.λy.y) ((λx.x x) (λx.x x)) (λa.(λb.λa.b) a)");
  expect(calculus.successors(calculus.load(program))).toHaveLength(3);
  expect(alphaEqual(run(calculus, program).term, read(calculus, "λa.λb.a"))).toBe(true);
  expect(explore(calculus, program).nodes).toHaveLength(6);
});

test("states may have several shapes, and the text may be ASCII", () => {
  const machine = defineMachine(
    "m",
    `M ::= n | (+ M M)
     n ::= integer
     K ::= stop | (left M K) | (right n K)
     state ::= {M, K} | {back, K, n}
     load: M -> {M, stop}
     answer: {back, stop, n} -> n
     down: {(+ M1 M_2), K} --> {M_1, (left M2 K)}
     turn: {n, K} -> {back, K, n}
     over: {back, (left M K), n} -> {M, (right n K)}
     add:  {back, (right n K), n'}
           -> {back, K, delta(+, n, n')}`,
  );
  expect(outcome(machine, "(+ (+ 1 2) 4)")).toBe("7");
  expect(machine.rules[0].text).toBe("⟨(+ M₁ M₂), K⟩ → ⟨M₁, (left M₂ K)⟩");
});

test("forms, primitives and functions may come from JavaScript", () => {
  const both = defineForm("(both x M N)", { binds: { x: ["M", "N"] } });
  const machine = defineMachine(
    "m",
    `${byValue}
     M ::= … | (both x M N) | (size M)
     both: E[both x M N] → E[(λ x (+ M N)) (twice 1)]
     size: E[size M] → E[length(M)] where isShort(M)`,
    {
      forms: [both],
      primitives: [definePrimitive("twice", 1, (n) => 2 * n)],
      functions: { length: (term) => print(term).length, isShort: (term) => print(term).length < 5 },
    },
  );
  expect(outcome(machine, "(both a (twice a) (* a 10))")).toBe("24");
  expect(outcome(machine, "(size 1234)")).toBe("4");
  expect(outcome(machine, "(size 12345)")).toBe("no rule applies to (size 12345)");
});

test("a form with no binder is data in an answer", () => {
  const sums = `${contexts} \n V ::= … | (inl V) | (tag q V) \n q ::= name`;
  expect(outcome(defineMachine("m", sums), "(inl (tag a 1))")).toBe("(inl (tag a 1))");
});

test("the rules are shown as they were written, and the view marks the redex", () => {
  expect(cbv.rules[0]).toMatchObject({
    id: "beta",
    text: "E[(λ x M) V] → E[M[x := V]]",
    description: "Substitute the argument.",
  });
  expect(cbv.rules[0].latex).toContain("\\lambda");
  expect(cbv.rules.map(({ id }) => id)).toEqual(["beta", "delta", "if"]);
  expect(cbv.definitions[1].text).toBe("V ::= x | c | (λ x M)");
  const machine = defineMachine("m", withStore);
  expect(machine.definitions[1].text).toBe("V ::= x | c | (λ x M) | (loc l)");
  const [control, store] = machine.view(machine.load(read(machine, "(add1 (get (new 1)))")));
  expect(print(control.term, { redex: control.redex })).toBe("add1 (get ⟦new 1⟧)");
  expect(store).toMatchObject({ name: "σ", role: "store" });
});

test("call applies a function of the text", () => {
  const machine = defineMachine("m", `${terms} \n answer: V \n body(λ x M) = M`);
  expect(print(machine.call("body", read(machine, "λx.1")))).toBe("1");
  expect(machine.call("body", read(machine, "1"))).toBeUndefined();
  expect(() => machine.call("head")).toThrow("there is no function head");
});
