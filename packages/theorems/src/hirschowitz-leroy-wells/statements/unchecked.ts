// The steps of the proof that speak of objects which neither the machines nor the translations build.
import type { Unchecked } from "../../statement.js";
import { idOf } from "../generators/inputs.js";

const group = (reason: string, says: Readonly<Record<string, string>>): Unchecked[] =>
  Object.entries(says).map(([place, text]) => ({ kind: "not-checked", id: idOf(place), says: text, reason }));

export const uncheckedStatements: readonly Unchecked[] = [
  ...group("it is about substitutions as objects, a device of the proof that no program exhibits", {
    "lemma-28": "Applying a one-way substitution twice is the same as applying it once.",
    "lemma-29": "The support and the cosupport of a composition lie within those of its two substitutions.",
    "lemma-30": "If σ₂ moves no variable that σ₁ mentions, then σ₁ ∘ σ₂ is σ₁(σ₂) ∘ σ₁.",
    "lemma-31": "If a substitution σ and a variable allocation ζ have disjoint supports, ζ(σ) ∘ ζ is ζ ∘ σ ∘ ζ.",
    "corollary-32": "If a substitution σ and a variable allocation ζ have disjoint supports, ζ ∘ σ is ζ ∘ σ ∘ ζ.",
    "proposition-33": "A substitution distributes over an allocation context that captures none of its variables.",
    "corollary-34":
      "Under an idempotent substitution, applying it first inside a context that captures none of its variables changes nothing.",
    "lemma-35":
      "Two one-way substitutions compose to a one-way one, with both supports and at least the first cosupport, if the second moves nothing that the first mentions.",
    "proposition-51": "A variable allocation commutes with a substitution that mentions nothing it moves.",
    "proposition-66": "If σ does not mention x, replacing x by V before σ is replacing x by σ(V) after it.",
  }),
  ...group("it is about generalized contexts, a device of the proof that the translations do not build", {
    "proposition-39": "The conditions for composing two generalized contexts can be restated on their parts.",
    "lemma-43":
      "Generalized contexts justified by the two halves of a binding compose, if the first captures nothing, and the whole binding justifies the result.",
    "lemma-44":
      "Composition is associative on generalized contexts justified by three parts of a binding, if the first two capture nothing.",
    "lemma-47": "Applying a composition of generalized contexts can be spelled out in their heaps and substitutions.",
    "proposition-49": "Applying a weak composition of generalized contexts is applying one after the other.",
    "proposition-52":
      "The two compositions of generalized contexts are defined together, and agree where the contexts do not interfere.",
    "proposition-53": "A step of λa is still a step inside a generalized binding.",
    "proposition-54": "An ALLOC step is still one inside any generalized context.",
    "proposition-57": "A binding justifies the generalized contexts that TDum, TUp and Top make of it.",
    "proposition-64": "As contexts, Update(b) and TUp(b) are convertible by ALLOC.",
    "proposition-65": "Up to administrative steps, starting a let with Dummy(b) is putting it in TDum(b).",
    "lemma-67":
      "Up to administrative steps, a dummy and an update for one evaluated definition amount to adding it to Top.",
    "lemma-68":
      "Up to administrative steps, dummies and updates for several evaluated definitions amount to adding them to Top.",
    "lemma-69":
      "Up to administrative steps, the standard and the top-level translation of a binding agree around any expression.",
    "proposition-74": "A nested lift context translates to a generalized evaluation context.",
    "proposition-75":
      "An evaluation context translates to a generalized evaluation context that allocates no variable.",
    "lemma-76":
      "The top-level translation of E[e] splits into those of E and e: exactly, or up to administrative steps if e is a value.",
    "corollary-77":
      "Up to administrative steps, the top-level translation of E[e] is that of E around the allocating translation of e.",
    "lemma-91": "Top(bᵥ) sends a variable to the translation of the value that its aliases lead to.",
    "lemma-92":
      "The translation of an evaluation context sends a variable to the block of the function or record that its aliases lead to.",
    "proposition-95":
      "Merging an evaluated binding into an evaluation context translates to the composition of their translations.",
  }),
  ...group("it is about translating a context, and the translations here take only whole terms", {
    "proposition-73": "The standard translation of E[e] is that of E around that of e.",
  }),
  ...group("it is a fact about bindings that the proof needs on the way to a statement that is checked", {
    "proposition-41": "The first part of a well-formed binding mentions no later definition of unknown size.",
    "lemma-81": "Following aliases through a binding always ends, with a result or on a cycle.",
    "proposition-82": "If following aliases ends at a variable, the binding does not define it.",
    "lemma-84": "If the aliases of a needed variable lead to a function or a record, reduction puts that in its place.",
    "lemma-85": "If reduction puts a function or a record in place of a needed variable, its aliases lead to that.",
  }),
];
