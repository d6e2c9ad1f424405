// @ts-check
// Faults in db, dc and db-dc: their rules, the translations and the type system.
const dbRules = "machines/db/src/rules.ts";
const dcRules = "machines/dc/src/rules.ts";
const translations = "machines/dc/src/translations.ts";
const typing = "machines/db-dc/src/typing/infer.ts";

/** @type {import("../mutant.mjs").Fault[]} */
export default [
  {
    machine: "db",
    fault: "a lookup finds the oldest binding",
    file: dbRules,
    from: "const found = findBinding(context, focus.name);",
    to: `let found = findBinding(context, focus.name);
      for (let older = found; older; older = findBinding(older.frame.outer, focus.name)) found = older;`,
  },
  {
    machine: "db",
    fault: "a dlet returns the bound value, not its body's",
    file: dbRules,
    from: "refocus(contexts, context, focus.body)",
    to: "refocus(contexts, context, focus.bindings[0].value)",
  },
  {
    machine: "db",
    fault: "set returns the new value",
    file: dbRules,
    from: "graft(context, frame, changed), V)",
    to: "graft(context, frame, changed), focus.value)",
  },
  {
    machine: "db",
    fault: "set adds a binding at the redex and leaves the old one",
    file: dbRules,
    from: "graft(context, frame, changed)",
    to: "enter(context, changed.node, changed.index)",
  },
  {
    machine: "db",
    fault: "dupp calls its function inside the binding",
    file: dbRules,
    from: "refocus(contexts, E, letIn(z, app(focus.fn, V), plug(context, variable(z), E)))",
    to: "refocus(contexts, context, app(focus.fn, V))",
  },
  {
    machine: "db",
    fault: "dupp does not put the binding back",
    file: dbRules,
    from: "plug(context, variable(z), E)",
    to: "plug(context, variable(z), frame)",
  },
  {
    machine: "dc",
    fault: "shift removes its reset",
    file: dcRules,
    from: "refocus(contexts, frame, substitute(",
    to: "refocus(contexts, frame.outer, substitute(",
  },
  {
    machine: "dc",
    fault: "a continuation has no reset of its own",
    file: dcRules,
    from: "plug(context, variable(y), frame.outer)",
    to: "plug(context, variable(y), frame)",
  },
  {
    machine: "dc",
    fault: "shift stops at a reset for any prompt",
    file: dcRules,
    from: "&& frame.node.prompt === q",
    to: "",
  },
  {
    machine: "dc",
    fault: "clause (28) captures y in the new value",
    file: translations,
    from: 'freshFor("y", [node])',
    to: '"y"',
  },
  {
    machine: "dc",
    fault: "clause (28) swaps the old and the new value",
    file: translations,
    from: "[y, node.value]",
    to: "[node.value, y]",
  },
  {
    machine: "dc",
    fault: "all parameters share one prompt",
    file: translations,
    from: "prompts.get(name) ?? name",
    to: '"^p"',
  },
  {
    machine: "dc",
    fault: "Figure 3 returns the parameter's value",
    file: translations,
    from: 'lambda("y", variable("z"))',
    to: 'lambda("y", variable("y"))',
  },
  {
    machine: "dc",
    fault: "Figure 4 uses one q for every dlet",
    file: translations,
    from: "fresh(`q${++count}`)",
    to: '"q0"',
  },
  {
    machine: "dc",
    fault: "Figure 4 picks a q that the program may use",
    file: translations,
    from: "fresh(`q${++count}`)",
    to: "`q${++count}`",
  },
  {
    machine: "dc",
    fault: "ignore is the identity",
    file: translations,
    from: 'shift(fresh("never"), "f", voidValue)',
    to: 'variable("x")',
  },
  {
    machine: "db-dc",
    fault: "a lookup cannot see past a reset",
    file: "packages/core/src/context.ts",
    from: "const binding = frame.node.type",
    to: 'if (frame.node.type === "reset") break; const binding = frame.node.type',
  },
  {
    machine: "db-dc",
    fault: "a continuation leaves out the bindings inside its reset",
    file: dcRules,
    from: "plug(context, variable(y), frame.outer)",
    to: `(() => {
      let term = variable(y);
      for (let at = context; at !== frame.outer; at = at.outer) if (at.node.type !== "dlet") term = plug(at, term, at.outer);
      return term;
    })()`,
  },
  {
    machine: "db-dc",
    fault: "the body of a reset is not an evaluation context",
    file: "machines/db-dc/src/state.ts",
    from: '(term.type === "reset" ? dc : db)',
    to: "db",
  },
  {
    machine: "db-dc",
    fault: "the value of a dlet is not checked against Σ",
    file: typing,
    from: "yield bound(value, Γ, name);",
    to: "yield infer(value, Γ);",
  },
  {
    machine: "db-dc",
    fault: "the body of a reset need not have the prompt's type",
    file: typing,
    from: "return yield answer(M.body, Γ, M.prompt);",
    to: "return yield infer(M.body, Γ);",
  },
  {
    machine: "db-dc",
    fault: "a continuation's type is the wrong way round",
    file: typing,
    from: "arrow(τ, entry(Σ1, M.prompt))",
    to: "arrow(entry(Σ1, M.prompt), τ)",
  },
  {
    machine: "db-dc",
    fault: "set takes a value of any type",
    file: typing,
    from: "return yield bound(M.value, Γ, M.name);",
    to: "return yield infer(M.value, Γ);",
  },
  {
    machine: "db-dc",
    fault: "dupp has the parameter's type",
    file: typing,
    from: "return τ2;",
    to: "return entry(Σ, M.name);",
  },
];
