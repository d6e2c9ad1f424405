import { isProgramError, messageOf, printable, setWatcher } from "@lamstep/terms/internal";
import { Command, CommanderError } from "commander";
import { withExamples } from "./examples.js";
import { watcher } from "./memory.js";
import { defineProgram } from "./program.js";
import { exit, UsageError } from "./status.js";
import { ClosedPipe, processTerminal, type Terminal } from "./terminal.js";

export type { Terminal } from "./terminal.js";

const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** Runs the command line on the arguments after `lamstep`, and gives its exit status. It never rejects. */
export async function main(
  args: readonly string[],
  terminal: Terminal = withExamples(processTerminal()),
): Promise<number> {
  let status: number = exit.ok;
  let help = "";
  const base = new Command()
    .exitOverride()
    .showHelpAfterError("(add --help to see the usage)")
    .configureOutput({
      writeOut: (text) => (help += text),
      writeErr: (text) => terminal.err(printableLines(text)),
      getOutHelpWidth: () => terminal.columns,
    });
  const program = defineProgram(base, terminal, async (pending) => {
    status = await pending;
  });
  setWatcher(watcher("working on the program"));
  try {
    await program.parseAsync(args, { from: "user" }).catch(async (error: unknown) => {
      if (!(error instanceof CommanderError)) throw error;
      status = error.exitCode === 0 ? exit.ok : exit.badInput;
      await terminal.out(help);
    });
    return status;
  } catch (error) {
    if (error instanceof ClosedPipe) return exit.ok;
    const message = printableLines(messageOf(error));
    const expected = error instanceof UsageError || isProgramError(error);
    terminal.err(
      isProgramError(error) && error.position
        ? `${message}\n`
        : `lamstep: ${expected ? "" : "could not finish: "}${message}\n`,
    );
    return exit.badInput;
  } finally {
    setWatcher(undefined);
    terminal.progress("");
  }
}
