import { testRules, testStuck } from "../../../tools/testing/index.js";
import { mc } from "../src/index.js";

testRules(mc, [
  ["deref", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦𝒟 2⁰ (λx.x)⟧", "add1 ⟦(λx.x) 2⟧"],
  ["beta-v", "add1 ((λx.+ x x) 1)", "add1 ⟦(λx.+ x x) 1⟧", "add1 (⟦+ 1⟧ 1)"],
  ["beta-sigma", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦(λx.(σx.𝒟 x (λx.x)) 2) 1⟧", "add1 ⟦(σ1⁰.𝒟 1⁰ (λx.x)) 2⟧"],
  ["assign", "(λx.+ ((σx.x) 2) x) 1", "+ ⟦(σ1⁰.𝒟 1⁰ (λx.x)) 2⟧ (𝒟 1⁰ (λx.x))", "+ ⟦𝒟 2⁰ (λx.x)⟧ (𝒟 2⁰ (λx.x))"],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
]);

testStuck(mc, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["(σx.1) 2", "(σx.1) 2", "the variable x is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["letrec a = add1 a in a", "𝒟 (undefined a)⁰ (λx.x)", "a is read before its definition has a value"],
]);
