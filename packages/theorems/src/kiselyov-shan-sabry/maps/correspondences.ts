// How the runs of db, db-dc and dc line up.
import { framesOf, wholeTerm, type Focused, type Machine } from "@lamstep/core/internal";
import { db } from "@lamstep/db";
import { dbDc } from "@lamstep/db-dc";
import { dc } from "@lamstep/dc";
import type { Correspondence } from "@lamstep/simulation";
import type { Term } from "@lamstep/terms";
import { toDelimited, translateFigure3 } from "./index.js";
import { markInspection, moveInspectionsIn, translateKeepingPrompts, withAuxiliaryPrompts } from "./marks.js";
import { equalUpToPrompts } from "./prompts.js";

export const embedding: Correspondence<Focused, Focused> = {
  name: "the identity",
  description: "A term of DB is a term of DB+DC, and takes the same steps there.",
  source: db,
  target: dbDc,
  map: wholeTerm,
};

/** The source's state again, with marks on it. */
interface Marked {
  readonly state: Focused;
  readonly hasInspected: boolean;
}

/** The steps of DC for a rule of dynamic binding, under either figure. Any other rule takes one. */
const cost: Readonly<Record<string, number>> = { "dlet-elim": 3, lookup: 4, set: 4, inspect: 3 };

/** The term of an initial state. Unlike plugging, this keeps a shared dlet shared, so it gets one q, as in dc. */
const loadedTerm = ({ context, focus }: Focused): Term => framesOf(context).at(-1)?.node ?? focus;

/** The marks ride on a second run of the source, so the program that the machines load stays as it was written. */
function translation(
  source: Machine<Focused>,
  translate: (marked: Term) => Term,
): Omit<Correspondence<Focused, Focused, Marked>, "name" | "description"> {
  return {
    source,
    target: dc,
    memory: {
      start: (state) => ({ state: source.load(withAuxiliaryPrompts(loadedTerm(state))), hasInspected: false }),
      update(marked) {
        const next = source.step(marked.state);
        if (next.kind !== "step") return marked;
        return next.rule === "inspect"
          ? { state: markInspection(next.state), hasInspected: true }
          : { ...marked, state: next.state };
      },
    },
    map(_, { state, hasInspected }) {
      const image = translate(wholeTerm(state));
      return hasInspected ? moveInspectionsIn(image) : image;
    },
    match: ({ rule }) => cost[rule] ?? 1,
  };
}

export const figure3: Correspondence<Focused, Focused, Marked> = {
  ...translation(db, translateFigure3),
  name: "Figure 3",
  description: "A binding becomes a reset that is applied to the value, and a lookup shifts out to fetch it.",
  translate: (program) => translateFigure3(toDelimited(program)),
};

/** Figure 4 from db or from db-dc, with both repairs. */
export const figure4From = (source: Machine<Focused>): Correspondence<Focused, Focused, Marked> => ({
  ...translation(source, translateKeepingPrompts),
  name: "Figure 4",
  description:
    "A binding becomes a reset that is applied to the value, and returns by a shift to a prompt that its copies share.",
  // The names that the translation picks depend on the prompts that are still in the term.
  equivalent: equalUpToPrompts,
});

export const figure4 = figure4From(dbDc);
