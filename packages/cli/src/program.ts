import type { Command } from "commander";
import { defineCheck } from "./commands/check.js";
import { defineCompare } from "./commands/compare.js";
import { defineConvert } from "./commands/convert.js";
import { defineExamples } from "./commands/examples.js";
import { defineGraph } from "./commands/graph.js";
import { defineMachines } from "./commands/machines.js";
import { definePlay } from "./commands/play.js";
import { defineRpc } from "./commands/rpc.js";
import { defineRun } from "./commands/run.js";
import { defineTrace } from "./commands/trace.js";
import { defineTranslate } from "./commands/translate.js";
import { defineType } from "./commands/type.js";
import { defineVerify } from "./commands/verify.js";
import type { Definition } from "./flags.js";
import type { Terminal } from "./terminal.js";
import manifest from "../package.json" with { type: "json" };

/** In the order of --help. */
const commands: readonly Definition[] = [
  defineMachines,
  defineExamples,
  defineRun,
  defineTrace,
  defineCompare,
  defineVerify,
  defineCheck,
  defineGraph,
  defineTranslate,
  defineType,
  defineConvert,
  definePlay,
  defineRpc,
];

/** The commands and their flags. `finish` is given each command's exit status. */
export function defineProgram(
  program: Command,
  terminal: Terminal,
  finish: (status: Promise<number>) => Promise<void>,
): Command {
  program
    .name("lamstep")
    .version(manifest.version)
    .description("Runs one program on the abstract machines of four papers, and shows them side by side.")
    .addHelpText(
      "after",
      "\nExit status: 0 a value or agreement; 1 stuck or disagreement; 2 bad input or usage; 3 out of fuel.",
    );
  for (const define of commands) define(program, terminal, finish);
  return program;
}
