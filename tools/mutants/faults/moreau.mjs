// @ts-check
// Faults in the machines and translations of "A Syntactic Theory of Dynamic Binding".

/**
 * @param {string} machine
 * @param {string} file In the machine's `src`.
 * @param {[fault: string, from: string, to: string][]} edits
 * @returns {import("../mutant.mjs").Fault[]}
 */
const inFile = (machine, file, edits) =>
  edits.map(([fault, from, to]) => ({ machine, fault, file: `machines/${machine}/src/${file}`, from, to }));

/** @type {import("../mutant.mjs").Fault[]} */
export default [
  ...inFile("lambda-d", "rules.ts", [
    [
      "merge puts the inner bindings first",
      "[...t.bindings, ...t.body.bindings]",
      "[...t.body.bindings, ...t.bindings]",
    ],
    ["propagate captures a variable of the bindings", "const y = freshFor(param, [t]);", "const y = param;"],
    ["propagate leaves the operand without the bindings", "dlet(t.bindings, t.body.arg),", "t.body.arg,"],
    ["dlet intro captures a variable of the body", 'const y = freshFor("y", [t.body]);', 'const y = "y";'],
    ["lookup 2 drops the oldest binding", "t.bindings.slice(0, -1)", "t.bindings.slice(1)"],
    ["β′Ω lacks its side condition", " && !isFree(x.name, M2)", ""],
    ["η lacks its side condition", " && !isFree(x.name, V)", ""],
    ["the test of an if gets no bindings", "dlet(t.bindings, t.body.test),", "t.body.test,"],
  ]),
  ...inFile("deps", "rules.ts", [
    ["lk1 ignores the variable's name", "if (P.env.name === P.name) return", "if (P.env.name) return"],
    [
      "lookup finds the oldest binding",
      "if (P.env.name === P.name) return",
      'if (P.env.name === P.name && !(P.env.env.type === "extend" && P.env.env.name === P.name)) return',
    ],
  ]),
  ...inFile("deps", "calculus.ts", [["η lacks its side condition", " && !isFree(P.param, W)", ""]]),
  ...inFile("deps", "translations.ts", [
    ["D captures a variable called y1", 'fresh("y1")', '"y1"'],
    ["D captures a variable called y under λx̂", 'fresh("y"),', '"y",'],
    [
      "D closes a function over the environment of its definition",
      "body: yield translate(M.body, variable(e)) }",
      "body: yield translate(M.body, E) }",
    ],
    ["D hides the caller's bindings from λx̂", "env: variable(e), name: M.param", "env: empty, name: M.param"],
    [
      "D gives the test of an if the empty environment",
      "const test = yield translate(M.test, E);",
      "const test = yield translate(M.test, empty);",
    ],
    ["B⁻¹ lists the newest binding first", "bindings.reverse()", "bindings"],
  ]),
  ...inFile("dlet", "rules.ts", [
    [
      "lookup finds the oldest binding",
      "const V = findBinding(E, focus.name)?.value;",
      "let V; for (let b = findBinding(E, focus.name); b; b = findBinding(b.frame.outer, focus.name)) V = b.value;",
    ],
    [
      "dlet elim gives the bound value",
      'by("dlet-elim", state(E, focus.body, xe))',
      'by("dlet-elim", state(E, focus.bindings[0].value, xe))',
    ],
    ["abort keeps its context", "state(null, focus.body, xe)", "state(E, focus.body, xe)"],
    ["signal swaps its operands", "[focus.resumable, focus.value]", "[focus.value, focus.resumable]"],
  ]),
  ...inFile("dlet", "exceptions.ts", [
    ["a raise resumes", "lambda(v, abort(plug(E, app(f, variable(v)))))", "lambda(v, app(f, variable(v)))"],
    [
      "a handler forgets the context of its handle",
      "abort(plug(E, app(f, variable(v))))",
      "abort(app(f, variable(v)))",
    ],
    ["every signal resumes", "abort(plug(E, variable(x)))", "variable(x)"],
    [
      "a monitor's function runs with no handler",
      "apps(f, [variable(r), variable(v)])), variable(old))",
      "apps(f, [variable(r), variable(v)])), lambda(r, abort(make({ type: 'dvar', name: xe }))))",
    ],
  ]),
  ...inFile("deep", "rules.ts", [
    ["the pop is left out", 'make({ type: "pop", body: fn.body })', "fn.body"],
    ["pop keeps the binding", "state(δ.older, E", "state(δ, E"],
    ["a new binding replaces the whole list", "older: δ }", "older: null }"],
    [
      "lookup finds the oldest binding",
      "const found = searchBindings(δ, focus.name);",
      "const found = { examined: 0 }; for (let b = δ; b; b = b.older) if (b.name === focus.name) found.value = b.value;",
    ],
  ]),
  ...inFile("shallow", "rules.ts", [
    ["a new binding overwrites the cell", "below: content(δ, fn.param)", "below: null"],
    ["pop empties the cell", "content(δ, focus.name)?.below ?? null", "null"],
    ["the pop is left out", 'make({ type: "pop", name: fn.param, body: fn.body })', "fn.body"],
    ["lookup reads under the top of the cell", "state(δ, E, O.top,", "state(δ, E, (O.below ?? O).top,"],
  ]),
  ...inFile("futures", "rules.ts", [
    ["fork gives the context the bindings of the future's body", "turn.fill(δ1, E, p)", "turn.fill(turn.δ, E, p)"],
    ["fork gives the body the bindings of the mark", "turn.fill(turn.δ, M.around,", "turn.fill(δ1, M.around,"],
    ["ltc remembers no bindings", "{ bindings: δ, outer: marks }", "{ bindings: null, outer: marks }"],
    ["pop keeps the binding", "turn.δ?.older ?? null", "turn.δ"],
    ["applying a placeholder is an error", "if (turn.isPlaceholder(V1)) return undefined;", ""],
    [
      "a primitive does not wait for a placeholder",
      "result.pending && turn.isPlaceholder(turn.read(result.pending))",
      "false",
    ],
  ]),
  ...inFile("futures", "turn.ts", [
    ["a speculative error ends the whole run", "slots: ended, first,", "slots: ended, first: this.#n,"],
  ]),
];
