// The statements of Kiselyov, Shan and Sabry, "Delimited Dynamic Binding", in the paper's order.
import { db } from "@lamstep/db";
import type { Correspondence } from "@lamstep/simulation";
import { because, type Property, type Statement } from "../../statement.js";
import { rulesOf } from "../../support.js";
import { resetShift } from "./control.js";
import { embedding, figure3, figure4, figure4From } from "../maps/correspondences.js";
import { DB, DBDC, DBDCExtended, DBExtended, DBSet, DC, type Language } from "../generators/languages.js";
import { translateFigure3, translateFigure4 } from "../maps/index.js";
import {
  bpStuck,
  contextSubstitution,
  cpStuck,
  preservation,
  progress,
  typedTranslation,
  valueSubstitution,
  widelyBpStuck,
} from "./soundness.js";
import {
  boundIsAmongControlled,
  boundIsControlled,
  macroExpression,
  plugging,
  stuckToStuck,
  transitions,
  transitionsAfresh,
  valuesToValues,
} from "./translation.js";
import { causes } from "./causes.js";

const id = (place: string): string => `kiselyov-shan-sabry/${place}`;

/** The parts of a statement that say how it is checked. */
type Checking = Omit<Property, "id" | "says" | "method">;

const stepwise = (language: Language, by: Correspondence, rules: string): Checking => ({
  kind: "property",
  machines: [by.source.id, by.target.id],
  correspondence: by,
  corpus: language.untyped,
  check: transitions(language, by),
  covers: rulesOf(by.source, `beta dlet-elim lookup delta if ${rules}`.trim()),
});

/** The type system is in the package of db-dc, so that machine is listed for every typed statement. */
const typed = (
  language: Language,
  check: (language: Language) => Property["check"],
  covers: string[],
  ...others: string[]
): Checking => ({
  kind: "property",
  machines: [...new Set([language.machine.id, ...others, "db-dc"])],
  corpus: language.typed,
  check: check(language),
  covers,
});

const untyped = (language: Language, check: Property["check"], covers: string[]): Checking => ({
  kind: "property",
  machines: [language.machine.id, "dc"],
  corpus: language.untyped,
  check,
  covers,
});

const everyState = "Every state of the run is checked against the program's most general typing.";
const lastState =
  "The run of a closed, typed program must end in a value or in such a term. One that stops at a partial primitive, such as car, is set aside.";
const bothSignatures =
  "The translation is checked against the program's most general typing, once with τ → τ for each parameter's prompt and once with another result type.";

