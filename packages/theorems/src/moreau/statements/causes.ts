// Why some statements of Moreau fail as the transcription has them.
import type { Cause } from "../../statement.js";

export const causes = {
  newVariables: {
    title: "The new variables of D and Ψ",
    kind: "slip in a definition",
    explanation:
      "The side conditions miss the variables of E when an operand is a value, so a new variable can capture one. The repair, which the usual convention on bound names also gives, keeps them out of FV(E).",
  },
  emptyEnvironment: {
    title: "B⁻¹ of the empty environment",
    kind: "false statement",
    explanation:
      "B⁻¹ sends both e and () to the empty list, so a term that uses () comes back open to the bindings around it. The repair leaves out terms that have () in them.",
  },
  sameImage: {
    title: "Two values with one image under Ψ",
    kind: "matter of wording",
    explanation:
      "Ψ is not one to one: λx.1 and λx̂.1 have the same image, so from right to left Lemma 23 gives some value with the image of V, and not V itself.",
  },
  speculation: {
    title: "The premise of (speculative)",
    kind: "slip in a definition",
    explanation:
      "With the premise 1,1 the body of an f-let can neither fork nor speculate, so two forks do not commute. The repair lifts any step, as the proof of Lemma 35 does.",
  },
} as const satisfies Record<string, Cause>;
