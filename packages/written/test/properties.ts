// The two properties of Pombrio and Krishnamurthi's "Resugaring", on one program and one machine.
import { run } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { machines } from "@lamstep/theorems";
import { printCode, traceAsWritten } from "../src/index.js";
import { Partial, rebuild } from "./rebuild.js";

export const machine = (id) => machines.find((each) => each.id === id);

/** For each family of programs: the machine that runs the rebuilt states, and those whose states are shown. */
export const subjects = {
  pure: ["cesk", machines.map(({ id }) => id)],
  assignment: ["cesk", ["cesk", "cs", "c", "mc", "lambda-sigma"]],
  parameters: ["db", ["lambda-d", "deps", "dlet", "deep", "shallow", "futures", "db", "dc", "db-dc"]],
  futures: ["db", ["futures"]],
  exceptions: ["dlet", ["dlet"]],
  control: ["db-dc", ["dc", "db-dc"]],
};

/** What the view may write though the user did not: the notation of values and of what is left of a form, and the machines' own. */
const vocabulary = new Set(
  "begin let lambda list cons void if else _ □ † | … . parameterize pop fmark dlet rec alloc 𝒟 abort v y z".split(" "),
);

/** The words of a state that are neither the user's nor in that vocabulary. */
export function foreignWords(text, source) {
  const wordsOf = (code) => code.match(/[^\s()[\]',‹›⟨⟩⟦⟧]+/g) ?? [];
  const own = new Set(wordsOf(source));
  return wordsOf(text)
    .map((word) => word.replace(/@\d+$|[⁰¹²³⁴⁵⁶⁷⁸⁹]+$|_\d+$/, ""))
    .filter((word) => !own.has(word) && !vocabulary.has(word) && !/^(-?\d*|#[tf]|=|p\d+)$/.test(word));
}

export const linesOf = ({ components }) =>
  components.map((part) =>
    part.kind === "term"
      ? printCode(part.code)
      : part.entries
          .map(
            ({ key, code }) =>
              `${part.role === "continuation" || part.role === "tasks" ? "" : `${key} `}${printCode(code)}`,
          )
          .join(", "),
  );

/** Checks every state that is shown. It gives the faults, and how many states were shown and how many of them were run. */
export function check(program, id, fuel = 1500) {
  const term = parse(program.text);
  const reference = machine(subjects[program.family][0]);
  const expected = run(reference, term).value;
  const report = { faults: [], shown: 0, ran: 0 };
  for (const { index, written } of traceAsWritten(machine(id), term, { fuel, budget: 100_000 })) {
    if (written.hidden) continue;
    report.shown++;
    const text = linesOf(written).join("\n");
    const fault = (what) => report.faults.push(`${id}, step ${index}: ${what}\n${text}\nof\n${program.text}`);
    const foreign = foreignWords(text, program.text);
    if (foreign.length > 0) fault(`the user did not write ${foreign.join(" ")}`);
    try {
      const source = rebuild(written, program);
      const { value, reason } = run(reference, parse(source, { syntax: "scheme" }), { fuel: 100_000 });
      report.ran++;
      if (value !== expected) fault(`it gives ${value ?? reason}, and not ${expected}\n${source}\nfrom`);
    } catch (error) {
      if (!(error instanceof Partial)) fault(error.message);
    }
    if (report.faults.length > 0) break;
  }
  return report;
}
