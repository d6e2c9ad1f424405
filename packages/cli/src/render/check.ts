import { print, toJson } from "@lamstep/syntax";
import { printable, withCommas } from "@lamstep/terms/internal";
import type { CheckReport, FamilyReport } from "@lamstep/theorems";
import type { Terminal } from "../terminal.js";
import { hang, padEnd, paint, plural, wrap } from "./paint.js";

/** A report, with what only that on a command has. */
export interface Checked extends CheckReport {
  /** The counterexample as the command was given it, as a term document. */
  readonly lowered?: unknown;
  readonly stderr?: string;
}

function headline({ machine, against, verdict, coverage }: Checked, isCommand: boolean): string {
  const { steps = 0, compared = 0 } = coverage ?? {};
  const when = compared === 0 ? "" : compared === steps ? " at every step" : " at the steps that were compared";
  return {
    agree: `${machine} ${isCommand ? "" : "keeps the contract, and "}agrees with ${against}${when}.`,
    disagree: `${machine} differs from ${against}.`,
    broken: `${machine} breaks the ${isCommand ? "protocol" : "contract"}.`,
    undecided: `${machine} could not be compared with ${against}.`,
  }[verdict];
}

/** Being stuck alike is agreement, but the reader should know if that is most of it. */
const tally = ({ name, cases, stuck = 0 }: FamilyReport): string =>
  `${name} (${plural(cases, "program")}${stuck * 2 > cases ? `, ${withCommas(stuck)} stuck` : ""})`;

export function checkText(report: Checked, isCommand: boolean, terminal: Terminal): string {
  const { verdict, coverage, families, unusedRules, reason, program, lowered, stderr } = report;
  const width = terminal.columns - 12;
  const words = (sentence = ""): string[] => (sentence === "" ? [] : wrap(printable(sentence).split(" "), width));
  const notes: [lead: string, lines: readonly string[]][] = program
    ? [
        ["program", print(program, { syntax: "scheme", width }).split("\n")],
        ["because", words(reason)],
        // On one line, so that it can be pasted.
        ["sent as", lowered === undefined ? [] : [toJson(lowered)]],
        ["stderr", stderr ? stderr.trimEnd().split(/\r?\n/).map(printable) : []],
      ]
    : [
        ["because", words(reason)],
        ["tested", words(families.flatMap((family) => (family.skipped ? [] : tally(family))).join(", "))],
        ["compared", words(coverage && `${withCommas(coverage.compared)} of ${plural(coverage.steps, "step")}`)],
        ["skipped", families.flatMap(({ name, skipped }) => words(skipped && `${name}: ${skipped}`))],
        ["unused", words(unusedRules.join(", "))],
      ];
  const title = paint(terminal, verdict === "agree" ? "green" : "red", printable(headline(report, isCommand)));
  return `${title}\n${notes.map(([lead, lines]) => hang(padEnd(`  ${lead}`, 12), lines)).join("")}`;
}
