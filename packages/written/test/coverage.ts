// How much of the examples' runs can be shown as written.
import { readdirSync, readFileSync } from "node:fs";
import { run, trace } from "@lamstep/core";
import { parse } from "@lamstep/syntax";
import { asWritten, traceAsWritten } from "../src/index.js";
import { machine } from "./properties.js";

const folder = new URL("../../../docs/examples/", import.meta.url);

/** Each example in Scheme on each machine that it names: its states, those that are hidden, and those that a trace shows. */
export function coverage() {
  return readdirSync(folder)
    .filter((name) => /\.(scm|lam)$/.test(name))
    .filter((file) => file.endsWith(".scm"))
    .flatMap((file) => {
      const source = readFileSync(new URL(file, folder), "utf8");
      const program = parse(source, { file });
      return /^;; Machines: (.*)$/m
        .exec(source)[1]
        .split(", ")
        .map((id) => {
          const show = asWritten(machine(id), program);
          let hidden = 0;
          for (const { state } of trace(machine(id), program)) hidden += Number(show(state).hidden);
          const moments = [...traceAsWritten(machine(id), program)];
          return { file, id, source, moments, states: run(machine(id), program).steps + 1, hidden };
        });
    });
}
