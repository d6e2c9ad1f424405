// @ts-check
// Writes the types and the validators that derive from schemas/. With --check, fails if any of them is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { compile } from "json-schema-to-typescript";
import { root } from "./workspace.mjs";

const banner = "// Generated from schemas/ by `npm run generate`. Do not edit.\n";

/** @param {string} name */
const schemaText = (name) => readFileSync(join(root, "schemas", `${name}.schema.json`), "utf8");

/**
 * @param {import("json-schema-to-typescript").JSONSchema} schema
 * @param {string} imports
 * @returns {Promise<string>}
 */
async function types(schema, imports = "") {
  const text = await compile(schema, "", { bannerComment: "", style: { printWidth: 120 } });
  const frozen = text
    .replace(/^( +)(?=[\w$]+\??:|\[k: string\]:)/gm, "$1readonly ")
    .replace(/: (\w+|\([\w |]+\))\[\];/g, ": readonly $1[];");
  return banner + imports + frozen;
}

/**
 * The term schema with its dispatch on `type` written as the union that it is, which both generators understand.
 * @param {string} text
 */
function asUnion(text) {
  const schema = JSON.parse(text);
  const { $defs } = schema;
  const { description, properties } = $defs.Term;
  const names = new Map(Object.keys($defs).map((name) => [$defs[name].properties?.type?.const, name]));
  const oneOf = properties.type.enum.map((/** @type {string} */ type) => ({ $ref: `#/$defs/${names.get(type)}` }));
  $defs.Term = { description, oneOf };
  delete $defs.Leaves;
  return schema;
}

function termTypes() {
  const schema = asUnion(schemaText("term"));
  // JSON holds a large integer as a string of digits; in memory it is a bigint.
  schema.$defs.Int.properties.value = {
    description: "A number if it is a safe integer, and a bigint only if not.",
    tsType: "number | bigint",
  };
  const { Ratio, Float } = schema.$defs;
  Ratio.properties.numerator = Ratio.properties.denominator = schema.$defs.Int.properties.value;
  Float.properties.value = { description: "Any double, -0 and NaN too.", tsType: "number" };
  return types(schema);
}

function traceTypes() {
  const text = schemaText("trace")
    .replaceAll('"$ref": "term.schema.json#/$defs/Term"', '"tsType": "Term"')
    .replaceAll('"$ref": "result.schema.json"', '"tsType": "ResultDocument"');
  const imports = 'import type { Term } from "@lamstep/terms";\nimport type { ResultDocument } from "./result.js";\n';
  return types(JSON.parse(text), imports);
}

/** ajv recurses, so it would overflow on a deep term. These validators see one node, and the reader does the walk. */
function validator() {
  const { $defs, ...document } = asUnion(schemaText("term").replace(/"\$ref": "#\/\$defs\/Term"/g, '"type": "object"'));
  const node = { type: "object", discriminator: { propertyName: "type" }, oneOf: $defs.Term.oneOf, $defs };
  const ajv = new Ajv2020({ discriminator: true, code: { source: true, esm: true, lines: true } });
  ajv.addSchema(node, "node").addSchema(document, "document");
  const code = standalone.default(ajv, { validateNode: "node", validateDocument: "document" });
  const nodeTypes = Object.values($defs).flatMap((definition) => definition.properties?.type?.const ?? []);
  return `${banner}${code}\nexport const nodeTypes = ${JSON.stringify(nodeTypes)};\n`;
}

/** The params of each method of `lamstep rpc`, as one object. A program is left for the readers to check. */
function rpcSchema() {
  const { $defs } = JSON.parse(schemaText("rpc"));
  $defs.Program.anyOf = [{ type: "string" }, { type: "object" }];
  const methods = $defs.Request.allOf.map(
    (/** @type {Record<string, { properties: { method: { const: string }, params: object } }>} */ branch) => [
      branch.if?.properties.method.const,
      branch.then?.properties.params,
    ],
  );
  const properties = Object.fromEntries(methods);
  return { params: { title: "Params", type: "object", properties, additionalProperties: false, $defs }, $defs };
}

function rpcTypes() {
  // The generator follows every reference, even from a definition that nothing uses.
  const { params } = JSON.parse(JSON.stringify(rpcSchema()).replace(/"\$ref":"\w[^"]*"/g, '"type":"object"'));
  return types({ ...params, required: Object.keys(params.properties) });
}

function rpcValidator() {
  const { params, $defs } = rpcSchema();
  const ajv = new Ajv2020({ allowUnionTypes: true, code: { source: true, esm: true, lines: true } });
  ajv.addSchema(params, "params").addSchema($defs.CommandResult, "result");
  return `${banner}${standalone.default(ajv, { validateParams: "params", validateCommandResult: "result" })}\n`;
}

/** @param {string[]} declarations */
const validatorTypes = (...declarations) => `${banner}export interface SchemaError {
  readonly instancePath: string;
  readonly keyword: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message: string;
}
export interface Validator {
  (data: unknown): boolean;
  readonly errors: readonly SchemaError[] | null;
}
${declarations.map((declaration) => `export const ${declaration};\n`).join("")}`;

const files = {
  "packages/terms/src/generated/term.ts": await termTypes(),
  "packages/core/src/generated/result.ts": await types(JSON.parse(schemaText("result"))),
  "packages/core/src/generated/trace.ts": await traceTypes(),
  "packages/syntax/src/generated/validate.js": validator(),
  "packages/syntax/src/generated/validate.d.ts": validatorTypes(
    "nodeTypes: readonly string[]",
    "validateNode: Validator",
    "validateDocument: Validator",
  ),
  "packages/cli/src/generated/rpc.ts": await rpcTypes(),
  "packages/cli/src/generated/validate.js": rpcValidator(),
  "packages/cli/src/generated/validate.d.ts": validatorTypes(
    "validateParams: Validator",
    "validateCommandResult: Validator",
  ),
};

for (const [file, text] of Object.entries(files)) {
  const path = join(root, file);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${file} is stale: run \`npm run generate\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
