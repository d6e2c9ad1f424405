import { toJson } from "@lamstep/syntax";
import { nearest } from "@lamstep/syntax/internal";
import { examples, type Example } from "../examples.js";
import type { Definition } from "../flags.js";
import { hang, padEnd, paint, widthOf, wrap } from "../render/paint.js";
import { exit, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface ExamplesOptions {
  readonly json?: boolean;
}

const nameOf = ({ file }: Example): string => file.replace(/\.\w+$/, "");

/** An example by its name, its file, or its path in the manual. */
function find(name: string): Example {
  const all = examples();
  const wanted = name.replace(/^(\.\/)?docs\/examples\//, "");
  const found = all.find((example) => example.file === wanted || nameOf(example) === wanted);
  if (found) return found;
  const near = nearest(wanted.replace(/\.\w+$/, ""), all.map(nameOf));
  throw new UsageError(
    `there is no example "${name}"${near ? `; did you mean ${near}?` : ""}\n\`lamstep examples\` lists them.`,
  );
}

function listing(terminal: Terminal): string {
  const all = examples();
  const width = Math.max(...all.map(({ file }) => widthOf(file))) + 2;
  const rows = all.map(({ file, title, machines }) => {
    const words = `${title} [${machines.join(", ")}]`.split(" ");
    return hang(paint(terminal, "bold", padEnd(file, width)), wrap(words, terminal.columns - width));
  });
  return `${rows.join("")}\nPrint one: lamstep examples counter\nRun one:   lamstep compare docs/examples/counter.scm\n`;
}

async function examplesCommand(
  name: string | undefined,
  { json }: ExamplesOptions,
  terminal: Terminal,
): Promise<number> {
  if (json) await terminal.out(`${toJson(name === undefined ? examples() : [find(name)])}\n`);
  else await terminal.out(name === undefined ? listing(terminal) : find(name).source);
  return exit.ok;
}

export const defineExamples: Definition = (program, terminal, finish) => {
  program
    .command("examples")
    .description("list the example programs, or print one")
    .argument("[name]", "an example, with or without its extension")
    .option("--json", "an array of examples, with their sources")
    .action((name: string | undefined, options: ExamplesOptions) => finish(examplesCommand(name, options, terminal)));
};
