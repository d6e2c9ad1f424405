import type { Machine } from "@lamstep/core";
import { latexText } from "@lamstep/syntax/internal";
import { paragraph } from "./document.js";

/** A label such as βv or σL is a sign with a subscript. */
function label(text: string): string {
  const [, sign, index] = /^([βησ▷𝒟]′?)([v0LRσΩ𝒟]×?)$/u.exec(text) ?? [];
  if (sign === undefined || index === undefined) return latexText(text);
  return `$\\text{${latexText(sign)}}_{\\textit{${latexText(index)}}}$`;
}

/** A machine's rules, each with its sentence, in a list that breaks across pages. */
export function ruleList({ id, title, source, rules }: Machine): string {
  const longest = rules.map((rule) => rule.id).reduce((a, b) => (b.length > a.length ? b : a), "");
  const items = rules.map(
    (rule) =>
      `\\item[\\textsf{${latexText(rule.id)}}\\hfill] $${rule.latex}$ \\\\*\n` +
      `  {\\small ${latexText(rule.description)} \\mbox{${rule.label.startsWith("(") ? label(rule.label) : `[${label(rule.label)}]`}}}\n`,
  );
  return String.raw`\subsection*{${latexText(title ?? id)}${source ? ` \\textmd{\\normalsize(${latexText(source)})}` : ""}}
\begin{list}{}{\settowidth{\labelwidth}{\textsf{${latexText(longest)}\ }}\setlength{\labelsep}{1em}%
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
