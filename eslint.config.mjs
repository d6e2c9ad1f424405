import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { extensions, workspaces } from "./tools/workspace.mjs";

const machines = workspaces()
  .filter(({ folder }) => folder.startsWith("machines/"))
  .map(({ id }) => id);

/** What each package may import from the workspace: imports go one way. One that is not here gets only the first three. */
const layers = {
  terms: [],
  core: ["terms"],
  syntax: ["terms"],
  simulation: ["terms", "core"],
  rules: ["terms", "core", "syntax"],
  theorems: ["terms", "core", "syntax", "simulation", ...machines],
  written: ["terms", "core", "syntax", "cesk"],
  playground: ["terms", "core", "syntax", "simulation", "theorems", "written", ...machines],
  cli: ["terms", "core", "syntax", "simulation", "theorems", "written", ...machines],
};

const quote = (name) => name.replace(/[.*+?^${}()|[\]\\/]/g, "\\$&");

function importRules({ id, folder, dependencies }) {
  const isMachine = machines.includes(id);
  const below = (
    isMachine ? ["terms", "core", ...(extensions[id] ?? [])] : (layers[id] ?? ["terms", "core", "syntax"])
  ).map((n) => `@lamstep/${n}`);
  const allowed = dependencies.filter((name) => (name.startsWith("@lamstep/") ? below.includes(name) : !isMachine));
  if (id === "cli") allowed.push(...builtinModules.map((name) => `node:${name}`));
  // A machine must be one that anybody could write and release, so it gets no subpath, such as /internal.
  const ending = isMachine ? "$" : "($|\\/)";
  const forbidden = `^(?!\\.|(${allowed.map(quote).join("|")})${ending})|\\/(src|dist)\\/`;
  const message =
    `${id} may import only its own files and what both its package.json and eslint.config.mjs allow` +
    (isMachine ? ", and of a package only its public exports." : ".");
  return {
    files: [`${folder}/src/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: forbidden, message }] }],
      "no-restricted-syntax": [
        "error",
        { selector: `ImportExpression[source.value=/${forbidden}/]`, message },
        { selector: `TSImportType[source.value=/${forbidden}/]`, message },
      ],
      "no-restricted-globals": id === "cli" ? "off" : ["error", "process", "Buffer", "require", "setImmediate"],
    },
  };
}

export default defineConfig(
  { ignores: ["**/dist", "**/generated", ".nx"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { "no-undef": "off", "require-yield": "off", eqeqeq: "error" } },
  {
    files: ["{packages,machines}/*/src/**/*.{ts,tsx}"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  workspaces().map(importRules),
);
