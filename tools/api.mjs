// @ts-check
// Writes api.md, the report of its public API, in each library's folder. With --check, fails if any of them is stale.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { libraries, root } from "./workspace.mjs";

const check = process.argv.includes("--check");
const scratch = mkdtempSync(join(tmpdir(), "lamstep-api-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const compilerOptions = { strict: true, skipLibCheck: true, module: "nodenext", target: "es2022", types: ["node"] };
const silent = { logLevel: ExtractorLogLevel.None };

const reports = libraries().map(({ id, folder }) => ({
  file: `${folder}/api.md`,
  config: ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, folder, "package.json"),
    configObject: {
      projectFolder: join(root, folder),
      mainEntryPointFilePath: join(root, folder, "dist/index.d.ts"),
      compiler: { overrideTsconfig: { compilerOptions, files: ["dist/index.d.ts"] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: id,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "new"),
        // A type that an export mentions is part of the promise, even if it cannot be imported by name.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: {
          default: silent,
          "ae-forgotten-export": silent,
          "ae-wrong-input-file-type": { logLevel: ExtractorLogLevel.Error },
        },
        tsdocMessageReporting: { default: silent },
      },
    },
  }),
}));

// One compiler reads every library, since most of the time goes on the declarations that they share.
const additionalEntryPoints = reports.map(({ config }) => config.mainEntryPointFilePath);
/** @type {CompilerState | undefined} */
let compilerState;

for (const { file, config } of reports) {
  compilerState ??= CompilerState.create(config, { additionalEntryPoints });
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  });
  if (!succeeded) {
    console.error(`${file} could not be made: see the errors above`);
    process.exit(1);
  }
  const text = readFileSync(join(config.reportTempFolder, config.reportConfigs[0]?.fileName ?? ""), "utf8");
  const path = join(root, file);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (check) {
    console.error(`${file} is stale: run \`npm run api\`, and review the change to the public API`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`wrote ${file}`);
  }
}
