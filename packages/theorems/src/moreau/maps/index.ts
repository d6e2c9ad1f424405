// The maps between the paper's languages and between the states of its machines.
import { callByValue, enter, plug, type Context } from "@lamstep/core/internal";
import { translateD, translateDInverse } from "@lamstep/deps";
import { childAt, hole, make, nil, pair, type Binding, type Term } from "@lamstep/terms/internal";

export { translateD, translateDInverse, translatePsi } from "@lamstep/deps";

/** B⟦δ, E⟧ of Definition 3: the environment E, extended by the translations of the bindings δ. */
export function translateB(δ: readonly Binding[], E: Term): Term {
  return childAt(translateD(make({ type: "dlet", bindings: δ, body: make({ type: "dvar", name: "x" }) }), E), 0);
}

/** B⁻¹⟦E⟧ of Definition 5: the bindings that an environment holds, oldest first. */
export function translateBInverse(E: Term): readonly Binding[] {
  const inverse = translateDInverse(make({ type: "lookup", name: "x", env: E }));
  return inverse.type === "dlet" ? inverse.bindings : [];
}

/**
 * DB⟦M⟧ of Definition 26, from a term that `dlet` can reach to a state of `deep`, written (dlet δ M). Each `dlet` on the
 * way to the redex moves its binding to δ, and leaves a `pop` behind.
 */
export function translateDB(M: Term): Term {
  const δ: Binding[] = [];
  let E: Context = null;
  for (;;) {
    const next = callByValue(M);
    if (M.type === "dlet") {
      δ.push(...M.bindings);
      for (let n = M.bindings.length; n > 0; n--) E = enter(E, make({ type: "pop", body: hole }), 0);
      M = M.body;
    } else if (typeof next === "number") [E, M] = [enter(E, M, next), childAt(M, next)];
    else return make({ type: "dlet", bindings: δ, body: plug(E, M) });
  }
}

/**
 * SB⟦S⟧ of Definition 30, from a state (dlet δ M) that `deep` can reach to a state of `shallow`. That is written as a
 * `dlet` which gives each of the program's dynamic `variables` its stack, as a list with the top first. The outermost
 * `pop` takes the oldest binding.
 * @returns Undefined if S is no such state, as when it has more or fewer bindings than `pop`s.
 */
export function translateSB(S: Term, variables: Iterable<string>): Term | undefined {
  if (S.type !== "dlet") return undefined;
  const cells = new Map<string, Term>(Array.from(variables, (name) => [name, nil]));
  let E: Context = null;
  let M = S.body;
  let used = 0;
  for (let next = callByValue(M); M.type === "pop" || typeof next === "number"; next = callByValue(M)) {
    if (typeof next === "number") E = enter(E, M, next);
    else {
      const binding = S.bindings[used++];
      const stack = binding && cells.get(binding.name);
      if (!binding || !stack) return undefined;
      cells.set(binding.name, pair(binding.value, stack));
      E = enter(E, make({ type: "pop", name: binding.name, body: hole }), 0);
    }
    M = childAt(M, E.index);
  }
  if (used < S.bindings.length) return undefined;
  return make({ type: "dlet", bindings: Array.from(cells, ([name, value]) => ({ name, value })), body: plug(E, M) });
}
