// The file that `compare --html` writes. A slip on the command line must not cost anyone a program.
import { printable } from "@lamstep/terms/internal";
import type { Input } from "./input.js";
import { UsageError } from "./status.js";
import type { Terminal } from "./terminal.js";

const systemErrors: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

function cannotWrite(file: string, error: unknown): never {
  const { code = "", message } = error as NodeJS.ErrnoException;
  throw new UsageError(`cannot write ${printable(file)}: ${systemErrors[code] ?? printable(message)}`);
}

const usage = "--html takes the page to write, as in: lamstep compare --html page.html PROGRAM";

/** Refuses what the arguments alone show to be a slip. */
export function checkPageName(file: string, hasProgram: boolean): void {
  if (file === "" || file.startsWith("-")) throw new UsageError(usage);
  if (/\.(scm|ss|rkt|lam|json)$/i.test(file))
    throw new UsageError(`will not overwrite or create ${printable(file)}, which is named like a program\n${usage}`);
  if (!hasProgram) throw new UsageError(`there is no program to compare\n${usage}`);
}

/**
 * Refuses to replace the program, or anything else but a page. The program is known by its content, which is the
 * same through a link, another spelling of its path, or standard input.
 */
export async function checkPageFile(file: string, { content = "" }: Input, terminal: Terminal): Promise<void> {
  const start = Buffer.from(await terminal.peek(file).catch((error: unknown) => cannotWrite(file, error)));
  if (start.length === 0) return;
  if (start.equals(Buffer.from(content).subarray(0, start.length)))
    throw new UsageError(`will not overwrite ${printable(file)}, which is the program\n${usage}`);
  if (!/\.html?$/i.test(file) && !/^\s*<(!doctype )?html/i.test(start.toString()))
    throw new UsageError(`will not overwrite ${printable(file)}, which is not a web page\n${usage}`);
}

export function writePage(file: string, page: string, terminal: Terminal): Promise<void> {
  return terminal.write(file, page).catch((error: unknown) => cannotWrite(file, error));
}
