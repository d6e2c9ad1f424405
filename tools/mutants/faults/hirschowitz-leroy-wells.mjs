// @ts-check
// Faults in λ∘, in λa and in the translations from one to the other.

/** @param {string} machine */
const faultsOf =
  (machine) =>
  (/** @type {string} */ fault, /** @type {string} */ file, /** @type {string} */ from, /** @type {string} */ to) => ({
    machine,
    fault,
    file: `machines/${machine}/src/${file}.ts`,
    from,
    to,
  });
const source = faultsOf("lambda-rec");
const target = faultsOf("lambda-a");

/** @type {import("../mutant.mjs").Fault[]} */
export default [
  source(
    "a definition's size is not checked",
    "state",
    "(top.pending.first.size ?? blockSize(focus)) === blockSize(focus)",
    '(top.pending.first.size === undefined || focus.type !== "var")',
  ),
  source(
    "a value smaller than its declared size is accepted",
    "state",
    "(top.pending.first.size ?? blockSize(focus)) === blockSize(focus)",
    "(top.pending.first.size ?? Infinity) >= (blockSize(focus) ?? Infinity)",
  ),
  source(
    "application goes from left to right",
    "state",
    "!isValue(term.arg) ? 1 : !isValue(term.fn) ? 0",
    "!isValue(term.fn) ? 0 : !isValue(term.arg) ? 1",
  ),
  source(
    "a rec is lifted and merged without renaming",
    "state",
    "renameBinders(node, isTaken,",
    'renameBinders(node, node.type === "rec" ? () => false : isTaken,',
  ),
  source("BETA lets the parameter capture the argument", "rules", "apart(fn, from)", "{ node: fn, fresh: from.fresh }"),
  source("IM and EM merge definitions in reverse", "state", "of bindings.toReversed())", "of bindings)"),
  source(
    "a later definition can be read if it is a value already",
    "state",
    'setName(names, first.name, "pending")',
    'setName(names, first.name, blockSize(first.value) === undefined ? "pending" : first.value)',
  ),
  source("a sized alias is not dereferenced", "dereference", 'top?.pending ? "focus" : undefined', "undefined"),
  source(
    "PROJECT takes the first field, whatever its name",
    "rules",
    "r.fields.find(({ name }) => name === X)",
    "r.fields[0]",
  ),

  target(
    "UPDATE does not compare sizes",
    "rules",
    "Hy === undefined || blockSize(Hy.value) !== size",
    "Hy === undefined",
  ),
  target(
    "UPDATE copies a dummy",
    "rules",
    'if (look(H, y).type === "pending") return missing(from, y);',
    "if (Hy && dummySize(Hy.value) !== undefined) return by(UPDATE.id, state(replace(H, addressOf(H, x.name), Hy), lets, φ, emptyRecord, usedUp(from, y)));",
  ),
  target(
    "UPDATE gives the block, and not the empty record",
    "rules",
    "state(updated, lets, φ, emptyRecord, usedUp(from, y))",
    "state(updated, lets, φ, x, usedUp(from, y))",
  ),
  target("LIFT does not rename", "lets", "(name) => isFree(name, η), choose", "() => false, choose"),
  target(
    "ALLOC moves a block out of a binder that it uses",
    "strategy",
    "if (bound !== undefined) captured = setName(captured, bound, true);",
    "",
  ),
  target(
    "WEAKGC frees a block that only other blocks mention",
    "garbage",
    "if (address !== from) counts[address]",
    "if (from === -1) counts[address]",
  ),
  target(
    "WEAKGC keeps a block that only mentions itself",
    "garbage",
    "if (address !== from) counts[address]",
    "counts[address]",
  ),
  target(
    "a function is freed after any call, though it may be live",
    "rules",
    "substitute(E, y, V), usedUp(from, x)",
    "substitute(E, y, V), { address: addressOf(from.heap, x.name), rest: null }",
  ),
  target(
    "application goes from left to right",
    "state",
    "const { fn } = term;",
    'const { fn } = term; if (fn.type === "select" || fn.type === "let") return 0;',
  ),

  target(
    "the standard translation makes each dummy only just before its update",
    "translations",
    "[...dummies, ...node.bindings.map((b) => computation(b, b.value))]",
    "node.bindings.flatMap((b) => [...dummies.filter(({ name }) => name === b.name), computation(b, b.value)])",
  ),
  target(
    "the standard translation gives every dummy the size of a function",
    "translations",
    "[{ name, value: dummy(size) }]",
    "[{ name, value: dummy(2) }]",
  ),
  target(
    "the translations rebind a sized name in place of updating its dummy",
    "translations",
    "return size === undefined ? { name, value: E }",
    'return size === undefined || E.type === "var" ? { name, value: E }',
  ),
  target(
    "the allocating translation leaves the body of a function untranslated",
    "translations",
    "return this.place(translateStandard(e));",
    "return this.place(e);",
  ),
  target(
    "the top-level translation takes a value of the wrong size for evaluated",
    "translations",
    "size === undefined || size === blockSize(value)",
    "size === undefined || blockSize(value) !== undefined",
  ),
  target(
    "the top-level translation does not follow aliases",
    "translations",
    "places.set(name, placed(value))",
    "places.set(name, value)",
  ),
];
