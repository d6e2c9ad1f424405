import { testRules, testStuck } from "../../../tools/testing/index.js";
import { dc } from "../src/index.js";

testRules(dc, [
  ["beta", "add1 ((λx.+ x x) 1)", "add1 ⟦(λx.+ x x) 1⟧", "add1 (⟦+ 1⟧ 1)"],
  ["reset-elim", "add1 (reset q in 1)", "add1 ⟦reset q in 1⟧", "⟦add1 1⟧"],
  [
    "shift",
    "reset q in sub1 (reset q in add1 (reset r in shift q as f in f 1))",
    "reset q in sub1 (reset q in add1 (reset r in ⟦shift q as f in f 1⟧))",
    "reset q in sub1 (reset q in ⟦(λy.reset q in add1 (reset r in y)) 1⟧)",
  ],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
]);

testStuck(dc, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["reset r in shift q as f in 1", "shift q as f in 1", "no reset for the prompt q encloses this shift"],
  ["p̂", "shift `^p` as f in λy.f y y", "the dynamic variable ^p has no binding here"],
]);
