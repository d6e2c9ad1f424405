import { testRules, testStuck } from "../../../tools/testing/index.js";
import { deps } from "../src/index.js";

testRules(deps, [
  [
    "beta-pair",
    "(λ⟨e, y⟩.lookup x̂ (extend e x̂ y)) ⟨∅, 1⟩",
    "⟦(λ⟨e, y⟩.lookup x̂ (extend e x̂ y)) ⟨∅, 1⟩⟧",
    "⟦lookup x̂ (extend ∅ x̂ 1)⟧",
  ],
  ["beta", "(λy.add1 ⟨∅, y⟩) 1", "⟦(λy.add1 ⟨∅, y⟩) 1⟧", "⟦add1 ⟨∅, 1⟩⟧"],
  ["lk1", "lookup x̂ (extend (extend ∅ x̂ 1) x̂ 2)", "⟦lookup x̂ (extend (extend ∅ x̂ 1) x̂ 2)⟧", "2"],
  [
    "lk2",
    "lookup x̂ (extend (extend ∅ x̂ 1) ŷ 2)",
    "⟦lookup x̂ (extend (extend ∅ x̂ 1) ŷ 2)⟧",
    "⟦lookup x̂ (extend ∅ x̂ 1)⟧",
  ],
  ["delta", "add1 ⟨∅, 1⟩", "⟦add1 ⟨∅, 1⟩⟧", "2"],
  ["if", "if 0 then 1 else 2", "⟦if 0 then 1 else 2⟧", "1"],
  ["if", "if #f then 1 else 2", "⟦if #f then 1 else 2⟧", "2"],
]);

testStuck(deps, [
  ["5 1", "5 ⟨∅, 1⟩", "5 is applied, but it is not a procedure"],
  ["car 1", "car ⟨∅, 1⟩", "car needs a pair, but got 1"],
  ["f 1", "f ⟨∅, 1⟩", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["dlet ŷ = 1 in x̂", "lookup x̂ ∅", "the dynamic variable ^x has no binding here"],
]);
