import { testRules, testStuck } from "../../../tools/testing/index.js";
import { futures, futuresWith } from "../src/index.js";

// The default schedule forks every future, so it never drops a mark.
const sequential = futuresWith({ schedule: "sequential" });

testRules(futures, [
  ["beta", "add1 ((λx.+ x x) 1)", "rest dlet ε in add1 ⟦(λx.+ x x) 1⟧", "rest dlet ε in add1 (⟦+ 1⟧ 1)"],
  ["beta", "5 1", "rest dlet ε in ⟦5 1⟧", "rest dlet ε in ⟦abort #error⟧"],
  ["car", "car (cons 1 2)", "rest dlet ε in ⟦car [1 | 2]⟧", "rest dlet ε in 1"],
  ["car", "car 1", "rest dlet ε in ⟦car 1⟧", "rest dlet ε in ⟦abort #error⟧"],
  ["cdr", "cdr (cons 1 2)", "rest dlet ε in ⟦cdr [1 | 2]⟧", "rest dlet ε in 2"],
  ["cdr", "cdr 1", "rest dlet ε in ⟦cdr 1⟧", "rest dlet ε in ⟦abort #error⟧"],
  ["dlet-extend", "add1 ((λx̂.x̂) 1)", "rest dlet ε in add1 ⟦(λx̂.x̂) 1⟧", "rest dlet x̂ = 1 in add1 (pop ⟦x̂⟧)"],
  [
    "lookup",
    "(λx̂.(λŷ.(λx̂.+ x̂ ŷ) 3) 2) 1",
    "rest dlet x̂ = 1, ŷ = 2, x̂ = 3 in pop (pop (pop (+ ⟦x̂⟧ ŷ)))",
    "rest dlet x̂ = 1, ŷ = 2, x̂ = 3 in pop (pop (pop (⟦+ 3⟧ ŷ)))",
  ],
  ["lookup", "x̂", "rest dlet ε in ⟦x̂⟧", "rest dlet ε in ⟦abort #error⟧"],
  [
    "pop",
    "(λx̂.(λŷ.(λx̂.+ x̂ ŷ) 3) 2) 1",
    "rest dlet x̂ = 1, ŷ = 2, x̂ = 3 in pop (pop ⟦pop 5⟧)",
    "rest dlet x̂ = 1, ŷ = 2 in pop ⟦pop 5⟧",
  ],
  ["error", "add1 (car 1)", "rest dlet ε in add1 ⟦abort #error⟧", "rest #error"],
  [
    "ltc",
    "(λx̂.add1 (future x̂)) 1",
    "rest dlet x̂ = 1 in pop (add1 ⟦future x̂⟧)",
    "rest dlet x̂ = 1 in pop (add1 ⟦fmark x̂ = 1 in x̂⟧)",
  ],
  [
    "future-id",
    "(λx̂.add1 (future x̂)) 1",
    "rest dlet x̂ = 1 in pop (add1 ⟦fmark x̂ = 1 in 1⟧)",
    "rest dlet x̂ = 1 in pop ⟦add1 1⟧",
    sequential,
  ],
  [
    "fork",
    "(λx̂.add1 (future x̂)) 1",
    "rest dlet x̂ = 1 in pop (add1 ⟦fmark x̂ = 1 in x̂⟧)",
    "p1 dlet x̂ = 1 in ⟦x̂⟧, rest dlet x̂ = 1 in pop (add1 p1)",
  ],
  ["join", "add1 (future 1)", "p1 dlet ε in ⟦1⟧, rest dlet ε in add1 p1", "rest dlet ε in ⟦add1 1⟧"],
  ["delta", "add1 (+ 1 2)", "rest dlet ε in add1 (⟦+ 1⟧ 2)", "rest dlet ε in add1 ⟦+‹1› 2⟧"],
  ["delta", "add1 #t", "rest dlet ε in ⟦add1 #t⟧", "rest dlet ε in ⟦abort #error⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "rest dlet ε in add1 ⟦if 0 then 1 else 2⟧", "rest dlet ε in ⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "rest dlet ε in add1 ⟦if #f then 1 else 2⟧", "rest dlet ε in ⟦add1 2⟧"],
  ["if", "if x then 1 else 2", "rest dlet ε in ⟦if x then 1 else 2⟧", "rest dlet ε in ⟦abort #error⟧"],
]);

testStuck(futures, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["cdr 1", "cdr 1", "cdr needs a pair, but got 1"],
  ["add1 #t", "add1 #t", "add1 needs a number, but got #t"],
  ["(λŷ.x̂) 1", "x̂", "the dynamic variable ^x has no binding here"],
  ["cons (future (car 1)) (cdr 2)", "car 1", "car needs a pair, but got 1"],
]);
