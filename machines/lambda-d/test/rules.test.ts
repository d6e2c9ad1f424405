import { testRules, testStuck } from "../../../tools/testing/index.js";
import { lambdaD } from "../src/index.js";

testRules(lambdaD, [
  ["beta", "add1 ((λx.+ x x) 1)", "add1 ⟦(λx.+ x x) 1⟧", "add1 (⟦+ 1⟧ 1)"],
  ["dlet-intro", "λx̂.x̂", "λx̂.x̂", "λy.dlet x̂ = y in x̂"],
  ["dlet-propagate", "dlet x̂ = 1 in (λy.y) x̂", "⟦dlet x̂ = 1 in (λy.y) x̂⟧", "(λy.dlet x̂ = 1 in y) ⟦dlet x̂ = 1 in x̂⟧"],
  ["dlet-merge", "dlet x̂ = 1 in dlet ŷ = 2 in x̂", "⟦dlet x̂ = 1 in dlet ŷ = 2 in x̂⟧", "⟦dlet x̂ = 1, ŷ = 2 in x̂⟧"],
  ["dlet-elim-1", "dlet x̂ = 1 in 2", "⟦dlet x̂ = 1 in 2⟧", "2"],
  ["dlet-elim-2", "dlet ŷ = 1 in x̂", "⟦dlet ε in x̂⟧", "⟦x̂⟧"],
  ["lookup-1", "dlet x̂ = 1, x̂ = 2 in x̂", "⟦dlet x̂ = 1, x̂ = 2 in x̂⟧", "⟦dlet x̂ = 1, x̂ = 2 in 2⟧"],
  ["lookup-2", "dlet x̂ = 1, ŷ = 2 in x̂", "⟦dlet x̂ = 1, ŷ = 2 in x̂⟧", "⟦dlet x̂ = 1 in x̂⟧"],
  ["beta-omega", "(λx.x 1) add1", "⟦(λx.x 1) add1⟧", "⟦add1 1⟧"],
  ["eta", "λx.(λy.1) x", "λx.(λy.1) x", "λy.1"],
  ["dlet-intro-derived", "(λx̂.x̂) 1", "⟦(λx̂.x̂) 1⟧", "⟦dlet x̂ = 1 in x̂⟧"],
  [
    "dlet-propagate-derived",
    "dlet x̂ = 1 in add1 x̂",
    "⟦dlet x̂ = 1 in add1 x̂⟧",
    "(λy1.(λy2.dlet x̂ = 1 in y1 y2) (dlet x̂ = 1 in x̂)) ⟦dlet x̂ = 1 in add1⟧",
  ],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
  [
    "dlet-if",
    "dlet x̂ = 1 in if x̂ then 2 else 3",
    "⟦dlet x̂ = 1 in if x̂ then 2 else 3⟧",
    "if ⟦dlet x̂ = 1 in x̂⟧ then dlet x̂ = 1 in 2 else dlet x̂ = 1 in 3",
  ],
]);

testStuck(lambdaD, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["dlet ŷ = 1 in x̂", "x̂", "the dynamic variable ^x has no binding here"],
]);
