// Kiselyov, Shan and Sabry, Figure 5: the rules of DB and of DC, unchanged, over the contexts of both.
import type { Halt, Rule, Step } from "@lamstep/core";
import { db, extensible as binding } from "@lamstep/db";
import { dc, extensible as control } from "@lamstep/dc";
import { contexts, type State } from "./state.js";

export const rules: readonly Rule[] = [
  ...db.rules.filter(({ label }) => label !== "extension"),
  ...dc.rules.filter(({ id }) => id !== "beta"),
].map((rule) => (rule.label.startsWith("Figure") ? { ...rule, label: "Figure 5" } : rule));

export function step(state: State): Step<State> | Halt {
  const { type } = state.focus;
  return (type === "reset" || type === "shift" ? control : binding).stepIn(contexts, state);
}
