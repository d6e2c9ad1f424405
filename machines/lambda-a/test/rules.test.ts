import { testRules, testStuck } from "../../../tools/testing/index.js";
import { lambdaA } from "../src/index.js";

testRules(lambdaA, [
  ["beta", "Rec f = λy.+ y y in f 1", "ℓ0 λy.+ y y  |  ⟦ℓ0 1⟧", "ℓ0 λy.+ y y  |  ⟦+ 1⟧ 1"],
  ["project", "Rec r = {X = 1} in r.X", "ℓ0 {X = 1}  |  ⟦ℓ0.X⟧", "ℓ0 ⟦{X = 1}⟧  |  1"],
  [
    "update",
    "Rec x = alloc 2, y = λz.z in update x y",
    "ℓ1 λz.z, ℓ0 ⟦alloc 2⟧  |  ⟦update ℓ0 ℓ1⟧",
    "ℓ1 λz.z, ℓ0 λz.z  |  ⟦{}⟧",
  ],
  ["lift", "add1 (let x = alloc 1 in x)", "∅  |  ⟦add1 (let x = alloc 1 in x)⟧", "∅  |  let x = ⟦alloc 1⟧ in add1 x"],
  ["lift", "x (let x = alloc 1 in x)", "∅  |  ⟦x (let x = alloc 1 in x)⟧", "∅  |  let x_1 = ⟦alloc 1⟧ in x x_1"],
  [
    "im",
    "let x = (let y = alloc 1 in y), z = 2 in x",
    "∅  |  let x = ⟦let y = alloc 1 in y⟧, z = 2 in x",
    "∅  |  let y = ⟦alloc 1⟧, x = y, z = 2 in x",
  ],
  ["let", "Rec r = {} in let x = r, y = x in y", "ℓ0 {}  |  let x = ⟦ℓ0⟧, y = x in y", "ℓ0 {}  |  let y = ⟦ℓ0⟧ in y"],
  ["empty-let", "Rec r = {} in let x = r in x", "ℓ0 {}  |  ⟦let ε in ℓ0⟧", "ℓ0 {}  |  ℓ0"],
  ["weak-gc", "Rec x = {X = x}, y = {} in y", "ℓ1 {}, ℓ0 ⟦{X = ℓ0}⟧  |  ℓ1", "ℓ1 {}  |  ℓ1"],
  ["alloc", "λx.x", "∅  |  ⟦λx.x⟧", "ℓ0 λx.x  |  ℓ0"],
  ["alloc", "alloc 2", "∅  |  ⟦alloc 2⟧", "ℓ0 alloc 2  |  ℓ0"],
  ["delta", "add1 (+ 1 2)", "∅  |  add1 (⟦+ 1⟧ 2)", "∅  |  add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "∅  |  add1 ⟦if 0 then 1 else 2⟧", "∅  |  ⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "∅  |  add1 ⟦if #f then 1 else 2⟧", "∅  |  ⟦add1 2⟧"],
]);

testStuck(lambdaA, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["(λx.x).X", "ℓ0.X", "selecting X needs a record, but got a procedure"],
  ["{}.X", "ℓ0.X", "the record has no field X"],
  ["alloc 2 1", "ℓ0 1", "the dummy block ℓ0 is read before its definition has a value"],
  ["(alloc 1).X", "ℓ0.X", "the dummy block ℓ0 is read before its definition has a value"],
  ["add1 (alloc 1)", "add1 ℓ0", "the dummy block ℓ0 is read before its definition has a value"],
  ["if alloc 1 then 1 else 2", "if ℓ0 then 1 else 2", "the dummy block ℓ0 is read before its definition has a value"],
  ["alloc", "alloc", "alloc needs a size"],
  ["alloc #t", "alloc #t", "alloc needs a size, 0 or more, but got #t"],
  ["update", "update", "update needs two blocks"],
  ["update 1", "update 1", "update needs two blocks"],
  ["update 1 {}", "update 1 ℓ0", "update needs a block to overwrite, but got 1"],
  ["update x {}", "update x ℓ0", "the variable x is not bound"],
  ["update (alloc 1) (alloc 1)", "update ℓ1 ℓ0", "the dummy block ℓ0 is read before its definition has a value"],
  [
    "update (alloc 3) (λx.x)",
    "update ℓ1 ℓ0",
    "ℓ1 is declared with size 3, but its value is a procedure, which has size 2",
  ],
  ["update (alloc 1) 5", "update ℓ0 5", "ℓ0 is declared with size 1, but its value is 5, which has no size"],
]);
