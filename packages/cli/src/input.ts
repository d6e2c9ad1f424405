import { parse, type Notation, type ParseOptions } from "@lamstep/syntax";
import { isProgramError, limits, printable, ProgramError, warningsOf, type Term } from "@lamstep/terms/internal";
import { Stopped, Unread, watched, watcher, type Clock } from "./memory.js";
import { namesIn } from "./registry.js";
import { warningText } from "./render/result.js";
import { UsageError } from "./status.js";
import type { Terminal } from "./terminal.js";
import { isModulePath, loadContents } from "./user-module.js";

/** The flags of every command that reads programs. */
export interface InputOptions {
  readonly eval?: readonly string[];
  readonly syntax?: Notation;
  readonly open?: boolean;
  readonly exactArity?: boolean;
  readonly identity?: boolean;
  /** The paths of modules whose forms and primitives the program may use, besides those among `machine`. */
  readonly module?: readonly string[];
  readonly machine?: string;
  /** In seconds. */
  readonly timeout?: number;
}

/** A program, or the reason why its file is not one. */
export interface Input {
  readonly file: string;
  readonly program: Term | ProgramError;
  /** What was read. Absent if the file could not be. */
  readonly content?: string | Uint8Array;
  /** How it was read. */
  readonly reading: ParseOptions;
  /** The `performance.now()` at which its bytes were there. */
  readonly started?: number;
}

const systemErrors: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission to read it is denied",
};

/** Stops reading just past the size limit, so that an endless input is refused at once. */
async function bytesOf(file: string, terminal: Terminal): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of terminal.read(file)) {
      chunks.push(chunk);
      if ((size += chunk.length) > limits.sourceBytes) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const hint = code === "ENOENT" && /[(λ]/.test(file) ? " (to give the program itself, use -e)" : "";
    throw new ProgramError("invalid", (systemErrors[code] ?? message) + hint);
  }
  return Buffer.concat(chunks);
}

export async function parseOptions(options: InputOptions): Promise<ParseOptions> {
  const { syntax, open, exactArity, identity, module = [], machine = "" } = options;
  const modules = await Promise.all([...module, ...namesIn(machine).filter(isModulePath)].map(loadContents));
  const [forms, primitives] = [modules.flatMap((each) => each.forms), modules.flatMap((each) => each.primitives)];
  return { syntax, open, exactArity, identity, forms, primitives };
}

/** As `parse`, within the heap and the time allowed. */
export function parseWithin(content: string | Uint8Array, options: ParseOptions, clock: Clock): Term | Unread {
  const term = watched(watcher("reading the program", clock), () => parse(content, options));
  return term instanceof Stopped ? new Unread(term.message) : term;
}

/** Reads the files and then the -e texts, one at a time, so that a bad one does not stop the others. Shows warnings. */
export async function* readInputs(
  files: readonly string[],
  options: InputOptions,
  terminal: Terminal,
): AsyncGenerator<Input, void> {
  const { eval: texts = [] } = options;
  if (files.length + texts.length === 0) throw new UsageError("give a file, - for standard input, or -e TEXT");
  const sources = [
    ...files.map((file) => [file === "-" ? "<stdin>" : file, () => bytesOf(file, terminal)] as const),
    ...texts.map((text) => ["<text>", () => Promise.resolve(text)] as const),
  ];
  const common = await parseOptions(options);
  for (const [file, read] of sources) {
    const reading = { ...common, file };
    let program: Term | ProgramError;
    let content: Input["content"];
    let started: Input["started"];
    try {
      content = await read();
      started = performance.now();
      program = parseWithin(content, reading, { timeout: options.timeout, started });
    } catch (error) {
      if (!isProgramError(error)) throw error;
      program = error;
    }
    for (const warning of warningsOf(program)) terminal.err(warningText(file, warning));
    yield { file, program, content, reading, started };
  }
}

/** The input of a command that takes one program. */
export async function readInput(files: readonly string[], options: InputOptions, terminal: Terminal): Promise<Input> {
  if (files.length + (options.eval?.length ?? 0) > 1) throw new UsageError("this command takes one program");
  for await (const input of readInputs(files, options, terminal)) return input;
  throw new UsageError("this command takes one program");
}

/** The one program of a command that can do nothing without it. */
export async function readProgram(files: readonly string[], options: InputOptions, terminal: Terminal): Promise<Term> {
  const { file, program } = await readInput(files, options, terminal);
  if (!isProgramError(program)) return program;
  throw program.position ? program : new UsageError(`${printable(file)}: ${program.reason}`);
}
