// The check of axiom (7), reset-shift.
import { framesOf, plug, wholeTerm } from "@lamstep/core/internal";
import { fail, inapplicable, outOfFuel, pass } from "@lamstep/simulation";
import { alphaEqual, app, freshFor, identity, lambda, make, variable } from "@lamstep/terms/internal";
import { show } from "../../support.js";
import { DBDCExtended, runOf, spaced, within } from "../generators/languages.js";

export const resetShift = within(DBDCExtended, (program) => {
  const { machine } = DBDCExtended;
  const { states, halt } = runOf(DBDCExtended, program);
  const covered: string[] = [];
  const shifting = states.filter(({ focus }) => focus.type === "shift");
  for (const { context, focus } of spaced(shifting, 4)) {
    if (focus.type !== "shift") continue;
    const { prompt, param: f } = focus;
    const delimiter = framesOf(context).find(({ node }) => node.type === "reset" && node.prompt === prompt);
    if (delimiter === undefined) continue;
    const x = freshFor("x", [plug(context, focus)]);
    const continuation = lambda(x, make({ type: "reset", prompt, body: plug(context, variable(x), delimiter) }));
    const consumer = lambda(f, focus.body);
    for (const M of [consumer, app(identity, consumer)]) {
      const left = { context, focus: make({ type: "shift", prompt, param: f, body: app(M, variable(f)) }) };
      const right = plug(delimiter, app(M, continuation));
      const next = machine.step(left);
      if (next.kind !== "step" || !alphaEqual(wholeTerm(next.state), right))
        return fail(`${show(wholeTerm(left))} does not step to ${show(right)}`);
    }
    covered.push("shift", ...new Set(framesOf(context, delimiter).map(({ node }) => `captured ${node.type}`)));
  }
  if (covered.length > 0) return pass(covered);
  return halt ? inapplicable("it never shifts to a reset") : outOfFuel;
});
