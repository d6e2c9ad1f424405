// @ts-check
// The generated blocks of the manual that come from the statements.
import { isOfPaper, statements } from "@lamstep/theorems";

/** @typedef {import("@lamstep/theorems").Statement} Statement */

/** @param {string} paper */
const statementsOf = (paper) => statements.filter(({ id }) => id.startsWith(`${paper}/`));

/** @param {Statement} statement */
const placeOf = ({ id }) => `\`${id.replace(/^[^/]*\//, "")}\``;

/** Each cause among some statements, with those that it refutes. @param {readonly Statement[]} some */
function causesOf(some) {
  const refuted = some.flatMap((statement) => (statement.kind === "refutation" ? statement : []));
  return [...new Set(refuted.flatMap(({ cause }) => cause ?? []))].map((cause) => ({
    ...cause,
    refuted: refuted.filter((each) => each.cause === cause),
  }));
}

/**
 * @param {(header: string[], rows: string[][]) => string} table
 * @param {(text: string) => string} literal Keeps Markdown from reading a formula as markup.
 * @returns {Record<string, (argument: string) => string>}
 */
export const theoremBlocks = (table, literal) => ({
  statements(paper) {
    const expected = { property: "holds", refutation: "**refuted**", "not-checked": "not checked" };
    const rows = statementsOf(paper).map((statement) => {
      const assumed = statement.kind === "not-checked" ? [] : (statement.assumes ?? []);
      const how = statement.kind === "not-checked" ? statement.reason : statement.method;
      return [
        placeOf(statement),
        isOfPaper(statement) ? "paper" : "ours",
        expected[statement.kind],
        literal(statement.says),
        literal(
          assumed.length > 0 ? `${how} With the repair of: ${assumed.map(({ title }) => title).join("; ")}.` : how,
        ),
      ];
    });
    return table(["Id", "Whose", "Verdict", "Says, in our words", "What is checked"], rows);
  },

  faults: (paper) =>
    causesOf(statementsOf(paper))
      .map(({ title, kind, explanation, refuted }) => {
        const rows = refuted.map((statement) => [
          placeOf(statement),
          literal(statement.says),
          `\`${statement.witness}\``,
        ]);
        const commands = refuted.map(({ id }) => `lamstep verify ${id}`).join("\n");
        return `### ${literal(title)}\n\n**A ${kind}.** ${literal(explanation)}\n\n${table(["Refutes", "The claim, in our words", "Witness"], rows)}\n\n\`\`\`sh\n${commands}\n\`\`\``;
      })
      .join("\n\n"),

  causes: () =>
    table(
      ["Cause", "Class", "Paper", "Refutes"],
      causesOf(statements).map(({ title, kind, refuted }) => [
        literal(title),
        kind,
        `\`${refuted[0]?.id.replace(/\/.*/, "")}\``,
        refuted.map(placeOf).join(", "),
      ]),
    ),

  counts() {
    const claims = statements.filter(isOfPaper);
    /** @param {Statement["kind"]} kind */
    const count = (kind) => claims.filter((each) => each.kind === kind).length;
    const causes = causesOf(statements);
    /** @param {string} kind */
    const classed = (kind) => causes.filter((each) => each.kind === kind).length;
    return `Of the papers' ${claims.length} claims, ${count("property")} hold on every case tried, ${count("refutation")} have a counterexample, and ${count("not-checked")} has no check. The counterexamples have ${causes.length} causes: ${classed("false statement")} false statements, ${classed("slip in a definition")} slips in a definition and ${classed("matter of wording")} matters of wording. We read machine transcriptions and not the printed papers, so a cause may be the transcriber's. Another ${statements.length - claims.length} statements are our own repairs and checks.`;
  },
});
