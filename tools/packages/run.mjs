// @ts-check
// `npm run check:packages [-- CHECK...]`: proves, outside the checkout, that the packages install and work.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { checkBundle } from "./bundle.mjs";
import { checkContents } from "./contents.mjs";
import { checkLint } from "./lint.mjs";
import { checkMachines } from "./machines.mjs";
import { Failure } from "./shell.mjs";
import { Tarballs } from "./tarballs.mjs";
import { checkGit, checkTarball } from "./whole.mjs";

/**
 * A check throws if it finds a fault, and otherwise says what it saw.
 * @typedef {(context: { scratch: string, tarballs: Tarballs }) => string | Promise<string>} Check
 */

/** @type {Record<string, Check>} */
const checks = {
  contents: checkContents,
  lint: checkLint,
  machines: checkMachines,
  bundle: checkBundle,
  tarball: checkTarball,
  git: checkGit,
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(checks, name));
if (unknown !== undefined) {
  console.error(`There is no check "${unknown}". Choose from: ${Object.keys(checks).join(", ")} (default: all).`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "lamstep-packages-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130)).on("SIGTERM", () => process.exit(143));
const context = { scratch, tarballs: new Tarballs(join(scratch, "tarballs")) };

for (const [name, check] of Object.entries(checks)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const start = Date.now();
  try {
    const summary = await check(context);
    console.log(`ok    ${name}: ${summary} (${Math.round((Date.now() - start) / 1000)} s)`);
  } catch (error) {
    console.error(`FAIL  ${name}:`, error instanceof Failure ? error.message : error);
    process.exitCode = 1;
  }
  // The checks block, so a signal can be handled only between them.
  await setImmediate();
}
