import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["packages/terms/src/index.ts", "@lamstep/core", true],
  ["packages/syntax/src/index.ts", "@lamstep/core", true],
  ["packages/core/src/index.ts", "node:fs", true],
  ["machines/cs/src/index.ts", "@lamstep/cesk", true],
  ["machines/cs/src/index.ts", "../../cesk/src/index.js", true],
  ["machines/cs/src/index.ts", "commander", true],
  ["machines/cs/src/index.ts", "@lamstep/core/internal", true],
  ["machines/db-dc/src/typing/infer.ts", "@lamstep/terms/internal", true],
  ["machines/cs/src/index.ts", "@lamstep/core", false],
  ["packages/cli/src/index.ts", "@lamstep/core/internal", false],
  ["packages/cli/src/index.ts", "node:fs", false],
])("in %s, lint refuses an import of %s: %s", async (file, specifier, refused) => {
  const { rules } = await eslint.calculateConfigForFile(file);
  const [, { patterns }] = rules["no-restricted-imports"];
  expect(new RegExp(patterns[0].regex).test(specifier)).toBe(refused);
});
