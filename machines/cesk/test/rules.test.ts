import { testRules, testStuck } from "../../../tools/testing/index.js";
import { cesk } from "../src/index.js";

testRules(cesk, [
  ["var", "(λx.x) 1", "⟦x⟧  |  x @0  |  @0 1  |  ∅", "□  |  ∅  |  @0 1  |  ret 1"],
  ["lam", "(λx.λy.x) 1", "⟦λx.λy.x⟧  |  ∅  |  ∅  |  arg ⟨1 | ∅⟩", "□  |  ∅  |  ∅  |  ret ⟦⟨λx.λy.x | ∅⟩⟧, arg ⟨1 | ∅⟩"],
  ["app", "add1 1", "⟦add1 1⟧  |  ∅  |  ∅  |  ∅", "⟦add1⟧  |  ∅  |  ∅  |  arg ⟨1 | ∅⟩"],
  ["arg", "add1 1", "□  |  ∅  |  ∅  |  ret ⟦add1⟧, arg ⟨1 | ∅⟩", "⟦1⟧  |  ∅  |  ∅  |  fun add1"],
  [
    "beta",
    "(λx.λy.x) 1 2",
    "□  |  ∅  |  ∅  |  ret ⟦1⟧, fun ⟨λx.λy.x | ∅⟩, arg ⟨2 | ∅⟩",
    "⟦λy.x⟧  |  x @0  |  @0 1  |  arg ⟨2 | ∅⟩",
  ],
  [
    "sigma",
    "add1 ((λx.(σx.x) 2) 1)",
    "⟦σx.x⟧  |  x @0  |  @0 1  |  arg ⟨2 | ∅⟩, fun add1",
    "□  |  ∅  |  @0 1  |  ret ⟦⟨σx.x | x ↦ @0⟩⟧, arg ⟨2 | ∅⟩, fun add1",
  ],
  [
    "assign",
    "add1 ((λx.(σx.x) 2) 1)",
    "□  |  ∅  |  @0 1  |  ret ⟦2⟧, fun ⟨σx.x | x ↦ @0⟩, fun add1",
    "⟦x⟧  |  x @0  |  @0 2  |  fun add1",
  ],
  ["const", "1", "⟦1⟧  |  ∅  |  ∅  |  ∅", "□  |  ∅  |  ∅  |  ret 1"],
  ["delta", "add1 1", "□  |  ∅  |  ∅  |  ret ⟦1⟧, fun add1", "□  |  ∅  |  ∅  |  ret 2"],
  [
    "if-test",
    "if 0 then 1 else 2",
    "⟦if 0 then 1 else 2⟧  |  ∅  |  ∅  |  ∅",
    "⟦0⟧  |  ∅  |  ∅  |  if ⟨if □ then 1 else 2 | ∅⟩",
  ],
  [
    "if",
    "add1 (if 0 then 1 else 2)",
    "□  |  ∅  |  ∅  |  ret ⟦0⟧, if ⟨if □ then 1 else 2 | ∅⟩, fun add1",
    "⟦1⟧  |  ∅  |  ∅  |  fun add1",
  ],
  [
    "if",
    "add1 (if #f then 1 else 2)",
    "□  |  ∅  |  ∅  |  ret ⟦#f⟧, if ⟨if □ then 1 else 2 | ∅⟩, fun add1",
    "⟦2⟧  |  ∅  |  ∅  |  fun add1",
  ],
]);

testStuck(cesk, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["x", "x", "the variable x is not bound"],
  ["(σx.1) 2", "σx.1", "the variable x is not bound"],
  ["letrec a = add1 a in a", "a", "a is read before its definition has a value"],
]);
