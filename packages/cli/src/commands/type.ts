import { print, toJson } from "@lamstep/syntax";
import { originOf, printable, ProgramError } from "@lamstep/terms/internal";
import { withPrograms, type Definition } from "../flags.js";
import { readProgram, type InputOptions } from "../input.js";
import { hang } from "../render/paint.js";
import { exit } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface TypeOptions extends InputOptions {
  readonly json?: boolean;
}

async function typeCommand(files: readonly string[], options: TypeOptions, terminal: Terminal): Promise<number> {
  const { inferType, showType } = await import("@lamstep/db-dc");
  const typing = inferType(await readProgram(files, options, terminal));
  if (typing.kind === "untypable") {
    const { reason, position, message } = new ProgramError(
      "invalid",
      `type error: ${typing.reason}`,
      originOf(typing.term),
    );
    const subterm = print(typing.term, { budget: 200 });
    terminal.err(`${message}\n${position ? "" : `  at  ${subterm}\n`}`);
    const place = position && { line: position.line, column: position.column };
    if (options.json) await terminal.out(`${toJson({ type: null, reason, subterm, position: place })}\n`);
    return exit.failure;
  }
  const shown = (signature: typeof typing.parameters): [string, string][] =>
    [...signature].map(([name, type]) => [name, showType(type)]);
  const [type, parameters, prompts] = [showType(typing.type), shown(typing.parameters), shown(typing.prompts)];
  const rows = (lead: string, entries: [string, string][], hat: string): string =>
    hang(lead, entries.length === 0 ? ["∅"] : entries.map(([name, text]) => `${hat}${printable(name)} : ${text}`));
  await terminal.out(
    options.json
      ? `${toJson({ type, parameters: Object.fromEntries(parameters), prompts: Object.fromEntries(prompts) })}\n`
      : `type          ${type}\n${rows("parameters Σ  ", parameters, "^")}${rows("prompts Σ′    ", prompts, "")}`,
  );
  return exit.ok;
}

export const defineType: Definition = (program, terminal, finish) => {
  withPrograms(program.command("type"))
    .description("infer a program's type in DB+DC, and the signatures of its parameters and prompts")
    .option("--json", "print them as JSON")
    .action((files: string[], options: TypeOptions) => finish(typeCommand(files, options, terminal)));
};
