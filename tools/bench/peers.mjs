// @ts-check
// The systems that lamstep is measured against. Each gets the term that our own machine has after lowering.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { print } from "@lamstep/syntax";
import { children } from "@lamstep/terms";

/** @typedef {import("@lamstep/terms").Term} Term */
/** @typedef {{ steps: number, seconds: number, value: string }} Timing */

/** @param {string} file */
const here = (file) => fileURLToPath(new URL(file, import.meta.url));

/** @type {(command: string, args: string[], input: string) => string} */
function output(command, args, input) {
  const { stdout, stderr, status } = spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status !== 0 || stderr) throw new Error(`${command} failed: ${stderr}`);
  return stdout;
}

/** @type {(line: string) => Timing} */
function timing(line) {
  const [steps, seconds, value = ""] = line.trim().split(" ");
  return { steps: Number(steps), seconds: Number(seconds), value };
}

/** With `binary`, a sum is one form. @type {(term: Term, binary: boolean) => string} */
function toRedex(term, binary) {
  const parts = children(term).map((part) => toRedex(part, binary));
  if (binary && term.type === "app" && term.fn.type === "app" && term.fn.fn.type === "prim")
    return `(${term.fn.fn.name} ${toRedex(term.fn.arg, binary)} ${parts[1]})`;
  if (term.type === "form") return `(${term.name} ${parts.join(" ")})`;
  if (term.type === "scope") return `$${term.param} ${parts[0]}`;
  if (term.type === "var" || term.type === "dvar") return `(${term.type} $${term.name})`;
  if (term.type === "lambda" || term.type === "dlambda")
    return `(${term.type === "lambda" ? "λ" : "dλ"} $${term.param} ${parts[0]})`;
  if (term.type === "sigma" && term.target.type === "var") return `(σ $${term.target.name} ${parts[1]})`;
  if (term.type === "dlet") return `(dlet $${term.bindings[0]?.name} ${parts.join(" ")})`;
  if (term.type === "prim") return `(prim ${term.name})`;
  return parts.length > 0 ? `(${term.type} ${parts.join(" ")})` : term.type === "int" ? String(term.value) : "0";
}

/** @type {(term: Term) => string} */
function toMaude(term) {
  const parts = children(term).map(toMaude);
  if (term.type === "var") return `var('${term.name})`;
  if (term.type === "lambda") return `lam('${term.param}, ${parts[0]})`;
  if (term.type === "sigma" && term.target.type === "var") return `sig('${term.target.name}, ${parts[1]})`;
  if (term.type === "prim") return `con(prim('${term.name}))`;
  return parts.length > 0
    ? `${term.type === "if" ? "ite" : "app"}(${parts.join(", ")})`
    : `con(num(${term.type === "int" ? term.value : 0}))`;
}

/**
 * Maude counts equations among its rewrites, so it is told how many rules to apply, and that is its number of steps.
 * @type {(term: Term, steps: number) => Timing}
 */
function maude(term, steps) {
  const text = output(
    "maude",
    ["-no-banner", "-no-wrap", here("cesk.maude")],
    `rew [${steps}] eval(${toMaude(term)}, nil, empty, 0, stop) .\nquit`,
  );
  const value = /result State: ret\(num\((\d+)\).*, stop\)$/m.exec(text)?.[1] ?? "-";
  return { steps, seconds: Number(/\((\d+)ms real\)/.exec(text)?.[1]) / 1000, value };
}

/** @type {(model: string) => (term: Term) => Timing} */
export const redex = (model) => (term) =>
  timing(output("racket", [here("redex.rkt"), model, "2"], toRedex(term, model === "cek")));

/**
 * `like` is our machine with the same transitions. `run` is told how many steps that takes.
 * @type {{ name: string, command: string, like: "cesk" | "dlet", run: (term: Term, steps: number) => Timing }[]}
 */
export const peers = [
  {
    name: "bare loop",
    command: "node",
    like: "cesk",
    run: (term) => timing(output(process.execPath, [here("bare-cesk.mjs")], print(term, { syntax: "json" }))),
  },
  { name: "Maude CESK", command: "maude", like: "cesk", run: (term, steps) => maude(term, Math.min(steps, 1_000_000)) },
  { name: "Redex CESK", command: "racket", like: "cesk", run: redex("cesk") },
  { name: "Redex Figure 6", command: "racket", like: "dlet", run: redex("figure-6") },
];

/** @param {string} command */
export const isInstalled = (command) => spawnSync(command, ["--version"]).error === undefined;

/**
 * Fails unless a peer gives our value in our number of steps.
 * @type {(what: string, theirs: Timing, ours: import("@lamstep/core").Result) => void}
 */
export function demandSame(what, theirs, ours) {
  if (theirs.value !== ours.value || theirs.steps !== ours.steps)
    throw new Error(
      `${what} gives ${theirs.value} in ${theirs.steps} steps, and ${ours.machine} ${ours.value} in ${ours.steps}`,
    );
}
