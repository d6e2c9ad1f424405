import { wholeTerm } from "@lamstep/core";
import { nearest } from "@lamstep/syntax/internal";
import { toRec, type Term } from "@lamstep/terms/internal";
import { choice, fragment, notations, withPrograms, type Definition } from "../flags.js";
import { readProgram } from "../input.js";
import { columns } from "../render/paint.js";
import { exit, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";
import { writeTerm, type ConvertOptions } from "./convert.js";

export interface TranslateOptions extends ConvertOptions {
  readonly by: string;
}

interface Translation {
  readonly about: string;
  /** Lowers a program into the translation's source language, and translates it. */
  apply(program: Term): Promise<Term>;
}

const translations = new Map<string, Translation>([
  [
    "overline",
    {
      about: "Felleisen and Friedman §3: Λσ to ΛS, where each read of an assignable variable is explicit",
      async apply(program) {
        const { mc } = await import("@lamstep/mc");
        return wholeTerm(mc.load(program));
      },
    },
  ],
  [
    "d",
    {
      about: "Moreau, Definition 3: dynamic binding to environment passing",
      apply: (program) => import("@lamstep/deps").then(({ translateD, toDynamic }) => translateD(toDynamic(program))),
    },
  ],
  [
    "d-inverse",
    {
      about: "Moreau, Definition 5: environment passing back to dynamic binding",
      apply: (program) =>
        import("@lamstep/deps").then(({ translateDInverse, requireExplicit }) =>
          translateDInverse(requireExplicit(program)),
        ),
    },
  ],
  [
    "psi",
    {
      about: "Moreau, Definition 20: as d, with fewer administrative redexes",
      apply: (program) =>
        import("@lamstep/deps").then(({ translatePsi, toDynamic }) => translatePsi(toDynamic(program))),
    },
  ],
  [
    "figure-3",
    {
      about: "Kiselyov, Shan and Sabry: dynamic binding to delimited control, untyped",
      apply: (program) =>
        import("@lamstep/dc").then(({ translateFigure3, toDelimited }) => translateFigure3(toDelimited(program))),
    },
  ],
  [
    "figure-4",
    {
      about: "Kiselyov, Shan and Sabry: the same, preserving types",
      apply: (program) =>
        import("@lamstep/dc").then(({ translateFigure4, toDelimited }) => translateFigure4(toDelimited(program))),
    },
  ],
  [
    "standard",
    {
      about: "Hirschowitz, Leroy and Wells, Figure 22: λ∘ to λa",
      apply: (program) =>
        import("@lamstep/lambda-a").then(({ translateStandard }) => translateStandard(toRec(program))),
    },
  ],
  [
    "allocating",
    {
      about: "Hirschowitz, Leroy and Wells, Figure 24: the same, with the first allocations done",
      apply: (program) =>
        import("@lamstep/lambda-a").then(({ translateAllocating }) => translateAllocating(toRec(program))),
    },
  ],
  [
    "top-level",
    {
      about: "Hirschowitz, Leroy and Wells, Figure 27: the same, with the evaluated definitions in the heap",
      apply: (program) =>
        import("@lamstep/lambda-a").then(({ translateTopLevel }) => translateTopLevel(toRec(program))),
    },
  ],
]);

const symbols = new Map([
  ["ψ", "psi"],
  ["d⁻¹", "d-inverse"],
]);

export const translationList = (): string =>
  columns([...translations].map(([name, { about }]) => [`  ${name}`, about]));

async function translateCommand(
  files: readonly string[],
  options: TranslateOptions,
  terminal: Terminal,
): Promise<number> {
  const name = options.by.toLowerCase();
  const translation = translations.get(symbols.get(name) ?? name);
  if (translation === undefined) {
    const near = nearest(name, translations.keys());
    throw new UsageError(
      `there is no translation "${options.by}"${near ? `; did you mean ${near}?` : ""}\nThe translations are:\n${translationList().trimEnd()}`,
    );
  }
  await writeTerm(await translation.apply(await readProgram(files, options, terminal)), options, terminal);
  return exit.ok;
}

export const defineTranslate: Definition = (program, terminal, finish) => {
  withPrograms(program.command("translate"))
    .description("apply one of the papers' translations")
    .requiredOption("--by <name>", "the translation")
    .addOption(choice("--to <notation>", "the notation to write", [...notations, "latex"]).default("paper"))
    .addOption(fragment())
    .option("--open", "accept free variables")
    .addHelpText("after", () => `\nTranslations:\n${translationList()}`)
    .action((files: string[], options: TranslateOptions) => finish(translateCommand(files, options, terminal)));
};
