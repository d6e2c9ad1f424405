import { testRules, testStuck } from "../../../tools/testing/index.js";
import { c } from "../src/index.js";

testRules(c, [
  ["deref", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦2⁰⟧", "⟦add1 2⟧"],
  ["deref", "(λg.(σg.g) (λx.g x)) 0", "⟦(λx.0⁰ x)⁰⟧", "λx.(λx.0⁰ x)⁰ x"],
  ["beta", "add1 ((λx.(σx.x) 2) 1)", "add1 ⟦(λx.(σx.x) 2) 1⟧", "add1 ⟦(σ1⁰.1⁰) 2⟧"],
  ["assign", "(λx.+ ((σx.x) 2) x) 1", "+ ⟦(σ1⁰.1⁰) 2⟧ 1⁰", "+ ⟦2⁰⟧ 2⁰"],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
]);

testStuck(c, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["(σx.1) 2", "(σx.1) 2", "the variable x is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["letrec a = add1 a in a", "(undefined a)⁰", "a is read before its definition has a value"],
]);
