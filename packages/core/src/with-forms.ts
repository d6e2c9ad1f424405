// Programs for a machine that declares forms, and has no generator of its own.
import { app, apps, buildForm, int, lambda, prim, variable, type Form, type Term } from "@lamstep/terms/internal";
import type { Chooser } from "./machine.js";

const names = ["x", "y", "k"];

/** A closed program of functions, small integers, `+` and the given forms. */
export function programWith(dice: Chooser, forms: readonly Form[]): Term {
  function term(depth: number, scope: readonly string[]): Term {
    const inner = (bound: readonly string[] = []): Term => term(depth - 1, [...scope, ...bound]);
    const abstraction = (name = dice.pick(names)): Term => lambda(name, inner([name]));
    function declared({ parts }: Form): (Term | string)[] {
      const chosen = parts.map(() => dice.pick(names));
      const bound = (under: readonly number[]): string[] => chosen.filter((_, i) => under.includes(i));
      return parts.map(({ kind, under }, i) => (kind === "term" ? inner(bound(under)) : (chosen[i] ?? "")));
    }
    const more = depth > 0 ? 2 : 0;
    return dice.weighted(
      [1, () => int(dice.between(0, 3))],
      [Math.min(scope.length, 1), () => variable(dice.pick(scope))],
      [more / 2, abstraction],
      [more, () => app(abstraction(), inner())],
      [scope.length > 0 ? more : 0, () => app(variable(dice.pick(scope)), inner())],
      [more, () => apps(prim("+"), [inner(), inner()])],
      ...forms.map((form) => [2 * more, () => buildForm(form, declared(form))] as const),
    );
  }
  return app(lambda("x", term(dice.between(2, 4), ["x"])), term(2, []));
}
