// Why some statements of Felleisen and Friedman fail as the transcription has them.
import type { Cause } from "../../statement.js";

export const causes = {
  history: {
    title: "S on two locations that refer to each other",
    kind: "slip in a definition",
    explanation:
      "S unfolds a location inside its own value by the value before, and so can run off the end of a history. Where it is defined it gives the value of C, up to the equivalence of footnote 2. The repair, S°, needs no history, and leaves blank what a value holds of itself.",
  },
  garbage: {
    title: "The store in the converse of Theorem 3.1",
    kind: "matter of wording",
    explanation:
      "S forgets garbage, so many stores have one image. From right to left the theorem holds for some θ, and not for each.",
  },
  sharedLabel: {
    title: "βσ under a λ",
    kind: "false statement",
    explanation:
      "Definition 3 lets βσ fire under a λ. Every later call then shares one label, where each should make its own, and the calculus proves 1 = 2. The repair allows βσ only in an sk-context of the whole term. Standard reduction is not affected.",
  },
} as const satisfies Record<string, Cause>;
