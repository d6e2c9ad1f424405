// @ts-check
// Runs programs as a user would, with nothing of the checkout in reach.
import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";

/** A fault in a package, as opposed to one in these checks. */
export class Failure extends Error {}

/**
 * @param {unknown} condition
 * @param {string} message what is wrong if the condition is false
 * @returns {asserts condition}
 */
export function demand(condition, message) {
  if (!condition) throw new Failure(message);
}

/**
 * Fails with a heading and a line for each fault, if there is any.
 * @param {string[]} faults
 * @param {string} heading
 */
export function demandNone(faults, heading) {
  demand(faults.length === 0, [`${heading}:`, ...faults].join("\n  "));
}

/** `npm run` puts the checkout's tools on PATH, and a git hook points git at the checkout: both are undone here. */
export const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|GIT_(DIR|INDEX_FILE|WORK_TREE))$/.test(name)),
  ),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
    .join(delimiter),
  npm_config_loglevel: "error",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** On Windows `npm` is a script for the shell, so its JavaScript is run directly where `npm run` has said where that is. */
const npm = process.env.npm_execpath?.endsWith("npm-cli.js") ? [process.execPath, process.env.npm_execpath] : ["npm"];

/**
 * Runs a program to its end and gives its standard output. Any status but 0 is a failure.
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 */
export function execute(cwd, program, args, { seconds = 180 } = {}) {
  const [file = program, ...leading] = program === "npm" ? npm : [program];
  const { status, stdout, stderr, error } = spawnSync(file, [...leading, ...args], {
    cwd,
    env: environment,
    encoding: "utf8",
    timeout: seconds * 1000,
  });
  const why = error ? `did not finish (${error.message})` : `exited with status ${status}`;
  demand(status === 0, `\`${[program, ...args].join(" ")}\` ${why}:\n${stdout ?? ""}${stderr ?? ""}`.trimEnd());
  return stdout;
}

/** @param {number} bytes */
export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
