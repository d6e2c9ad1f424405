// Why some statements of Hirschowitz, Leroy and Wells fail as the transcription has them.
import type { Cause } from "../../statement.js";

export const causes = {
  freeVariables: {
    title: "The free variables of a let",
    kind: "slip in a definition",
    explanation:
      "Figure 16 removes a let's names from all of its definitions, as if let were recursive, so WEAKGC can free a block that `let x = x` still reads. In the repair a name is bound only after its own definition.",
  },
  captured: {
    title: "The captured variables of a let",
    kind: "slip in a definition",
    explanation:
      "In Figure 18, Capt(let B in α) leaves out Capt(α), so ALLOC can move a function out of an inner let whose variable it uses. The repair adds Capt(α), as the prose beside the figure intends.",
  },
  sameStep: {
    title: "A step paired with itself",
    kind: "matter of wording",
    explanation:
      "Lemma 12 does not say that the two steps differ, and a step paired with itself may leave no step to take. The repair asks for different results, which is all that confluence needs.",
  },
  weakComposition: {
    title: "Weak composition lets an allocation reach outwards",
    kind: "false statement",
    explanation:
      "In γ₁ ∘ γ₂ the variable allocation of γ₂ is applied to the heap and the context of γ₁ too, and in γ₁[γ₂[C]] it is not. Being composable does not rule out that they mention its variables. The repair asks that they do not, which is so wherever the paper cites the proposition.",
  },
  capturedBlock: {
    title: "ALLOC inside a context that binds",
    kind: "false statement",
    explanation:
      "A generalized context may bind a variable of the stored value around its hole, and ALLOC then cannot move the value out. The repair asks that it binds none of them, which is so wherever the paper cites the proposition.",
  },
  mergedValue: {
    title: "Merging a binding around a value",
    kind: "matter of wording",
    explanation:
      "Where the body is a value, the translation of the whole takes more administrative steps, as Lemma 76 notes for its own last case. Proposition 95 is exact for any other body, and holds for a value up to those steps, which is all that Lemma 96 needs.",
  },
  measure: {
    title: "The measure in the proof of Lemma 94",
    kind: "false statement",
    explanation:
      "The proof has UPDATE′ keep the number of recs, but it copies a function with all the recs in its body. The repair counts only those outside functions, and the lemma itself stands.",
  },
} as const satisfies Record<string, Cause>;

/** Whatever reduces in λa does so with Figures 16 and 18 repaired. */
export const targetRepairs: readonly Cause[] = [causes.freeVariables, causes.captured];
