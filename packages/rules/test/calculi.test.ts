// Calculi as their papers write them.
import { run, trace } from "@lamstep/core";
import { campaign, fail, pass, programs } from "@lamstep/simulation";
import { print } from "@lamstep/syntax";
import { alphaEqual } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { defineMachine } from "../src/index.js";
import { byValue, callCc, contexts, outcome, read, terms, withStore } from "./machines.js";

function holds(generate, flawIn, runs = 20) {
  const check = (program) => (flawIn(program) ? fail("they differ") : pass());
  const { failure, program } = campaign({ corpus: { generated: programs(generate) }, check }, { runs });
  expect(failure && `${failure}: ${program && print(program)}`).toBeUndefined();
}

const pure = `
  M, N ::= x | V | (M N)
  V    ::= n | (λ x M)
  x, y ::= variable
  n    ::= integer`;

describe("Ariola and Felleisen's call by need", () => {
  const need = defineMachine(
    "need",
    `${pure}
     A ::= V | ((λ x A) M)
     E ::= [] | (E M) | ((λ x E) M) | ((λ x E[x]) E)
     answer: A → result(A)
     deref: E[(λ x E′[x]) V]           → E[(λ x E′[V]) V]
     lift:  E[((λ x A) M) N]           → E[(λ x (A N)) M]
     assoc: E[(λ x E′[x]) ((λ y A) M)] → E[(λ y ((λ x E′[x]) A)) M]
     result((λ x A) M) = result(A)
     result(V) = V`,
  );
  const name = defineMachine("name", `${pure} \n E ::= [] | (E M) \n answer: V \n b: E[(λ x M) N] → E[M[x := N]]`);

  test.each([
    ["(λx.(λx.x) 1) 2", "1"],
    ["(λx.(λx.λy.y) 1 x) 2", "2"],
    ["(λy.(λf.(λy.f 0) 1) (λz.y)) 2", "2"],
    ["(λy.(λx.x y) ((λy.λz.z) 1)) 2", "2"],
  ])("%s captures nothing", (program, value) => expect(outcome(need, program)).toBe(value));

  test("it gives what call by name does", { timeout: 60_000 }, () => {
    holds(need.generate, (program) => {
      const expected = run(name, program, { fuel: 15 });
      return expected.status === "value" && run(need, program, { fuel: 500 }).value !== expected.value;
    });
  });

  test("the view marks the redex", () => {
    const [{ term, redex }] = need.view(need.load(read(need, "(λx.x 1) ((λy.y) 2)")));
    expect(print(term, { redex })).toBe("(λx.x 1) ⟦(λy.y) 2⟧");
  });

  test("a chain of needs is not searched twice at each link", () => {
    const lets = Array.from({ length: 40 }, (_, i) => `(v${i + 1} v${i})`).join(" ");
    expect(outcome(need, `(let* ((v0 7) ${lets}) v40)`)).toBe("7");
  });
});

test.each([
  "F | E[prompt F]",
  "F | F[prompt E]",
  "[] | E[[] M] | E[V []] | E[prompt []]",
  "[] | G[E] \n G ::= ([] M) | (V []) | (prompt [])",
])("control and prompt, with E ::= %s", (contexts) => {
  const machine = defineMachine(
    "m",
    `${terms}
     M ::= … | (prompt M) | (control x M)
     (control x M) binds x in M
     F ::= [] | (F M) | (V F)
     E ::= ${contexts}
     answer: V
     beta:    E[(λ x M) V] → E[M[x := V]]
     delta:   E[c V] → E[δ(c, V)]
     prompt:  E[prompt V] → E[V]
     control: E[prompt F[control x M]] → E[prompt M[x := (λ y F[y])]] where y fresh`,
  );
  expect(outcome(machine, "(* 2 (prompt (+ 10 (prompt (+ 1 (control k (k (k 1))))))))")).toBe("26");
  expect(machine.successors(machine.load(read(machine, "(add1 (prompt (add1 (prompt (add1 1)))))")))).toHaveLength(1);
});

test("statements, expressions and a context for each", { timeout: 60_000 }, () => {
  const imp = defineMachine(
    "imp",
    `c ::= skip | (assign q a) | (seq c c) | (while b c) | (if b c c)
     a ::= n | (get q) | (+ a a)
     b ::= boolean | (< a a)
     n ::= integer
     q ::= name
     σ ::= empty | (cell q n σ)
     C ::= [] | (seq C c) | (assign q A) | (if B c c)
     A ::= [] | (+ A a) | (+ n A)
     B ::= [] | (< A a) | (< n A)
     state ::= ⟨c, σ⟩
     load: c → ⟨c, empty⟩
     answer: ⟨skip, σ⟩ → fetch(σ, 'i)
     get:    ⟨C[get q], σ⟩ → ⟨C[fetch(σ, q)], σ⟩
     add:    ⟨C[+ n₁ n₂], σ⟩ → ⟨C[δ(+, n₁, n₂)], σ⟩
     less:   ⟨C[< n₁ n₂], σ⟩ → ⟨C[δ(<, n₁, n₂)], σ⟩
     assign: ⟨C[assign q n], σ⟩ → ⟨C[skip], (cell q n σ)⟩
     seq:    ⟨C[seq skip c], σ⟩ → ⟨C[c], σ⟩
     if:     ⟨C[if #t c₁ c₂], σ⟩ → ⟨C[c₁], σ⟩
     if:     ⟨C[if #f c₁ c₂], σ⟩ → ⟨C[c₂], σ⟩
     while:  ⟨C[while b c], σ⟩ → ⟨C[if b (seq c (while b c)) skip], σ⟩
     fetch((cell q n σ), q) = n
     fetch((cell _ _ σ), q) = fetch(σ, q)
     fetch(empty, q) = 0`,
  );
  expect(imp.forms.map(({ name }) => name)).toEqual(["skip", "assign", "seq", "while", "get"]);
  expect(outcome(imp, "(seq (assign i 1) (while (< (get i) 9) (assign i (+ (get i) (get i)))))")).toBe("16");
  holds(imp.generate, (program) => run(imp, program, { fuel: 50 }).status === "stuck", 5);
});

