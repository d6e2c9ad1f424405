import { testRules, testStuck } from "../../../tools/testing/index.js";
import { dlet } from "../src/index.js";

testRules(dlet, [
  ["beta", "add1 ((λx.+ x x) 1)", "add1 ⟦(λx.+ x x) 1⟧", "add1 (⟦+ 1⟧ 1)"],
  ["dlet-intro", "add1 ((λx̂.x̂) 1)", "add1 ⟦(λx̂.x̂) 1⟧", "add1 (dlet x̂ = 1 in ⟦x̂⟧)"],
  [
    "lookup",
    "(λx̂.(λŷ.(λx̂.+ x̂ ŷ) 3) 2) 1",
    "dlet x̂ = 1 in dlet ŷ = 2 in dlet x̂ = 3 in + ⟦x̂⟧ ŷ",
    "dlet x̂ = 1 in dlet ŷ = 2 in dlet x̂ = 3 in ⟦+ 3⟧ ŷ",
  ],
  ["dlet-elim", "add1 (dlet x̂ = 1 in 2)", "add1 ⟦dlet x̂ = 1 in 2⟧", "⟦add1 2⟧"],
  ["abort", "add1 (abort (sub1 1))", "add1 ⟦abort (sub1 1)⟧", "⟦sub1 1⟧"],
  [
    "abort",
    "monitor f (abort 1)",
    "dlet ^xe = λr.abort ^xe in dlet ^xe = λr.λv.(λx.if r then x else abort (dlet ^xe = λr.abort ^xe in x)) ((λ^xe.f r v) (λr.abort ^xe)) in ⟦abort (dlet ^xe = λr.abort ^xe in 1)⟧",
    "⟦dlet ^xe = λr.abort ^xe in 1⟧",
  ],
  ["handle", "add1 (handle sub1 2)", "add1 ⟦handle sub1 2⟧", "add1 ⟦(λ^xe.2) (λv.abort (add1 (sub1 v)))⟧"],
  [
    "raise",
    "handle sub1 (add1 (raise 2))",
    "dlet ^xe = λv.abort (sub1 v) in add1 ⟦raise 2⟧",
    "dlet ^xe = λv.abort (sub1 v) in add1 (⟦^xe⟧ 2)",
  ],
  [
    "monitor",
    "add1 (monitor f 2)",
    "dlet ^xe = λr.abort ^xe in add1 ⟦monitor f 2⟧",
    "dlet ^xe = λr.abort ^xe in add1 ((λ^xe.2) ((λold.λr.λv.(λx.if r then x else abort (dlet ^xe = λr.abort ^xe in add1 x)) ((λ^xe.f r v) old)) ⟦^xe⟧))",
  ],
  ["signal", "add1 (signal #t 2)", "add1 ⟦signal #t 2⟧", "add1 (⟦^xe⟧ #t 2)"],
  ["delta", "add1 (+ 1 2)", "add1 (⟦+ 1⟧ 2)", "add1 ⟦+‹1› 2⟧"],
  ["if", "add1 (if 0 then 1 else 2)", "add1 ⟦if 0 then 1 else 2⟧", "⟦add1 1⟧"],
  ["if", "add1 (if #f then 1 else 2)", "add1 ⟦if #f then 1 else 2⟧", "⟦add1 2⟧"],
]);

testStuck(dlet, [
  ["5 1", "5 1", "5 is applied, but it is not a procedure"],
  ["car 1", "car 1", "car needs a pair, but got 1"],
  ["f 1", "f 1", "the variable f is not bound"],
  ["if x then 1 else 2", "if x then 1 else 2", "the variable x is not bound"],
  ["dlet ŷ = 1 in x̂", "x̂", "the dynamic variable ^x has no binding here"],
  ["raise 1", "^xe", "an exception was raised, and nothing handles it"],
  ["signal #t 1", "^xe", "an exception was raised, and nothing handles it"],
  ["monitor (λr v.signal r v) (signal #t 1)", "^xe", "an exception was raised, and nothing handles it"],
]);
