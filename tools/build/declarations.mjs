// @ts-check
// The libraries' declarations, each with a map and a CommonJS twin. One compiler reads them all, and checks nothing.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import ts from "typescript";
import { filesIn } from "../workspace.mjs";

/** @param {import("../workspace.mjs").Workspace[]} libraries */
export function buildDeclarations(libraries) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
  const sources = libraries.flatMap(({ folder }) =>
    filesIn(`${folder}/src`)
      .filter((file) => /(?<!\.d)\.ts$/.test(file))
      // The index comes last, since its declaration is the sign of a finished build.
      .sort((a, b) => Number(a === "index.ts") - Number(b === "index.ts"))
      .map((file) => ({ source: `${folder}/src/${file}`, stem: `${folder}/dist/${file.slice(0, -3)}` })),
  );
  const program = ts.createProgram(
    sources.map(({ source }) => join(process.cwd(), source)),
    {
      ...options,
      noEmit: false,
      noCheck: true,
      allowJs: false,
      declaration: true,
      declarationMap: true,
      emitDeclarationOnly: true,
    },
  );
  for (const { source, stem } of sources) {
    mkdirSync(dirname(stem), { recursive: true });
    const { diagnostics } = program.emit(program.getSourceFile(join(process.cwd(), source)), (name, text) => {
      if (name.endsWith(".map")) {
        const map = { ...JSON.parse(text), sources: [posix.relative(posix.dirname(stem), source)] };
        return writeFileSync(`${stem}.d.ts.map`, JSON.stringify(map));
      }
      writeFileSync(`${stem}.d.ts`, text);
      writeFileSync(`${stem}.d.cts`, text.replace(/(["']\.[^"']*)\.js(["'])/g, "$1.cjs$2"));
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
