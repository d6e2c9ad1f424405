import { availableParallelism } from "node:os";
import { nearest, print, toJson } from "@lamstep/syntax/internal";
import { at, printable, withCommas, type Term } from "@lamstep/terms/internal";
import type { Statement, Verification } from "@lamstep/theorems";
import { budget, choice, fuel, notations, stateNotation, wholeNumber, type Definition } from "../flags.js";
import { readProgram, type InputOptions } from "../input.js";
import { printAligned, type Layout } from "../render/alignment.js";
import { hang, padEnd, paint, plural, wrap, type Colour } from "../render/paint.js";
import { exit, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";
import { importFile, inModule, isModuleFile, splitPath } from "../user-module.js";
import { verifyOnThreads } from "../verify-pool.js";

export interface VerifyOptions extends Pick<InputOptions, "syntax" | "open">, Layout {
  readonly runs: number;
  readonly seed: number;
  /** True for every core. */
  readonly jobs?: number | true;
  readonly shard?: string;
  readonly program?: string;
  readonly eval?: string;
  readonly fuel: number;
  readonly json?: boolean;
}

const colours: Readonly<Record<Verification["verdict"], Colour>> = {
  holds: "green",
  refuted: "yellow",
  failed: "red",
  "not-checked": "dim",
};

/** A paper names all its statements, and a false statement its repair too. */
function select(all: readonly Statement[], ids: readonly string[]): readonly Statement[] {
  const matches = (name: string, { id }: Statement): boolean =>
    id === name || id === `${name}-repaired` || id.startsWith(`${name.replace(/\/$/, "")}/`);
  for (const name of ids) {
    if (all.some((statement) => matches(name, statement))) continue;
    const papers = [...new Set(all.map(({ id }) => id.replace(/\/.*/, "")))];
    const near =
      nearest(name, [...all.map(({ id }) => id), ...papers]) ?? all.find(({ id }) => id.endsWith(`/${name}`))?.id;
    throw new UsageError(
      `there is no statement "${name}"${near ? `; did you mean ${near}?` : ""}\nAn id begins with one of ${papers.join(", ")}.`,
    );
  }
  return ids.length === 0 ? all : all.filter((statement) => ids.some((name) => matches(name, statement)));
}

function share(statements: readonly Statement[], shard = "1/1"): Statement[] {
  const [, i = 0, n = 0] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (!(i >= 1 && i <= n)) throw new UsageError(`--shard takes i/n, with i from 1 to n, and not ${shard}`);
  return statements.filter((_, k) => k % n === i - 1);
}

/** The median case, and the share of runs that were stuck, for a statement's line. */
function typical({ profile }: Verification): string {
  if (profile === undefined) return "";
  const { nodes, steps, endings } = profile;
  const size = `; ${plural(nodes.median, "node")}`;
  if (!steps || !endings) return size;
  const stuck = Math.round((100 * endings.stuck) / (endings.value + endings.stuck + endings.running));
  return `${size}, ${plural(steps.median, "step")}, ${stuck}% stuck`;
}

/** The generated cases in full. */
function profileText({ nodes, steps, endings, trivial }: NonNullable<Verification["profile"]>): string {
  const range = ({ median, max }: typeof nodes, unit: string): string =>
    `${plural(median, unit)} (at most ${withCommas(max)})`;
  const runs =
    steps && endings
      ? ` and runs for ${range(steps, "step")}; ${endings.value} gave a value, ${endings.stuck} got stuck and ${endings.running} ran on`
      : "";
  return `the median generated case has ${range(nodes, "node")}${runs}; ${trivial} trivial`;
}

function text(
  statement: Statement,
  result: Verification,
  detailed: boolean,
  idWidth: number,
  terminal: Terminal,
): string {
  const { verdict, cases, discarded, reason, program } = result;
  const tally =
    verdict === "holds"
      ? `${plural(cases, "case")}${discarded > 0 ? `, ${withCommas(discarded)} undecided` : ""}${typical(result)}`
      : "";
  const note = (lead: string, words: string): string =>
    hang(padEnd(`  ${lead}`, 13), wrap(printable(words).split(" "), terminal.columns - 13));
  const explains = detailed || verdict === "failed";
  const id = padEnd(printable(result.id), Math.min(idWidth, terminal.columns - 15 - tally.length));
  return [
    `${`${paint(terminal, colours[verdict], padEnd(verdict, 12))} ${id}  ${tally}`.trimEnd()}\n`,
    explains ? note("says", statement.says) : "",
    explains && statement.kind !== "not-checked" ? note("method", statement.method) : "",
    explains && statement.kind !== "not-checked" && statement.assumes
      ? note("assumes", `the repair of: ${statement.assumes.map(({ title }) => title).join("; ")}`)
      : "",
    explains && result.profile ? note("cases", profileText(result.profile)) : "",
    result.uncovered ? note("unused", result.uncovered.join(", ")) : "",
    program
      ? hang(padEnd("  witness", 13), print(program, { width: terminal.columns - 13, budget: 2000 }).split("\n"))
      : "",
    reason !== undefined && (explains || verdict === "refuted") ? note("because", reason) : "",
    explains && statement.kind === "refutation" && verdict === "refuted" && statement.fault !== ""
      ? note("fault", `${statement.cause ? `A ${statement.cause.kind}. ` : ""}${statement.fault}`)
      : "",
  ].join("");
}

/** The statements of `./file.mjs`, or the one of `./file.mjs#id`. */
async function statementsOfModule(name: string): Promise<Statement[]> {
  const { path, id } = splitPath(name);
  const [exports, { statementsOf }] = await Promise.all([importFile(path), import("@lamstep/theorems")]);
  const all = inModule(path, () => statementsOf(exports));
  if (all.length === 0)
    throw new UsageError(
      `${path}: exports no correspondence and no statement; \`lamstep check\` tests a machine alone`,
    );
  const chosen = all.filter((statement) => statement.id === (id ?? statement.id));
  if (chosen.length > 0) return chosen;
  throw new UsageError(`${path}: exports no statement "${id ?? ""}", only ${all.map((each) => each.id).join(", ")}`);
}

async function verifyCommand(names: readonly string[], options: VerifyOptions, terminal: Terminal): Promise<number> {
  const [{ statements, verify }, { columnsOf }] = await Promise.all([
    import("@lamstep/theorems"),
    import("@lamstep/simulation/internal"),
  ]);
  const [modules, ids] = [names.filter(isModuleFile), names.filter((name) => !isModuleFile(name))];
  const ours = modules.length > 0 && ids.length === 0 ? [] : select(statements, ids);
  const chosen = share([...ours, ...(await Promise.all(modules.map(statementsOfModule))).flat()], options.shard);
  let program: Term | undefined;
  if (options.program !== undefined || options.eval !== undefined) {
    program = await readProgram(
      [options.program ?? []].flat(),
      { syntax: options.syntax, open: options.open, module: modules, eval: [options.eval ?? []].flat() },
      terminal,
    );
  }
  const detailed = names.length > 0 && ids.every((id) => /\/./.test(id));
  const idWidth = Math.max(0, ...chosen.map(({ id }) => id.length));
  const results: Verification[] = [];
  const { runs, seed, jobs } = options;
  // A thread takes a moment to start, which a few statements do not repay.
  const threads = typeof jobs === "number" ? jobs : jobs || chosen.length > 12 ? availableParallelism() : 1;
  function* inTurn(): Generator<Verification, void> {
    for (const statement of chosen) yield verify(statement, { runs, seed, fuel: options.fuel, program });
  }
  const announce = (): void =>
    terminal.progress(
      results.length < chosen.length
        ? `${results.length + 1} of ${chosen.length}: ${at(chosen, results.length).id}`
        : "",
    );
  announce();
  for await (const result of threads > 1 && !program && modules.length === 0
    ? verifyOnThreads(
        chosen.map(({ id }) => id),
        { runs, seed },
        threads,
      )
    : inTurn()) {
    const statement = at(chosen, results.length);
    results.push(result);
    const by = statement.kind === "not-checked" ? undefined : statement.correspondence;
    if (by && program && detailed && !options.json && (result.cases > 0 || result.outOfFuel > 0)) {
      await printAligned([columnsOf(by)], [by.source, by.target], program, options, terminal);
    }
    const witness = result.program && print(result.program);
    await terminal.out(
      options.json
        ? `${toJson({ ...result, program: witness })}\n`
        : text(statement, result, detailed, idWidth, terminal),
    );
    announce();
  }
  const failed = results.some(({ verdict }) => verdict === "failed");
  if (!options.json) {
    const tallies = Object.keys(colours).map(
      (verdict) => `${results.filter((result) => result.verdict === verdict).length} ${verdict}`,
    );
    await terminal.out(`\n${tallies.join(", ")}${program ? "" : ` (--seed ${options.seed} --runs ${options.runs})`}\n`);
  }
  if (failed) return exit.failure;
  return program && results.some(({ outOfFuel }) => outOfFuel > 0) ? exit.outOfFuel : exit.ok;
}

export const defineVerify: Definition = (program, terminal, finish) => {
  program
    .command("verify")
    .description("check the papers' statements, or a module's, on generated programs")
    .argument(
      "[id...]",
      "a statement, such as moreau/lemma-28; a paper, such as moreau; or a module (default: all the papers)",
    )
    .addOption(wholeNumber("--runs <cases>", "how many generated programs must be decided for each", 100, 1))
    .addOption(wholeNumber("--seed <n>", "the seed of the generators", 0))
    .addOption(
      wholeNumber(
        "--jobs [n]",
        "how many threads to use (default: one for each core, unless there are few statements)",
        undefined,
        1,
      ),
    )
    .option("--shard <i/n>", "check only the ith of n shares of the statements, counting from 1")
    .option("--program <file>", "check this program, and show the alignment; - is standard input")
    .option("-e, --eval <text>", "the same, with the program itself")
    .addOption(choice("--syntax <notation>", "how that program is written", notations))
    .option("--open", "allow free variables in that program")
    .addOption(fuel(10_000))
    .addOption(stateNotation())
    .addOption(budget(120))
    .option("--json", "print a line of JSON for each statement")
    .action((ids: string[], options: VerifyOptions) => finish(verifyCommand(ids, options, terminal)));
};
