import { setWatcher } from "@lamstep/terms/internal";
import { expect, test } from "vitest";
import { defineMachine } from "../src/index.js";
import { byValue, contexts, outcome, read, terms, withStore } from "./machines.js";

test.each([
  ["r: E[(λ x M) V] → E[N]", "in the rule r, N is not bound"],
  ["r: E[(λ x M) V] → E′[M]", "in the rule r, E′ is not bound"],
  ["r: E[(λ x M) V] → E[M[y := V]]", "in the rule r, y is not bound"],
  ["r: E[c V] → E[V] where V ≠ V′", "in the rule r, V′ is not bound"],
  ["r: E[c V] → E[W]", "in the rule r, the grammar does not define W"],
  ["r: E[c V] → E[wrap V]", "in the rule r, the grammar does not define wrap"],
  ["r: E[c V] → E[abort V]", "in the rule r, the right side is outside the grammar"],
  ["r: E[c V] → ⟨V, V⟩", "in the rule r, no state has 2 components"],
  ["r: E[abort M] → M", "in the rule r, the left side is outside the grammar"],
  ["r: E[if V M] → M", "in the rule r, expected (if term term term)"],
  ["r: E[(λ M M) V] → M", "in the rule r, expected (λ variable term) or (λ dynamic term)"],
  ["r: V[c] → c", "in the rule r, V is not a context"],
  ["r: E[c V] → E[f(V)]", "in the rule r, there is no function f"],
  ["r: E[c V] → E[f(V, V)] \n f(V) = V", "in the rule r, f takes 1"],
  ["r: E[δ(c, V)] → E[V]", "in the rule r, a pattern cannot call"],
  ["r: E[c V] → E[V[c := V]]", "in the rule r, only a variable can stand before :="],
  ["r: E[(λ x M) V] → E[M] where x fresh", "in the rule r, only a variable that is not yet bound"],
  ["r: E[c V]", "in the rule r, expected →, but found the end"],
  ["r: E[(c V] → V", "in the rule r, expected ), but found ]"],
  ["E[c V] → V", 'expected "M ::= …"'],
  ["f(V) = N", "N is not bound"],
  ["f(V) = V \n f(V, V) = V", "the equations of f differ"],
  ["E ::= … | (E E)", "the context E must have just one hole"],
  ["M ::= … | (thing W)", "the grammar does not define W"],
  ["(let1 x M) binds x in N", "it has no part N"],
  ["r: E[c V] → E[V] where (> c 0)", "a condition is an equation or a call"],
  ["r: E[c V] → E[V] where c > 0", "a condition is an equation or a call"],
  ["n ::= integer \n r: E[n V] → E[V] where n ≠ (+ 1 1)", "the two sides of ≠ are never the same"],
  ["r: E[(λ x M) V] → E[M] where x ∉ M", "write free(x, M)"],
  ["r: E[(λ x M) V] → E[M] where free(V, M)", "free takes a variable"],
  ["r: E[(λ x M) V] → E[M[V/x]]", "substitution is written M[x := V]"],
  ["r: E[c V] → E[V] when c ≠ 0", "conditions come after where"],
  ["V ::= … | (λx.M)", "a function is written (λ x M)"],
  ["state ::= <M, V>", "a state is written ⟨M, K⟩"],
  ["M ::= … | (begin M ...)", "there are no ellipses"],
  ["r: E[c V] → E[δ(c V)]", "with commas"],
  ["r: E[(λ x (λ y M)) V] → E[M[x := V, y := V]]", "one at a time"],
  ["r: (M N) → (M′ N) where M → M′", "a rule has no premises"],
  ["τ ::= int | (-> τ τ)", "an arrow cannot name a form"],
  ["V ::= … | S | K", "the name of a form needs two letters"],
  ["M ::= … | (case M x M) \n r: E[case V x N] → E[N[x := V]]", '"(case M x M3) binds x in M3"'],
  ["V ::= … | natural", "there is no natural"],
  ["(let ((x M)) N) binds x in N", "no brackets of their own"],
  ["M ::= … | (with x M N) \n r: E[with x V N] → E[N[x := V]]", 'add a line such as "(with x M N) binds x in N"'],
  ["E ::= … | (reset 'a E)", "cannot allow only some names"],
  ["F ::= [] | (F M) | V", "the context F must have just one hole"],
  ["F ::= F[[] M]", "the context F never comes to a hole"],
])("%s", (line, message) => expect(() => defineMachine("m", `${contexts}\n${line}`)).toThrow(message));

