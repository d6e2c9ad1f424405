import { testRules, testStuck } from "../../../tools/testing/index.js";
import { lambdaSigma } from "../src/index.js";

testRules(lambdaSigma, [
  ["beta-v", "add1 ((λx.+ x x) 1)", "add1 ⟦(λx.+ x x) 1⟧", "add1 (⟦+ 1⟧ 1)"],
  ["beta-sigma", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦(λx.(σx.𝒟 x (λx.x)) 2) 1⟧", "⟦add1 ((σ1⁰.𝒟 1⁰ (λx.x)) 2)⟧"],
  ["assign", "add1 ((λx.(σx.x) 2) 1)", "⟦(σ1⁰.add1 (𝒟 1⁰ (λx.x))) 2⟧", "⟦add1 (𝒟 2⁰ (λx.x))⟧"],
  ["deref", "add1 ((λx.(σx.x) 2) 1)", "⟦𝒟 2⁰ (λv.add1 ((λx.x) v))⟧", "⟦(λv.add1 ((λx.x) v)) 2⟧"],
  ["sigma-r", "add1 ((λx.(σx.x) 2) 1)", "⟦add1 ((σ1⁰.𝒟 1⁰ (λx.x)) 2)⟧", "⟦(σ1⁰.add1 (𝒟 1⁰ (λx.x))) 2⟧"],
  ["sigma-l", "(λx.(σx.add1) 2 3) 1", "⟦(σ1⁰.add1) 2 3⟧", "⟦(σ1⁰.add1 3) 2⟧"],
  ["d-r", "add1 ((λx.(σx.x) 2) 1)", "⟦add1 (𝒟 2⁰ (λx.x))⟧", "⟦𝒟 2⁰ (λv.add1 ((λx.x) v))⟧"],
  ["d-l", "(λx.(σx.x 3) add1) 1", "⟦(𝒟 add1⁰ (λx.x)) 3⟧", "⟦𝒟 add1⁰ (λv.(λx.x) v 3)⟧"],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
  ["sigma-if", "(λx.if (σx.#t) 2 then 3 else 4) 1", "⟦if (σ1⁰.#t) 2 then 3 else 4⟧", "⟦(σ1⁰.if #t then 3 else 4) 2⟧"],
  [
    "d-if",
    "(λx.(σx.if x then 3 else 4) 2) 1",
    "⟦if 𝒟 2⁰ (λx.x) then 3 else 4⟧",
    "⟦𝒟 2⁰ (λv.if (λx.x) v then 3 else 4)⟧",
  ],
]);

testStuck(lambdaSigma, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["(σx.1) 2", "(σx.1) 2", "the variable x is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  [
    "letrec a = add1 a in a",
    "𝒟 (undefined a)⁰ (λv.(σ(undefined a)⁰.𝒟 (undefined a)⁰ (λx.x)) ((λv.add1 ((λx.x) v)) v))",
    "a is read before its definition has a value",
  ],
]);
