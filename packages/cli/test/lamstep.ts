import { spawnSync } from "node:child_process";
import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect } from "vitest";
import { main } from "../src/index.js";

export const root = fileURLToPath(new URL("../../../", import.meta.url));

/** The examples in Python start `lamstep` by name, which needs a POSIX system. */
export const hasPython = process.platform !== "win32" && spawnSync("python3", ["-c", ""]).status === 0;

/** Runs the command line in this process. `files` stand in for the disk, and "-" for standard input. Nothing is written to disk. */
export async function lamstep(args, { files = {}, colour = false, columns = 100 } = {}) {
  let out = "";
  let err = "";
  const written = {};
  const status = await main(args, {
    out: async (text) => void (out += text),
    err: (text) => void (err += text),
    progress() {},
    async *read(file) {
      if (file in files) yield Buffer.from(files[file]);
      else yield* createReadStream(root + file);
    },
    peek: async (file) => Buffer.from(files[file] ?? ""),
    write: async (file, text) => void (written[file] = text),
    columns,
    colour,
  });
  return {
    status,
    out,
    err,
    written,
    get lines() {
      return out
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line));
    },
  };
}

const ajv = new Ajv2020();
for (const file of readdirSync(`${root}schemas`))
  ajv.addSchema(JSON.parse(readFileSync(`${root}schemas/${file}`, "utf8")));

/** Checks data against a schema as it is published, or one of its definitions, with nothing of ours between. */
export function expectValid(schema, data, definition) {
  const validate = ajv.getSchema(`${schema}.schema.json${definition ? `#/$defs/${definition}` : ""}`);
  expect(validate(data) ? [] : validate.errors).toEqual([]);
}
