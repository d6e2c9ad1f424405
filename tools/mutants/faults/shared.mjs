// @ts-check
// Faults in the code that machines share. Each names one of the machines that it damages.
const lower = "packages/terms/src/lower";

/** @type {import("../mutant.mjs").Fault[]} */
export default [
  {
    machine: "db",
    fault: "a recursive group picks the wrong member",
    file: `${lower}/fixpoint.ts`,
    from: 'apps(prim("<"),',
    to: 'apps(prim("<="),',
  },
  {
    machine: "db",
    fault: "a group's index captures a variable i",
    file: `${lower}/fixpoint.ts`,
    from: 'freshFor("i", terms)',
    to: '"i"',
  },
  {
    machine: "db",
    fault: "sorting a group gives a value to a read that is too early",
    file: `${lower}/fixpoint.ts`,
    from: 'sorted.push({ name: fresh("_"), value });',
    to: "",
  },
  {
    machine: "db",
    fault: "a let with no name captures a variable _",
    file: `${lower}/plain.ts`,
    from: 'freshFor("_", [body])',
    to: '"_"',
  },
  {
    machine: "db",
    fault: "refocusing goes on in the operand before the operator",
    file: "packages/core/src/context.ts",
    from: '!isValue(term.fn) ? 0 : !isValue(term.arg) ? 1 : "redex"',
    to: '!isValue(term.arg) ? 1 : !isValue(term.fn) ? 0 : "redex"',
  },
  {
    machine: "db",
    fault: "refocusing puts a value back in the first child",
    file: "packages/core/src/context.ts",
    from: "withChild(context.node, context.index, term)",
    to: "withChild(context.node, 0, term)",
  },
  {
    machine: "db",
    fault: "substitution captures a free variable under λ",
    file: "packages/terms/src/substitute.ts",
    from: "&& !overlap(avoid, common.binders)",
    to: "",
  },
  {
    machine: "cesk",
    fault: "backpatching misses a definition that mentions itself",
    file: `${lower}/assignment.ts`,
    from: "j >= i &&",
    to: "j > i &&",
  },
  {
    machine: "cesk",
    fault: "the store writes to its newest cell",
    file: "packages/core/src/store.ts",
    from: "cells.swap(address, value)",
    to: "cells.swap(this.size - 1, value)",
  },
];