test("stores, locations and continuations are not for programs", () => {
  const names = (text) => defineMachine("m", text).forms.map(({ name }) => name);
  expect(names(withStore)).toEqual(["new", "get", "put"]);
  expect(names(callCc)).toEqual(["callcc"]);
});

test("a store in an answer is data", () => {
  const machine = defineMachine("m", withStore.replace("⟨V, σ⟩ → V", "⟨V, σ⟩ → σ"));
  expect(outcome(machine, "(new 1)")).toBe("(cell l 1 (empty))");
});

test.each(["pair", "cons"])("products written with %s", (word) => {
  const machine = defineMachine(
    "m",
    `${pure}
     M ::= … | (${word} M M) | (fst M)
     V ::= … | (${word} V V)
     E ::= [] | (E M) | (V E) | (${word} E M) | (${word} V E) | (fst E)
     answer: V
     beta: E[(λ x M) V] → E[M[x := V]]
     fst:  E[fst (${word} V V′)] → E[V]`,
  );
  expect(outcome(machine, `(${word} (fst (${word} ((lambda (x) x) 1) 2)) 3)`)).toBe(
    word === "pair" ? "(pair 1 3)" : "(1 . 3)",
  );
});

test.each([
  `e ::= x | v | (e e) \n v ::= (lambda (x) e) | number \n E ::= hole | (E e) | (v E)
   x ::= variable-not-otherwise-mentioned \n answer: v
   beta: (in-hole E ((lambda (x) e) v)) --> (in-hole E (substitute e x v))`,
  `e::=x|v|e e \n v::=λ x e|number \n E::=[ ]|E e|v E \n x::=variable \n answer:v \n beta:E[(λ x e) v]->E[e[x:=v]]`,
  `${contexts} \n beta: E[(λ x M) V] ↦ E[N] where id(M[x ↦ V]) = N \n id(M) = M`,
])("other spellings: %#", (text) => expect(outcome(defineMachine("m", text), "((lambda (x) x) 1/2)")).toBe("1/2"));

test("signs are shown with spaces round them", () => {
  const machine = defineMachine("m", "M::=integer|(next M) \n answer:M \n r:(next M)->M");
  expect([machine.definitions[0].text, machine.rules[0].text]).toEqual(["M ::= integer | (next M)", "(next M) → M"]);
});

describe("under binders", () => {
  const full = `${pure} \n C ::= [] | (C M) | (M C) | (λ x C) \n answer: M`;
  const gives = (text, program, expected) => {
    const machine = defineMachine("m", `${full} \n ${text}`, { deterministic: false });
    const { term } = run(machine, read(machine, program));
    expect(alphaEqual(term, read(machine, expected)), print(term)).toBe(true);
  };

  test("η", () => gives("eta: C[λ x (M x)] → C[M] where not free(x, M)", "λf.λx.λy.f x x y", "λf.λx.f x x"));

  test("a fresh variable is not captured by a context", () =>
    gives("abstract: (0 C[1]) → (λ y C[y]) where y fresh", "0 (λy.1)", "λa.λb.a"));

  test("a substitution that is written as equations captures nothing", () =>
    gives(
      `beta: C[(λ x M) N] → C[put(M, x, N)]
       put(x, x, N) = N
       put((λ x M), x, N) = (λ x M)
       put((λ y M), x, N) = (λ y put(M, x, N))
       put(M, x, N) = M`,
      "λy.(λx.λy.x) y",
      "λa.λb.a",
    ));

  test("a variable that is bound in two parts captures nothing", () =>
    gives(
      "M ::= … | (both x M N) \n (both x M N) binds x in M and N \n r: C[(both x M N) M′] → C[both x (M M′) N]",
      "(lambda (x) ((both x x x) x))",
      "(lambda (a) (both b (b a) b))",
    ));
});

test("a rule may be for some names only", () => {
  const text = `${byValue} \n M ::= … | (tag q M) \n q ::= name \n r ::= 'a | 'b \n drop: E[tag r M] → E[M]`;
  expect(outcome(defineMachine("m", text), "(tag a 1)")).toBe("1");
  expect(outcome(defineMachine("m", text), "(tag c 1)")).toMatch("no rule applies");
});

test("frames that overlap give each step once", () => {
  const text = `${byValue} \n E ::= … | (+ E M) | (+ V E) | (c E)`;
  const machine = defineMachine("m", text, { deterministic: false });
  const program = read(machine, `${"(+ 1 ".repeat(40)}0${")".repeat(40)}`);
  // Each (+ 1) is a redex.
  expect(machine.successors(machine.load(program))).toHaveLength(40);
});

// A context that is not plain is searched from the top, with every test made.
test.each([callCc, withStore])("the quick search finds what the general one does: %#", { timeout: 60_000 }, (text) => {
  const quick = defineMachine("quick", text);
  const general = defineMachine("general", `${text.replace("E ::= []", "E ::= H")} \n H ::= []`);
  const states = (machine, program) =>
    [...trace(machine, program, { fuel: 40 })].map(({ state }) => print(machine.toTerm(state))).join();
  holds(quick.generate, (program) => states(quick, program) !== states(general, program));
});
