// @ts-check
// Rewrites the parts of the manual that derive from the code, using the build. With --check, fails if any is stale.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { machines as inPapersOrder } from "@lamstep/theorems";
import { format, resolveConfig } from "prettier";
import { theoremBlocks } from "./theorem-blocks.mjs";
import { camelCase, closure, pages, root, workspaces } from "./workspace.mjs";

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

/** The examples, by the paper of the first machine that each is for. */
function exampleIndex() {
  const command = [join(root, "packages/cli/bin/lamstep.mjs"), "examples", "--json"];
  /** @type {{ file: string, title: string, lookFor: string, machines: string[] }[]} */
  const examples = JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
  const paperOf = (/** @type {string[]} */ [id = ""]) =>
    machines.get(id)?.source?.replace(/, (Table|Figure|§).*/, "") ?? "Others";
  const shown = examples.map(({ machines }) => paperOf(machines));
  const papers = new Set(
    [...inPapersOrder.map(({ id }) => paperOf([id])), ...shown].filter((one) => shown.includes(one)),
  );
  return Array.from(papers, (paper) => {
    const rows = examples
      .filter(({ machines }) => paperOf(machines) === paper)
      .map(({ file, title, lookFor, machines }) => [
        `[${file}](examples/${file})`,
        literal(`${title} ${lookFor}`),
        machines.map((id) => `\`${id}\``).join(" "),
      ]);
    return `## ${paper}\n\n${table(["File", "What it shows", "Try it on"], rows)}`;
  }).join("\n\n");
}

/** The packages other than machines, each after those that it depends on. */
function packageTable() {
  const all = workspaces();
  const reach = (/** @type {string} */ id) => closure([`@lamstep/${id}`], all).length;
  const rows = all
    .filter(({ id }) => !machines.has(id))
    .sort((a, b) => reach(a.id) - reach(b.id))
    .map(({ folder, dependencies }) => {
      const ids = dependencies.flatMap((name) => /^@lamstep\/(.*)/.exec(name)?.[1] ?? []);
      const hasAll = [...machines.keys()].every((id) => ids.includes(id));
      const named = ids.filter((id) => !(hasAll && machines.has(id))).map((id) => `\`${id}\``);
      const { description } = JSON.parse(read(`${folder}/package.json`));
      return [`\`${folder}\``, literal(description), [...named, ...(hasAll ? ["the machines"] : [])].join(", ")];
    });
  return table(["Folder", "What it is", "Depends on"], rows);
}

/** Keeps Markdown from reading a formula as emphasis, a link or a tag. @param {string} text */
const literal = (text) => text.replace(/`[^`]*`|[*_<[\]\\]/g, (piece) => (piece.length > 1 ? piece : `\\${piece}`));

/**
 * What goes between `<!-- generated: NAME ARGUMENT -->` and `<!-- end -->`. In a README, the argument may be left
 * to be the name of its folder.
 * @type {Record<string, (argument: string) => string>}
 */
const blocks = {
  machine: machineText,
  ...theoremBlocks(table, literal),
  examples: exampleIndex,
  packages: packageTable,
  python: (file) => `\`\`\`python\n${read(`docs/python/${file}`)}\`\`\``,
};

/** @param {string} file */
const filled = (file) =>
  read(file).replace(/(<!-- generated: (\S+) ?(.*?) -->)[^]*?(<!-- end -->)/g, (_, open, name, argument, close) => {
    const block = blocks[name];
    if (!block) throw new Error(`${file} asks for an unknown block, ${name}`);
    return `${open}\n\n${block(argument || basename(dirname(file)))}\n\n${close}`;
  });

for (const file of pages().filter((page) => read(page).includes("<!-- generated: "))) {
  const path = join(root, file);
  const formatted = await format(filled(file), { ...(await resolveConfig(path)), filepath: path });
  if (read(file) === formatted) continue;
  if (!process.argv.includes("--check")) writeFileSync(path, formatted);
  else {
    console.error(`${file} is stale: run \`npm run docs\``);
    process.exitCode = 1;
  }
}
