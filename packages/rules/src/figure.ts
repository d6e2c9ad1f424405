// A machine's text as the front ends show it.
import { rule, type Definition, type Rule } from "@lamstep/core";
import { spellSigns } from "@lamstep/syntax/internal";
import { at } from "@lamstep/terms/internal";
import type { Clause, Line, Statement } from "./notation.js";

/** The labels that are no rules, and what they mean. */
const special = new Map([
  ["load", "How a run starts."],
  ["answer", "Final states, and their answers."],
]);

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  return [...new Set(items.map(keyOf))].map((key) => items.filter((item) => keyOf(item) === key));
}

const comments = (lines: readonly Line[]): string => lines.flatMap(({ description }) => description || []).join(" ");

/** Several lines with one name are the cases of one rule. */
export function rulesOf(clauses: readonly Clause[]): Rule[] {
  const lines = clauses.filter(({ kind, name }) => kind === "rule" && !special.has(name));
  return grouped(lines, ({ name }) => name).map((cases) => {
    const text = cases.map((each) => each.text.replace(" where ", ", when ")).join(", or ");
    const described = rule(at(cases, 0).name, "", text, comments(cases));
    return { ...described, latex: spellSigns(described.latex) };
  });
}

/** The grammar, with each nonterminal once, and then the other lines that are not rules. */
export function definitionsOf(statements: readonly Statement[]): Definition[] {
  const productions = statements.filter((line) => line.kind === "production");
  const more = ({ text }: Line): string => text.replace(/^.*? ::= (… \| )?/, " | ");
  const grammar = grouped(productions, ({ names }) => at(names, 0)).map((lines) => ({
    text: at(lines, 0).text + lines.slice(1).map(more).join(""),
    description: comments(lines),
  }));
  const bindings = statements.filter((line) => line.kind === "binding");
  const clauses = statements.filter((line) => "left" in line);
  const ends = clauses.filter(({ kind, name }) => kind === "rule" && special.has(name));
  const equations = grouped(
    clauses.filter(({ kind }) => kind === "equation"),
    ({ name }) => name,
  ).flat();
  return [
    ...grammar,
    ...bindings.map(({ text, description }) => ({ text, description })),
    ...ends.map(({ name, text, description }) => ({ text, description: description || (special.get(name) ?? "") })),
    ...equations.map(({ text, description }) => ({ text, description })),
  ];
}
