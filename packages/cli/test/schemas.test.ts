import { readdirSync, readFileSync } from "node:fs";
import { parse, print } from "@lamstep/syntax";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { lamstep, root } from "./lamstep.js";

const schemas = readdirSync(`${root}schemas`).map((file) => JSON.parse(readFileSync(`${root}schemas/${file}`, "utf8")));
const ajv = new Ajv2020({ allErrors: true, schemas });

function errorsOf(name, data) {
  const validate = ajv.getSchema(`${name}.schema.json`);
  return validate(data) ? [] : validate.errors;
}

describe("the term schema, in a validator that reports every error and has no discriminator", () => {
  const nested = (body) =>
    Array.from({ length: 200 }).reduce((inner) => ({ type: "lambda", param: "x", body: inner }), body);

  test("takes 200 nested lambdas", () => {
    expect(errorsOf("term", { version: 1, term: nested({ type: "var", name: "x" }) })).toEqual([]);
  });

  test("points at the fault inside them", () => {
    expect(errorsOf("term", { version: 1, term: nested({ type: "var" }) })[0]).toMatchObject({
      instancePath: `/term${"/body".repeat(200)}`,
      params: { missingProperty: "name" },
    });
  });

  test("accepts just what a oneOf of its forms does", () => {
    const schema = structuredClone(schemas.find(({ $id }) => $id === "term.schema.json"));
    const { properties } = schema.$defs.Term;
    const allOf = [...schema.$defs.Term.allOf.slice(1), ...schema.$defs.Leaves.allOf];
    const tags = allOf.map(({ then }) => schema.$defs[then.$ref.split("/").at(-1)].properties.type.const);
    expect(allOf.map((branch) => branch.if.properties.type.const)).toEqual(tags);
    expect(properties.type.enum.toSorted()).toEqual(tags.toSorted());
    expect(
      Object.values(schema.$defs)
        .flatMap((form) => form.properties?.type?.const ?? [])
        .sort(),
    ).toEqual(tags.toSorted());

    schema.$defs.Term = { oneOf: allOf.map(({ then }) => then) };
    const byUnion = new Ajv2020().compile(schema);
    const nil = { type: "nil" };
    const fields = [
      {},
      { name: "x" },
      { value: 1 },
      { value: nil },
      { body: nil },
      { body: 1 },
      { param: "x", body: nil },
    ];
    const nodes = [...tags, "other", 1, undefined].flatMap((type) => fields.map((rest) => ({ type, ...rest })));
    const documents = [...nodes, null, 1, "nil", [], {}].map((term) => ({ version: 2, term }));
    const accepted = documents.filter((document) => errorsOf("term", document).length === 0);
    expect(accepted).toEqual(documents.filter((document) => byUnion(document)));
    expect(accepted.length).toBeGreaterThan(15);
  });

  test("takes a program with the library in it", () => {
    const term = parse("(map (lambda (x) (* x 1.5)) (vector->list #(1/2 #\\a)))");
    expect(errorsOf("term", JSON.parse(print(term, { syntax: "json" })))).toEqual([]);
  });
});

test.each([
  ["compare", ["-e", "(let ((x 1)) (set! x 2) (display x))"], { verdict: "agree" }],
  ["compare", ["-m", "cesk,cs", "--steps", "-e", "(car 1)"], { alignments: [{ verdict: "holds" }] }],
  ["compare", ["-m", "cs,mc", "--steps", "--fuel", "9", "-e", "(λx.x x) (λx.x x)"], { verdict: "undecided" }],
  ["graph", ["-m", "futures", "-e", "(+ (future (add1 1)) (car 2))"], { truncated: false }],
  ["graph", ["-m", "cesk", "--limit", "3", "-e", "((lambda (x) x) 1.5)"], { version: 2, truncated: true }],
  ["type", ["-e", "(dlet ((^p 1)) (reset ^p))"], { type: "int", parameters: { p: "int" } }],
  ["type", ["-e", "(add1 #t)"], { type: null, position: { line: 1 } }],
  ["check", ["deep", "--against", "dlet", "--runs", "3"], { verdict: "agree" }],
  ["machines", [], { length: 16 }],
])("%s %j prints what its schema says", async (command, args, expected) => {
  const [document] = (await lamstep([command, "--json", ...args])).lines;
  expect({ ...document, length: document.length }).toMatchObject(expected);
  expect(errorsOf(command, document)).toEqual([]);
  expect(errorsOf(command, Array.isArray(document) ? [{}] : { ...document, other: 1 })).not.toEqual([]);
});

test("verify prints what its schema says, for a statement of each kind", async () => {
  const { statements } = await import("@lamstep/theorems");
  const ids = [...new Map(statements.map(({ kind, id }) => [kind, id])).values()];
  const { lines } = await lamstep(["verify", "--json", "--runs", "5", ...ids]);
  expect(lines.flatMap(Object.keys)).toEqual(expect.arrayContaining(["profile", "program", "reason"]));
  expect(lines.flatMap((line) => errorsOf("verify", line))).toEqual([]);
});
