import { testRules, testStuck } from "../../../tools/testing/index.js";
import { dbDc } from "../src/index.js";

testRules(dbDc, [
  ["beta", "add1 ((λx.+ x x) 1)", "add1 ⟦(λx.+ x x) 1⟧", "add1 (⟦+ 1⟧ 1)"],
  ["dlet-elim", "add1 (dlet p̂ = 1 in 2)", "add1 ⟦dlet p̂ = 1 in 2⟧", "⟦add1 2⟧"],
  [
    "lookup",
    "dlet p̂ = 1 in dlet p̂ = 2 in dlet q̂ = 3 in add1 p̂",
    "dlet p̂ = 1 in dlet p̂ = 2 in dlet q̂ = 3 in add1 ⟦p̂⟧",
    "dlet p̂ = 1 in dlet p̂ = 2 in dlet q̂ = 3 in ⟦add1 2⟧",
  ],
  [
    "set",
    "dlet p̂ = 1 in dlet p̂ = 2 in add1 (set p̂ to 3)",
    "dlet p̂ = 1 in dlet p̂ = 2 in add1 ⟦set p̂ to 3⟧",
    "dlet p̂ = 1 in dlet p̂ = 3 in ⟦add1 2⟧",
  ],
  [
    "inspect",
    "dlet p̂ = 1 in dlet p̂ = 2 in add1 (dupp p̂ sub1)",
    "dlet p̂ = 1 in dlet p̂ = 2 in add1 ⟦dupp p̂ sub1⟧",
    "dlet p̂ = 1 in (λz.dlet p̂ = 2 in add1 z) ⟦sub1 2⟧",
  ],
  ["reset-elim", "add1 (reset q in 1)", "add1 ⟦reset q in 1⟧", "⟦add1 1⟧"],
  [
    "shift",
    "dlet p̂ = 1 in reset q in dlet p̂ = 2 in shift q as f in f p̂",
    "dlet p̂ = 1 in reset q in dlet p̂ = 2 in ⟦shift q as f in f p̂⟧",
    "dlet p̂ = 1 in reset q in (λy.reset q in dlet p̂ = 2 in y) ⟦p̂⟧",
  ],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
]);

testStuck(dbDc, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["dlet q̂ = 1 in p̂", "p̂", "the dynamic variable ^p has no binding here"],
  ["set p̂ to 1", "set p̂ to 1", "the dynamic variable ^p has no binding here"],
  ["dupp p̂ add1", "dupp p̂ add1", "the dynamic variable ^p has no binding here"],
  ["reset r in shift q as f in 1", "shift q as f in 1", "no reset for the prompt q encloses this shift"],
  ["reset q in dlet p̂ = 1 in shift q as f in p̂", "p̂", "the dynamic variable ^p has no binding here"],
]);
