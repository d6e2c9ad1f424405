// @ts-check
// The `lamstep` command of an installed root package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { demand, environment, execute, Failure } from "./shell.mjs";

/**
 * @param {URL} url
 * @param {string} type the expected media type
 */
async function fetchText(url, type) {
  const response = await fetch(url, { signal: AbortSignal.timeout(30_000) });
  const found = `${response.status} ${response.headers.get("content-type")}`;
  demand(found.startsWith(`200 ${type}`), `\`lamstep play\` answered ${url.pathname} with ${found}`);
  const text = await response.text();
  demand(text !== "", `\`lamstep play\` served an empty ${url.pathname}`);
  return text;
}

/** @param {import("node:stream").Readable} output */
async function announcedAddress(output) {
  for await (const line of createInterface({ input: output })) {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (address) return new URL(address);
  }
  throw new Failure("`lamstep play` ended without printing a loopback address");
}

/**
 * @param {string} project
 * @param {string} bin
 */
async function demandPlayground(project, bin) {
  const server = spawn(process.execPath, [bin, "play", "--port", "0"], {
    cwd: project,
    env: environment,
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 120_000,
  });
  const ended = once(server, "exit");
  try {
    const address = await announcedAddress(server.stdout);
    const [, script] = /<script[^>]* src="(\.\/[^"]+)"/.exec(await fetchText(address, "text/html")) ?? [];
    demand(script, "the page of `lamstep play` names no script of its own");
    await fetchText(new URL(script, address), "text/javascript");
  } finally {
    server.kill();
    await ended;
  }
}

/** @param {string} project */
export async function demandCommand(project) {
  const lamstep = (/** @type {string[]} */ ...args) =>
    execute(project, "npm", ["exec", "--no", "--", "lamstep", ...args]);
  const comparison = lamstep("compare", "docs/examples/counter.scm");
  demand(
    /\bcesk\b.*\(3 2\)/.test(comparison),
    `the README's first command did not show (3 2) for cesk:\n${comparison}`,
  );
  const example = lamstep("examples", "counter");
  demand(example.includes("(set! "), `\`lamstep examples counter\` did not print the program:\n${example}`);
  const statement = "moreau/lemma-28";
  const verdict = lamstep("verify", statement, "--runs", "5");
  demand(verdict.includes("lemma-28"), `\`lamstep verify\` did not report on ${statement}:\n${verdict}`);
  await demandPlayground(project, join(project, "node_modules/lamstep/packages/cli/bin/lamstep.mjs"));
}