export const statements: readonly Statement[] = [
  {
    id: id("lemma-2"),
    says: "Substituting a value for a variable of the same type keeps the type of a DB term.",
    method:
      "Up to three functions in the program are paired with up to five values in it, open or closed. Where the application has a typing, the substituted body must have it too.",
    ...typed(DB, valueSubstitution, ["closed value", "open value"]),
  },
  {
    id: id("lemma-3"),
    says: "The hole of a typed DB context has a type, and any term of that type may fill it.",
    method:
      "At up to two states of the run, a type is inferred for the redex in its place. The terms tried in the hole are 0 and up to four closed parts of the program, where they have that type.",
    ...typed(DB, contextSubstitution, ["app", "dlet", "if"]),
  },
  {
    id: id("theorem-4"),
    says: "A step of DB keeps a term's type.",
    method: everyState,
    ...typed(DB, preservation, ["beta", "dlet-elim", "lookup"]),
  },
  {
    id: id("theorem-5"),
    says: "A closed, typed DB term has a step, unless it is a value or is about to read an unbound parameter.",
    method: lastState,
    ...typed(DB, (language) => progress(language, bpStuck), ["value", "stuck at dvar"]),
  },
  {
    id: id("theorem-6"),
    says: "A step of DC keeps a term's type.",
    method: everyState,
    ...typed(DC, preservation, ["beta", "reset-elim", "shift"]),
  },
  {
    id: id("theorem-8"),
    says: "A closed, typed DC term has a step, unless it is a value or is about to shift to a prompt with no reset.",
    method: lastState,
    ...typed(DC, (language) => progress(language, cpStuck), ["value", "stuck at shift"]),
  },
  {
    id: id("axiom-7"),
    says: "reset p in E[shift p as f in M f] equals reset p in M (λx.reset p in E[x]), even where E binds parameters.",
    method:
      "At up to four shifts of the run, the left side must become the right in one step, in the evaluation context of that state; no other context is tried. M is the shift's body as a function, once as a value and once not.",
    ...untyped(DBDCExtended, resetShift, ["captured app", "captured dlet", "captured reset"]),
  },
  {
    id: id("lemma-9"),
    says: "Translating E[M] is the same as translating E and M and then plugging.",
    method:
      "Up to three states of the run are split at the redex, and checked under Figures 3 and 4. The image of E must be an evaluation context of DC.",
    ...untyped(DB, plugging, ["app", "dlet", "if"]),
  },
  {
    id: id("lemma-10"),
    says: "A context binds exactly the parameters whose prompts its image under Figure 3 delimits.",
    method: "The two sets are compared for the contexts of up to six states of the run.",
    ...untyped(DB, boundIsControlled, ["app", "dlet"]),
  },
  {
    id: id("lemma-11"),
    says: "A value of DB translates to a value of DC.",
    method:
      "Every value in the program, open or closed, is translated by Figures 3 and 4. Its image must be a value with no dynamic binding in it.",
    ...untyped(DB, valuesToValues, ["dynamic value", "pure value"]),
  },
  {
    id: id("lemma-12"),
    says: "A term that is stuck on an unbound parameter translates to one that is stuck on a missing reset.",
    method:
      "At up to four lookups of the run, the context is cut off just inside the parameter's binding, if it has one. The stuck term that is left is checked under Figures 3 and 4.",
    ...untyped(DB, stuckToStuck, ["under another binding", "under no binding"]),
  },
  {
    id: id("theorem-13"),
    says: "Under Figure 3, each step of DB is one or more steps of DC, and the translation takes no steps but those.",
    method:
      "After every step of db, dc must be at the translation of its state, in 3 steps for dlet-elim, 4 for lookup and 1 for the rest. Both must halt together, which gives the converse, as dc is deterministic.",
    ...stepwise(DB, figure3, ""),
  },
  {
    kind: "refutation",
    id: id("theorem-13-figure-4"),
    says: "Theorem 13 also holds for Figure 4, which picks a fresh prompt q for each dlet.",
    method:
      "For each step from M to M′, both are translated on their own. The run of the first image must reach the second, up to a one-to-one renaming of prompts.",
    machines: ["db", "dc"],
    witness: "dlet ^p = (λx.dlet ^p = 0 in 0) in ^p",
    ...because(causes.freshPrompt),
    check: transitionsAfresh(DB, translateFigure4),
  },
  {
    id: id("theorem-13-figure-4-repaired"),
    says: "Theorem 13 holds for Figure 4 if each dlet of the program gets its q once, and its copies keep it.",
    method: "As for Theorem 13, with the same counts of steps, and up to a one-to-one renaming of prompts.",
    ...stepwise(DB, figure4From(db), ""),
  },
  {
    id: id("theorem-14"),
    says: "Figure 4 takes a typed DB term to a DC term of the same type.",
    method: bothSignatures,
    ...typed(DB, typedTranslation, ["dvar", "dlet"], "dc"),
  },
  {
    id: id("embedding"),
    says: "DB is a part of DB+DC (§5.3).",
    method: "db and db-dc must have the same term after every step, on programs that may use set and dupp.",
    ...stepwise(DBExtended, embedding, "set inspect"),
  },
  {
    id: id("lemma-10-figure-4"),
    says: "Under Figure 4, the image of a DB+DC context delimits every parameter that it binds and every prompt that it delimits.",
    method: "The inclusion is checked for the contexts of up to six states of the run.",
    ...untyped(DBDCExtended, boundIsAmongControlled, ["app", "dlet", "reset"]),
  },
  {
    id: id("theorem-13-db-dc"),
    ours: true,
    assumes: [causes.freshPrompt],
    says: "Theorem 13 holds for the translation of DB+DC by Figure 4, where the copies of a dlet keep its q.",
    method: "As for Theorem 13, from db-dc, and up to a one-to-one renaming of prompts.",
    ...stepwise(DBDC, figure4, "shift reset-elim"),
  },
  {
    id: id("theorem-15"),
    assumes: [causes.freshPrompt],
    says: "DC macro-expresses DB+DC.",
    method:
      "At up to eight nodes, the translation must keep a form of DC, and turn any other into a template that depends only on its parameter and its q. If db-dc halts, dc must end alike; a run that does not halt decides nothing.",
    ...untyped(DBDCExtended, macroExpression, ["lookup", "dlet-elim", "shift", "set", "inspect", "value", "stuck"]),
  },
  {
    id: id("theorem-4-extensions"),
    says: "A step keeps a term's type with set and dupp too, in DB and in DB+DC.",
    method: everyState,
    ...typed(DBDCExtended, preservation, ["set", "inspect", "lookup", "shift"], "db"),
  },
  {
    kind: "refutation",
    id: id("theorem-5-set"),
    says: "Theorem 5 still holds when DB has set (§6.1).",
    method: "The run of a closed, typed program must end in a value, or in a term that is BP-stuck by Definition 1.",
    machines: ["db", "db-dc"],
    witness: "set ^p to 0",
    ...because(causes.stuckOnSet),
    check: progress(DBSet, bpStuck),
  },
  {
    id: id("theorem-5-set-repaired"),
    says: "A closed, typed term of DB with set and dupp has a step, unless it is a value or is about to read, set or inspect an unbound parameter.",
    method: lastState,
    ...typed(DBExtended, (language) => progress(language, widelyBpStuck), [
      "value",
      "stuck at dvar",
      "stuck at dset",
      "stuck at dupp",
    ]),
  },
  {
    id: id("theorem-13-set"),
    says: "Theorem 13 holds for Figure 3 with clause (28) for set.",
    method:
      "As for Theorem 13, with 4 steps of dc for set. The new value is translated too, and f and y are not free in it.",
    ...stepwise(DBSet, figure3, "set"),
  },
  {
    kind: "refutation",
    id: id("theorem-13-inspect"),
    says: "Theorem 13 holds for Figure 3 with clause (33) for dupp (§6.2).",
    method: "For each step from M to M′, the run of the image of M must reach the image of M′.",
    machines: ["db", "dc"],
    witness: "dlet ^p = 0 in dupp ^p (λx.x)",
    ...because(causes.inspection),
    check: transitionsAfresh(DBExtended, translateFigure3),
  },
  {
    id: id("theorem-13-inspect-repaired"),
    says: "Theorem 13 holds with dupp if the (λz.dlet p = V in N) M that rule (30) builds is translated as the dlet, with λz and M just around its reset p.",
    method: "As for Theorem 13, under Figure 3, with 3 steps of dc for inspect and 4 for set.",
    ...stepwise(DBExtended, figure3, "set inspect"),
  },
  {
    id: id("theorem-13-extensions"),
    ours: true,
    assumes: [causes.freshPrompt, causes.inspection],
    says: "With both repairs, Theorem 13 holds for Figure 4 on all of DB+DC with set and dupp.",
    method:
      "As for Theorem 13, from db-dc, and up to a one-to-one renaming of prompts. This is the translation that dc loads.",
    ...stepwise(DBDCExtended, figure4, "shift reset-elim set inspect"),
  },
  {
    id: id("theorem-14-extensions"),
    ours: true,
    says: "Theorem 14 holds for DB+DC, and with the clauses for set and dupp.",
    method: bothSignatures,
    ...typed(DBDCExtended, typedTranslation, ["dvar", "dlet", "dset", "dupp", "shift", "reset"], "dc"),
  },
];
