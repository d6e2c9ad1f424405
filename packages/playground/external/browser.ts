import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** Starts `lamstep play` as a user would. */
export async function play(modules = [], cwd) {
  const bin = fileURLToPath(new URL("../../cli/bin/lamstep.mjs", import.meta.url));
  const server = spawn(process.execPath, [bin, "play", ...modules, "--port", "0"], { cwd });
  const said = String(await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]));
  const [address] = /^The playground is at (\S+)/.exec(said)?.slice(1) ?? [];
  if (!address) throw new Error(said);
  return { address, stop: () => server.kill() };
}

/** Starts the plain playground, and the Chromium that is on PATH. */
export async function startPlayground() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error("These tests need Chromium on PATH. Debian's package is chromium.");
  const server = await play();
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-quic"],
  });
  return {
    address: server.address,
    browser,
    async stop() {
      server.stop();
      await browser.close();
    },
  };
}
