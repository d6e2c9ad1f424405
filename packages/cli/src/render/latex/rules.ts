import { rule, type Definition, type Machine, type Rule } from "@lamstep/core";
import { latexText, latexWidth, spellSigns } from "@lamstep/syntax/internal";
import { at } from "@lamstep/terms/internal";
import { paragraph } from "./document.js";

/** A label such as βv or σL is a sign with a subscript. */
function label(text: string): string {
  const [, sign, index] = /^([βησ▷𝒟]′?)([v0LRσΩ𝒟]×?)$/u.exec(text) ?? [];
  if (sign === undefined || index === undefined) return latexText(text);
  return `$\\text{${latexText(sign)}}_{\\textit{${latexText(index)}}}$`;
}

/** A definition's text is spelt as a rule's is. A production may break before each alternative. */
function formula({ text }: Definition): string {
  const spell = (part: string): string => spellSigns(rule("", "", part, "").latex).replaceAll("[]", "[\\,]");
  const [, names, alternatives] = /^(.*?) ::= (.*)$/su.exec(text) ?? [];
  if (names === undefined || alternatives === undefined) return spell(text);
  // A comma in a production is no side condition.
  const right = alternatives.split(" | ").map((part) => `{${spell(part).replaceAll("\\allowbreak\\quad", "")}}`);
  return `{${names.split(", ").map(spell).join(",")}} \\mathrel{::=} ${right.join(" \\allowbreak\\mid ")}`;
}

/** A machine's grammar, and the functions that its rules use. */
function definitionList(definitions: readonly Definition[]): string {
  if (definitions.length === 0) return "";
  const items = definitions.map((definition) => {
    const sentence = definition.description && ` \\\\*\n  {\\small ${latexText(definition.description)}}`;
    return `\\item $${formula(definition)}$${sentence}\n`;
  });
  return String.raw`\begin{list}{}{\setlength{\leftmargin}{2em}\setlength{\itemindent}{-2em}\setlength{\itemsep}{0pt}}
\raggedright
${items.join("")}\end{list}
`;
}

const arrows = /^\\(?:(?:long)?mapsto|to|(?:[lL]ong|hook)rightarrow|Rightarrow|Downarrow|mathrel\{\\triangleright\})/;

/** A rule's two sides and what stands between them: its first arrow that is in no brackets, or else its first =. */
function sides(latex: string): [left: string, arrow: string, right: string] {
  const outermost: RegExpExecArray[] = [];
  let depth = 0;
  for (const token of latex.matchAll(/\\mathrel\{\\triangleright\}|\\[a-zA-Z]+|\\.|:=|./gs)) {
    if (/^(\\?[([{]|\\langle)$/.test(token[0])) depth++;
    else if (/^(\\?[)\]}]|\\rangle)$/.test(token[0])) depth--;
    else if (depth === 0) outermost.push(token);
  }
  const arrow = outermost.find(([text]) => arrows.exec(text)?.[0] === text) ?? outermost.find(([text]) => text === "=");
  if (arrow === undefined) return ["", "", latex];
  const [left, right] = [latex.slice(0, arrow.index), latex.slice(arrow.index + arrow[0].length)];
  return [left.replace(/\\;$/, ""), arrow[0], right.replace(/^ ?\\;/, "")];
}

/**
 * The rules in rows, with their arrows one under the other. The columns are parts of the line, so that the table
 * fits any page, and a side that is too long for its column takes more lines.
 */
function ruleRows(rules: readonly Rule[], explained: boolean): string {
  const parts = rules.map(({ latex }) => sides(spellSigns(latex)));
  const widest = (side: 0 | 2): number => Math.min(50, Math.max(8, ...parts.map((part) => latexWidth(part[side]))));
  const share = widest(0) / (widest(0) + widest(2));
  const box = (place: "b" | "t", part: number, ragged: string, formula: string): string =>
    `\\parbox[${place}]{\\dimexpr${part.toFixed(2)}\\linewidth-1.2em\\relax}{\\${ragged}\\strut$${formula.replaceAll("\\;", "\\;\\penalty900 ")} $\\strut}`;
  const longest = rules.map(({ id }) => id).reduce((a, b) => (b.length > a.length ? b : a), "");
  const items = rules.map((rule, i) => {
    const [left, arrow, right] = at(parts, i);
    const row = arrow
      ? `${box("b", share, "raggedleft", left)}%\n  \\makebox[2em]{$${arrow}$}%\n  ${box("t", 1 - share, "raggedright", right)}`
      : `$${right} $`;
    const source = rule.label === "" || rule.label.startsWith("(") ? label(rule.label) : `[${label(rule.label)}]`;
    const sentence = ` \\\\*\n  {\\footnotesize ${latexText(rule.description)} \\mbox{${source}}}`;
    return `\\item[\\textsf{${latexText(rule.id)}}\\hfill] ${row}${explained && rule.description + source !== "" ? sentence : ""}\n`;
  });
  return String.raw`\begingroup${explained ? "\\small" : "\\footnotesize"}
\begin{list}{}{\settowidth{\labelwidth}{\textsf{${latexText(longest)}\ }}\setlength{\labelsep}{0.5em}%
  \setlength{\leftmargin}{\labelwidth}\addtolength{\leftmargin}{\labelsep}${explained ? "" : "\\setlength{\\itemsep}{2pt}\\setlength{\\parsep}{0pt}"}}
\raggedright
${items.join("")}\end{list}
\endgroup
`;
}

/** A machine's definitions and rules, each with its sentence, in lists that break across pages. */
export function ruleList({ id, title, source, definitions = [], rules }: Machine): string {
  const heading = `\\subsection*{${latexText(title ?? id)}${source ? ` \\textmd{\\normalsize(${latexText(source)})}` : ""}}\n`;
  return heading + definitionList(definitions) + ruleRows(rules, true);
}

/** The rules alone, with no prose and no heading. */
export const bareRules = ({ rules }: Machine): string => ruleRows(rules, false);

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
