import { testRules, testStuck } from "../../../tools/testing/index.js";
import { cs } from "../src/index.js";

testRules(cs, [
  ["deref", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦@0⟧  |  @0 2", "⟦add1 2⟧  |  @0 2"],
  ["beta", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦(λx.(σx.x) 2) 1⟧  |  ∅", "add1 ⟦(σ@0.@0) 2⟧  |  @0 1"],
  ["assign", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦(σ@0.@0) 2⟧  |  @0 1", "add1 ⟦@0⟧  |  @0 2"],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)  |  ∅", "add1 ⟦+‹1› 2⟧  |  ∅"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧  |  ∅", "⟦add1 1⟧  |  ∅"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧  |  ∅", "⟦add1 2⟧  |  ∅"],
]);

testStuck(cs, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["(σx.1) 2", "(σx.1) 2", "the variable x is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["letrec a = add1 a in a", "@0", "a is read before its definition has a value"],
]);
