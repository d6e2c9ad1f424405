import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const packages = fileURLToPath(new URL("../../", import.meta.url)).replaceAll("\\", "/");

/** The files that the compiler complains of, once some have been edited. */
function complaints(edits) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(`${packages}syntax/tsconfig.json`, {}, ts.sys);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => {
    const [before, after] = Object.entries(edits).find(([name]) => file.endsWith(name))?.[1] ?? ["", ""];
    return ts.sys.readFile(file)?.replace(before, after);
  };
  const files = ts.createProgram(fileNames, options, host).getSemanticDiagnostics();
  return [...new Set(files.map(({ file }) => file.fileName.replace(packages, "")))];
}

const newForm = { "generated/term.ts": ["export type Term =", 'export type Term = { type: "new"; body: Term }'] };

test("the compiler points to each table that must learn a new form", () => {
  expect(complaints(newForm)).toEqual(
    expect.arrayContaining([
      ...["shape", "names", "lower/lower", "lower/dynamic", "lower/fixpoint"].map((name) => `terms/src/${name}.ts`),
      ...["keywords", "paper/print", "scheme/print"].map((name) => `syntax/src/${name}.ts`),
    ]),
  );
});

test("and, once the form has keywords, to the readers", () => {
  const keywords = { "src/keywords.ts": [/\n {2}if: "if",/g, '$& new: "new",'] };
  expect(complaints({ ...newForm, ...keywords })).toEqual(
    expect.arrayContaining(["syntax/src/scheme/expand.ts", "syntax/src/paper/grammar.ts"]),
  );
});
