import { testRules, testStuck } from "../../../tools/testing/index.js";
import { deep } from "../src/index.js";

testRules(deep, [
  ["beta", "add1 ((λx.+ x x) 1)", "∅  |  add1 ⟦(λx.+ x x) 1⟧", "∅  |  add1 (⟦+ 1⟧ 1)"],
  ["dlet-extend", "add1 ((λx̂.x̂) 1)", "∅  |  add1 ⟦(λx̂.x̂) 1⟧", "^x 1  |  add1 (pop ⟦x̂⟧)"],
  [
    "lookup",
    "(λx̂.(λŷ.(λx̂.+ x̂ ŷ) 3) 2) 1",
    "^x 3, ^y 2, ^x 1  |  pop (pop (pop (+ ⟦x̂⟧ ŷ)))",
    "^x 3, ^y 2, ^x 1  |  pop (pop (pop (⟦+ 3⟧ ŷ)))",
  ],
  ["pop", "(λx̂.(λŷ.(λx̂.+ x̂ ŷ) 3) 2) 1", "^x 3, ^y 2, ^x 1  |  pop (pop ⟦pop 5⟧)", "^y 2, ^x 1  |  pop ⟦pop 5⟧"],
  ["delta", "add1 (+ 1 2)", "∅  |  add1 (⟦+ 1⟧ 2)", "∅  |  add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "∅  |  add1 ⟦if 0 then 1 else 2⟧", "∅  |  ⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "∅  |  add1 ⟦if #f then 1 else 2⟧", "∅  |  ⟦add1 2⟧"],
]);

testStuck(deep, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["(λŷ.x̂) 1", "x̂", "the dynamic variable ^x has no binding here"],
  ["(λx̂.λy.x̂) 1 2", "x̂", "the dynamic variable ^x has no binding here"],
]);
