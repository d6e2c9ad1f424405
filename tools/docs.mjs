// @ts-check
// Rewrites the parts of the manual that derive from the code, using the build. With --check, fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { statements } from "@lamstep/theorems";
import { format, resolveConfig } from "prettier";
import { camelCase, root, workspaces } from "./workspace.mjs";

/** @param {string} file */
const read = (file) => readFileSync(join(root, file), "utf8");

/**
 * @param {string[]} header
 * @param {string[][]} rows
 */
const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

/** @type {Map<string, import("@lamstep/core").Machine>} */
const machines = new Map();
for (const { id, folder } of workspaces()) {
  if (folder.startsWith("machines/")) machines.set(id, (await import(`@lamstep/${id}`))[camelCase(id)]);
}

/** The paragraph that opens a machine's state.ts, its grammar and its rules. @param {string} id */
function machineText(id) {
  const { title, source, definitions = [], rules = [] } = machines.get(id) ?? {};
  const about = /^(\/\/ .*\n)+/.exec(read(`machines/${id}/src/state.ts`))?.[0].replaceAll("// ", "");
  const rows = rules.map((rule) => [`\`${rule.id}\``, rule.label, `\`${rule.text}\``, rule.description]);
  const grammar = table(
    ["Definition", "What it is"],
    definitions.map(({ text, description }) => [`\`${text}\``, literal(description)]),
  );
  return `**${title}** (${source}).\n${about}\n${grammar}\n\n${table(["Rule", "In the paper", "Transition", "What it does"], rows)}`;
}

/** @param {string} id */
const machineReadme = (id) => `# @lamstep/${id}

<!-- Written by \`npm run docs\` from the package's source. -->

${machineText(id)}

## Use

\`\`\`js
import { ${camelCase(id)} } from "@lamstep/${id}";
import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";

const result = run(${camelCase(id)}, parse("(let ((x 20)) (+ x 22))"), { fuel: 1000 });
console.log(result.status, result.value); // value 42
\`\`\`

It depends on no third-party package. In the lamstep repository, \`docs/embedding.md\` tells how to install it, and
\`docs/machines.md\` lists where it departs from the paper.
`;

/** @param {string} paper */
const statementsOf = (paper) => statements.filter(({ id }) => id.startsWith(`${paper}/`));

/** Keeps Markdown from reading a formula as emphasis, a link or a tag. @param {string} text */
const literal = (text) => text.replace(/`[^`]*`|[*_<[\]\\]/g, (piece) => (piece.length > 1 ? piece : `\\${piece}`));

/** @param {string} paper */
function statementTable(paper) {
  const expected = { property: "holds", refutation: "**refuted**", "not-checked": "not checked" };
  const rows = statementsOf(paper).map((statement) => [
    `\`${statement.id.slice(paper.length + 1)}\``,
    expected[statement.kind],
    literal(statement.says),
    literal(statement.kind === "not-checked" ? statement.reason : statement.method),
  ]);
  return table(["Id", "Verdict", "Says", "What is checked"], rows);
}

/** @param {string} paper */
function faultList(paper) {
  const faults = statementsOf(paper).flatMap((statement) => (statement.kind === "refutation" ? statement : []));
  return faults
    .map(
      ({ id, says, fault, witness }) =>
        `### ${id.slice(paper.length + 1)}\n\nAs printed: ${literal(says)}\n\n${literal(fault)}\n\n\`\`\`sh\n# The witness is ${witness.replace(/\s+/g, " ")}\nlamstep verify ${id}\n\`\`\``,
    )
    .join("\n\n");
}

/** What goes between `<!-- generated: NAME ARGUMENT -->` and `<!-- end -->`. @type {Record<string, (argument: string) => string>} */
const blocks = { machine: machineText, statements: statementTable, faults: faultList };

/** @param {string} file */
const filled = (file) =>
  read(file).replace(/(<!-- generated: (\S+) ?(.*?) -->)[^]*?(<!-- end -->)/g, (_, open, name, argument, close) => {
    const block = blocks[name];
    if (!block) throw new Error(`${file} asks for an unknown block, ${name}`);
    return `${open}\n\n${block(argument)}\n\n${close}`;
  });

const files = [
  ...[...machines.keys()].map((id) => ({ file: `machines/${id}/README.md`, text: machineReadme(id) })),
  ...["docs/machines.md", "docs/theorems.md", "docs/errata.md"].map((file) => ({ file, text: filled(file) })),
];

for (const { file, text } of files) {
  const path = join(root, file);
  const formatted = await format(text, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && read(file) === formatted) continue;
  if (!process.argv.includes("--check")) writeFileSync(path, formatted);
  else {
    console.error(`${file} is stale: run \`npm run docs\``);
    process.exitCode = 1;
  }
}
