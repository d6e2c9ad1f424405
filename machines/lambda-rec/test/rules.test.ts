import { testRules, testStuck } from "../../../tools/testing/index.js";
import { lambdaRec } from "../src/index.js";

testRules(lambdaRec, [
  ["project", "rec x =[?] 1 in {X = x}.X", "x 1  |  ⟦{X = x}.X⟧", "x 1  |  x"],
  ["beta", "add1 ((λx.x) 1)", "∅  |  add1 ⟦(λx.x) 1⟧", "∅  |  ⟦add1 (rec x =[?] 1 in x)⟧"],
  ["lift", "add1 (rec x =[?] 1 in x)", "∅  |  ⟦add1 (rec x =[?] 1 in x)⟧", "x 1  |  add1 ⟦x⟧"],
  ["lift", "(rec x =[?] 1 in λy.x) x", "∅  |  ⟦(rec x =[?] 1 in λy.x) x⟧", "x_1 1  |  ⟦(λy.x_1) x⟧"],
  [
    "im",
    "rec a =[?] 1, x =[?] (rec y =[?] 2 in y), b =[?] 3 in x",
    "a 1  |  rec x =[?] ⟦rec y =[?] 2 in y⟧, b =[?] 3 in x",
    "b 3, x y, y 2, a 1  |  x",
  ],
  ["im", "rec x =[?] (rec x =[?] 2 in x) in x", "∅  |  rec x =[?] ⟦rec x =[?] 2 in x⟧ in x", "x x_1, x_1 2  |  x"],
  ["em", "rec x =[?] 1 in rec y =[?] 2 in y", "x 1  |  ⟦rec y =[?] 2 in y⟧", "y 2, x 1  |  y"],
  ["em", "rec x =[?] 1 in rec x =[?] 2 in x", "x 1  |  ⟦rec x =[?] 2 in x⟧", "x_1 2, x 1  |  x_1"],
  ["subst", "rec f =[?] λy.y in f 1", "f λy.y  |  ⟦f⟧ 1", "f λy.y  |  ⟦(λy.y) 1⟧"],
  ["subst", "rec r =[?] {X = a} in r.X", "r {X = a}  |  ⟦r⟧.X", "r {X = a}  |  ⟦{X = a}.X⟧"],
  ["subst", "rec f =[?] λy.y, g =[2] f in g", "f λy.y  |  rec g =[2] ⟦f⟧ in g", "g λy.y, f λy.y  |  g"],
  ["delta", "add1 (+ 1 2)", "∅  |  add1 (⟦+ 1⟧ 2)", "∅  |  add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "∅  |  add1 ⟦if 0 then 1 else 2⟧", "∅  |  ⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "∅  |  add1 ⟦if #f then 1 else 2⟧", "∅  |  ⟦add1 2⟧"],
]);

testStuck(lambdaRec, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f", "the variable f is not bound"],
  ["if x then 1 else 2", "x", "the variable x is not bound"],
  ["(λx.x).X", "(λx.x).X", "selecting X needs a record, but got a procedure"],
  ["{}.X", "{}.X", "the record has no field X"],
  ["rec f =[2] f 0 in 1", "f", "f is read before its definition has a value"],
  ["rec r =[1] r.X in 1", "r", "r is read before its definition has a value"],
  ["rec x =[2] x in 1", "x", "x is read before its definition has a value"],
  ["rec f =[3] λy.y in 1", "λy.y", "f is declared with size 3, but its value is a procedure, which has size 2"],
  ["rec n =[1] 5 in 1", "5", "n is declared with size 1, but its value is 5, which has no size"],
]);
