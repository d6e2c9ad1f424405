import { expect, test } from "vitest";
import { defineMachine } from "../src/index.js";
import { byValue, contexts, outcome, terms, withStore } from "./machines.js";

test.each([
  ["r: E[(λ x M) V] → E[N]", "in the rule r, N is not bound"],
  ["r: E[(λ x M) V] → E′[M]", "in the rule r, E′ is not bound"],
  ["r: E[(λ x M) V] → E[M[y := V]]", "in the rule r, y is not bound"],
  ["r: E[c V] → E[V] where V ≠ V′", "in the rule r, V′ is not bound"],
  ["r: E[c V] → E[W]", "in the rule r, the grammar does not define W"],
  ["r: E[c V] → E[wrap V]", "in the rule r, the grammar does not define wrap"],
  ["r: E[c V] → E[abort V]", "in the rule r, the right side is outside the grammar"],
  ["r: E[c V] → ⟨V, V⟩", "in the rule r, the right side is outside the grammar"],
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
  ["E ::= … | (E E)", "have E in it just once"],
  ["M ::= … | (thing W)", "the grammar does not define W"],
  ["(let1 x M) binds x in N", "it has no part N"],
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
])("found in a run: %#", (text, program, message) => {
  const machine = defineMachine("m", text);
  expect(() => outcome(machine, program)).toThrow(message);
});

test("words are never run as code", () => {
  const odd = `${contexts} \n M ::= … | (constructor M) | (a$b*/ M) \n x*/y: E[constructor M] → E[a$b*/ "\\"); throw 1 //"] \n V ::= … | (a$b*/ c)`;
  expect(outcome(defineMachine("m", odd), "(constructor 1)")).toBe('(a$b*/ "\\"); throw 1 //")');
});
