// Why some statements of Kiselyov, Shan and Sabry fail as the transcription has them.
import type { Cause } from "../../statement.js";

export const causes = {
  freshPrompt: {
    title: "When Figure 4 picks its prompt q",
    kind: "matter of wording",
    explanation:
      "A step can copy a dlet, and in DC the copies share one q, while translating M′ afresh gives them two. No answer changes, and Theorem 13 is exact if a dlet gets its q once and its copies keep it.",
  },
  stuckOnSet: {
    title: "BP-stuck does not cover set",
    kind: "slip in a definition",
    explanation:
      "Setting an unbound parameter has no step, but Definition 1 covers only reading one. The definition must take in set, and dupp as well.",
  },
  inspection: {
    title: "Rule (30) and clause (33) never meet",
    kind: "false statement",
    explanation:
      "Rule (30) puts λz around the whole dlet, but clause (33) leaves the parameter's value outside λz, so the two terms never meet, though the answers agree. The repair marks the application that rule (30) builds, and translates it as clause (33) leaves it.",
  },
} as const satisfies Record<string, Cause>;
