// @ts-check

/** @type {(machine: string, fault: string, from: string, to: string, file?: string) => import("../mutant.mjs").Fault} */
const mutant = (machine, fault, from, to, file = `machines/${machine}/src/rules.ts`) => ({
  machine,
  fault,
  file,
  from,
  to,
});

export default [
  mutant(
    "cesk",
    "a closure forgets its environment",
    'return by("lam", ret(θ, κ, { type: "closure", code: control, env: ρ }));',
    'return by("lam", ret(θ, κ, { type: "closure", code: control, env: null }));',
  ),
  mutant(
    "cesk",
    "assignment makes a new location",
    "evaluate(code.body, ρ, θ.set(n, V), κ.outer)",
    "evaluate(code.body, { name: x, location: θ.size, outer: ρ }, θ.allocate(V), κ.outer)",
  ),
  mutant(
    "cesk",
    "lookup finds the oldest binding",
    "for (; env !== null; env = env.outer) if (env.name === name) return env.location; return -1;",
    "let n = -1; for (; env !== null; env = env.outer) if (env.name === name) n = env.location; return n;",
    "machines/cesk/src/state.ts",
  ),
  mutant(
    "cs",
    "β substitutes the value and not its location",
    "substitute(fn.body, fn.param, location(θ.size))",
    "substitute(fn.body, fn.param, V)",
  ),
  mutant("cs", "assignment leaves the store alone", "θ.set(fn.target.index, V)", "θ"),
  mutant(
    "c",
    "a read does not bring self-references up to date",
    "state(C, relabel(n, V)(V), fresh)",
    "state(C, V, fresh)",
  ),
  mutant("c", "assignment skips the context", "mapContext(C, assign)", "C"),
  mutant("c", "a label is used twice", "fresh + 1", "fresh"),
  mutant(
    "c",
    "L[n := V] stops at another label",
    "return done?.get(node);",
    'return node.type === "labelled" ? node : done?.get(node);',
    "packages/terms/src/labels.ts",
  ),
  mutant("mc", "assignment skips the body", "assign(fn.body)", "fn.body"),
  mutant("mc", "a read does not bring self-references up to date", "relabel(n, V)(V)", "V"),
  mutant(
    "mc",
    "overline takes the outermost binding of a name",
    "setName(assignable, node.param, isAssignable(node.param, node.body))",
    "setName(assignable, node.param, getName(assignable, node.param) ?? isAssignable(node.param, node.body))",
    "packages/terms/src/lower/overline.ts",
  ),
  mutant("lambda-sigma", "σR fires before the operator is a value", "isValue(fn) && bubbles(arg)", "bubbles(arg)"),
  mutant("lambda-sigma", "bubbling a read captures v", 'freshFor("v", [parent])', '"v"'),
  mutant(
    "lambda-sigma",
    "▷σ fires inside a context",
    "reduce(redex, fresh) ?? (C === null ? compute(focus) : undefined)",
    "compute(focus) ?? reduce(redex, fresh)",
  ),
  mutant(
    "lambda-sigma",
    "βσ fires under a λ",
    "&& !asPrinted && !isSkContext(context)",
    "&& false",
    "machines/lambda-sigma/src/calculus.ts",
  ),
  mutant(
    "lambda-sigma",
    "the slow path of substitution captures",
    "n !== name && getName(avoid, n) === undefined",
    "n !== name",
    "packages/terms/src/substitute.ts",
  ),
];
