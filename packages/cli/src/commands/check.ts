import { print, toJson } from "@lamstep/syntax";
import { printable } from "@lamstep/terms/internal";
import type { CheckReport } from "@lamstep/theorems";
import { wholeNumber, type Definition } from "../flags.js";
import { loadMachine } from "../registry.js";
import { hang, padEnd, paint, plural, wrap } from "../render/paint.js";
import { exit, exitFor } from "../status.js";
import type { Terminal } from "../terminal.js";
import { isModulePath, loadModule } from "../user-module.js";

export interface CheckOptions {
  readonly against: string;
  readonly runs: number;
  readonly seed: number;
  readonly map: boolean;
  readonly output?: boolean;
  readonly json?: boolean;
}

function text(report: CheckReport, terminal: Terminal): string {
  const { machine, against, verdict, stepwise, families, unusedRules, reason, program } = report;
  const headline = {
    agree: `${machine} keeps the contract, and agrees with ${against}${stepwise ? " at every step" : ""}.`,
    disagree: `${machine} differs from ${against}.`,
    broken: `${machine} breaks the contract.`,
    undecided: `${machine} could not be compared with ${against}.`,
  }[verdict];
  const width = terminal.columns - 12;
  const note = (lead: string, lines: readonly string[]): string => hang(padEnd(`  ${lead}`, 12), lines);
  const words = (sentence: string): string[] => wrap(printable(sentence).split(" "), width);
  const tested = families.flatMap(({ name, cases, skipped }) =>
    skipped ? [] : `${name} (${plural(cases, "program")})`,
  );
  const skipped = families.flatMap(({ name, skipped: why }) => (why === undefined ? [] : words(`${name}: ${why}`)));
  const lists: [string, readonly string[]][] = [
    ["tested", tested.length > 0 ? words(tested.join(", ")) : []],
    ["skipped", skipped],
    ["unused", unusedRules.length > 0 ? words(unusedRules.join(", ")) : []],
  ];
  return [
    `${paint(terminal, verdict === "agree" ? "green" : "red", printable(headline))}\n`,
    program ? note("program", print(program, { syntax: "scheme", width }).split("\n")) : "",
    reason === undefined ? "" : note("because", words(reason)),
    ...lists.map(([lead, lines]) => (program === undefined && lines.length > 0 ? note(lead, lines) : "")),
  ].join("");
}

async function checkCommand(name: string, options: CheckOptions, terminal: Terminal): Promise<number> {
  const against = await loadMachine(options.against);
  const { machine, ...correspondence } = isModulePath(name)
    ? await loadModule(name)
    : { machine: await loadMachine(name) };
  const { checkMachine } = await import("@lamstep/theorems");
  const { runs, seed, output } = options;
  const report = checkMachine(machine, { against, runs, seed, output, ...(options.map && correspondence) });
  const program = report.program && print(report.program, { syntax: "scheme" });
  await terminal.out(options.json ? `${toJson({ ...report, program })}\n` : text(report, terminal));
  return report.verdict === "broken" ? exit.failure : exitFor[report.verdict];
}

export const defineCheck: Definition = (program, terminal, finish) => {
  program
    .command("check")
    .description("test a machine of your own: the contract, and then against one of ours")
    .argument("<module>", "a JavaScript module that exports the machine, and perhaps a map between states")
    .requiredOption("--against <id>", "the reference: a machine, or the path of a module")
    .addOption(wholeNumber("--runs <cases>", "how many generated programs of each family must be decided", 100, 1))
    .addOption(wholeNumber("--seed <n>", "the seed of the generators", 0))
    .option("--no-map", "compare only how runs end, even if the module exports a map")
    .option("--output", "test what it prints even if it never prints anything")
    .option("--json", "print the report as JSON")
    .action((module: string, options: CheckOptions) => finish(checkCommand(module, options, terminal)));
};