test("an error names the machine and quotes the line", () => {
  expect(() => defineMachine("ck", `${contexts}\n r: E[c V] → N`)).toThrow(/^ck: .*\n {2}r: E\[c V\] → N$/);
});

test.each([
  ["", "there is no grammar"],
  [terms, "say which states are final"],
  [withStore.replace(/load:.*/, ""), "say how a run starts"],
  [withStore.replace("M → ⟨M, empty⟩", "M → ⟨M, M⟩"), "in load, the right side is outside the grammar"],
])("a missing part: %#", (text, message) => expect(() => defineMachine("m", text)).toThrow(message));

test.each([
  [
    `${byValue} \n name: E[(λ x M) N] → E[M[x := N]]`,
    "((λx.x) 1)",
    "the rules beta and name both apply to ((lambda (x) x) 1)",
  ],
  [`${byValue} \n name: E[(λ x M) N] → E[M[x := N]]`, "(λx.x) (add1 1)", "the rules name and delta both apply"],
  [`${byValue} \n E ::= … | (M E)`, "(+ (add1 1) (add1 2))", "the rule delta applies in two ways"],
  [
    `${byValue} \n M ::= … | (oops) | (try M) \n E ::= … | (try E) \n out: E[oops] → 0 \n catch: E[try E′[oops]] → E[1]`,
    "(try (add1 (add1 (add1 (add1 (add1 (if #t (oops) 0)))))))",
    "the rules out and catch both apply",
  ],
  [
    `${byValue} \n M ::= … | (oops) | (try M) \n E ::= … | (try E) \n F ::= [] | (V F) | (try F) | (λ x F)
     out: E[oops] → 0 \n catch: E[try F[oops]] → E[1]`,
    "(try (add1 (add1 (add1 (add1 (add1 (if #t (oops) 0)))))))",
    "the rules catch and out both apply",
  ],
  [
    byValue.replace("constant", "integer | primitive | #f"),
    "(zero? 0)",
    "in the rule delta, the right side gives #t, which is outside the grammar",
  ],
  [
    `${withStore} \n M ::= … | (keep M) \n keep: ⟨E[keep M], σ⟩ → ⟨E[0], (cell l M σ)⟩ where l fresh`,
    "(keep (add1 1))",
    "in the rule keep, the right side gives",
  ],
  [`${contexts} \n r: E[c V] → E[f(V)] \n f(V) = V′ where V′ = f(V)`, "(add1 1)", "a function calls itself too deeply"],
  [`${contexts} \n F ::= [] | G \n G ::= F \n r: F[c V] → V`, "(add1 1)", "comes back to itself"],
])("found in a run: %#", (text, program, message) => {
  const machine = defineMachine("m", text);
  expect(() => outcome(machine, program)).toThrow(message);
});

test("mistakes in JavaScript", () => {
  const text = `${contexts} \n r: E[c V] → E[f(V)] \n g(V) = V`;
  expect(() => defineMachine("m", text, { determinstic: false })).toThrow("there is no option determinstic");
  expect(() => defineMachine("m", text, { functions: { f: 1 } })).toThrow("functions.f must be a function");
  const machine = defineMachine("m", text, { functions: { f: () => null } });
  expect(() => outcome(machine, "(add1 1)")).toThrow("in the rule r, f must give a term");
  expect(() => machine.call("g", machine.load(read(machine, "1")))).toThrow("g takes terms");
});

test("a function that never ends can be stopped", () => {
  const machine = defineMachine("m", `${contexts} \n r: E[c V] → E[f(V)] \n f(x) = x \n f(V) = f(V)`);
  const program = read(machine, "(add1 1)");
  const state = machine.load(program);
  const previous = setWatcher(() => {
    throw new Error("enough");
  });
  try {
    expect(() => machine.step(state)).toThrow("enough");
  } finally {
    setWatcher(previous);
  }
});

test("words are never run as code", () => {
  const odd = `${contexts} \n M ::= … | (constructor M) | (a$b*/ M) \n x*/y: E[constructor M] → E[a$b*/ "\\"); throw 1 //"] \n V ::= … | (a$b*/ c)`;
  expect(outcome(defineMachine("m", odd), "(constructor 1)")).toBe('(a$b*/ "\\"); throw 1 //")');
});
