import { parse, print, type Notation } from "@lamstep/syntax";
import { isProgramError, type Term } from "@lamstep/terms";
import { choice, fragment, notations, withPrograms, type Definition } from "../flags.js";
import { parseOptions, readProgram, type InputOptions } from "../input.js";
import { Stopped } from "../memory.js";
import { checkFragment, termDocument, type LatexOptions } from "../render/latex/document.js";
import { exit } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface ConvertOptions extends InputOptions, LatexOptions {
  readonly to: Notation | "latex";
}

const budget = 20_000_000;

/** Prints a term, and warns if the text is past a limit of the readers: expansion can make a program much deeper. */
export async function writeTerm(term: Term, options: ConvertOptions, terminal: Terminal): Promise<void> {
  const syntax = options.to;
  checkFragment(options, syntax, "--to");
  if (syntax === "latex") return terminal.out(termDocument(term, budget, options));
  const reading = await parseOptions(options);
  const text = print(term, { syntax, width: terminal.columns, budget, forms: reading.forms });
  await terminal.out(`${text}\n`);
  try {
    if (text.length > 10_000) parse(text, { ...reading, syntax, open: true });
  } catch (error) {
    // The output is whole, even if there is no room to check it.
    if (error instanceof Stopped) return;
    if (!isProgramError(error)) throw error;
    terminal.err(`lamstep: warning: this output cannot be read back, since ${error.reason}\n`);
  }
}

async function convertCommand(files: readonly string[], options: ConvertOptions, terminal: Terminal): Promise<number> {
  await writeTerm(await readProgram(files, options, terminal), options, terminal);
  return exit.ok;
}

export const defineConvert: Definition = (program, terminal, finish) => {
  withPrograms(program.command("convert"))
    .description("rewrite a program in another notation")
    .addOption(choice("--to <notation>", "the notation to write", [...notations, "latex"]).makeOptionMandatory())
    .addOption(fragment())
    .option("--open", "accept free variables")
    .action((files: string[], options: ConvertOptions) => finish(convertCommand(files, options, terminal)));
};
