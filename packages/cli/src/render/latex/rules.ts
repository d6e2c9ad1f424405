import { rule, type Definition, type Machine } from "@lamstep/core";
import { latexText } from "@lamstep/syntax/internal";
import { paragraph } from "./document.js";

/** A label such as βv or σL is a sign with a subscript. */
function label(text: string): string {
  const [, sign, index] = /^([βησ▷𝒟]′?)([v0LRσΩ𝒟]×?)$/u.exec(text) ?? [];
  if (sign === undefined || index === undefined) return latexText(text);
  return `$\\text{${latexText(sign)}}_{\\textit{${latexText(index)}}}$`;
}

/** A definition's text is spelt as a rule's is. A production may break before each alternative. */
function formula({ text }: Definition): string {
  const spell = (part: string): string => rule("", "", part, "").latex.replaceAll("[]", "[\\,]");
  const [, names, alternatives] = /^(.*?) ::= (.*)$/su.exec(text) ?? [];
  if (names === undefined || alternatives === undefined) return spell(text);
  // A comma in a production is no side condition.
  const right = alternatives.split(" | ").map((part) => `{${spell(part).replaceAll("\\allowbreak\\quad", "")}}`);
  return `{${names.split(", ").map(spell).join(",")}} \\mathrel{::=} ${right.join(" \\allowbreak\\mid ")}`;
}

/** A machine's grammar, and the functions that its rules use. */
function definitionList(definitions: readonly Definition[]): string {
  if (definitions.length === 0) return "";
  const items = definitions.map(
    (definition) => `\\item $${formula(definition)}$ \\\\*\n  {\\small ${latexText(definition.description)}}\n`,
  );
  return String.raw`\begin{list}{}{\setlength{\leftmargin}{2em}\setlength{\itemindent}{-2em}\setlength{\itemsep}{0pt}}
\raggedright
${items.join("")}\end{list}
`;
}

/** A machine's definitions and rules, each with its sentence, in lists that break across pages. */
export function ruleList({ id, title, source, definitions = [], rules }: Machine): string {
  const longest = rules.map((rule) => rule.id).reduce((a, b) => (b.length > a.length ? b : a), "");
  const items = rules.map(
    (rule) =>
      `\\item[\\textsf{${latexText(rule.id)}}\\hfill] $${rule.latex}$ \\\\*\n` +
      `  {\\small ${latexText(rule.description)} \\mbox{${rule.label.startsWith("(") ? label(rule.label) : `[${label(rule.label)}]`}}}\n`,
  );
  return String.raw`\subsection*{${latexText(title ?? id)}${source ? ` \\textmd{\\normalsize(${latexText(source)})}` : ""}}
${definitionList(definitions)}\begin{list}{}{\settowidth{\labelwidth}{\textsf{${latexText(longest)}\ }}\setlength{\labelsep}{1em}%
  \setlength{\leftmargin}{\labelwidth}\addtolength{\leftmargin}{\labelsep}}
\raggedright
${items.join("")}\end{list}
`;
}

/** The machines and their sources. */
export function machineTable(machines: readonly Machine[]): string {
  const rows = machines.map(
    ({ id, title = "", source = "" }) =>
      `\\textsf{${latexText(id)}} & ${latexText(title)} & ${latexText(source)} \\\\\n`,
  );
  return paragraph(
    `\\begin{tabular}{@{}lll@{}}\n\\textbf{Id} & \\textbf{Machine} & \\textbf{Source} \\\\\n\\hline\n${rows.join("")}\\end{tabular}`,
  );
}
