import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** Starts `lamstep play` as a user would, and the Chromium that is on PATH. */
export async function startPlayground() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error("These tests need Chromium on PATH. Debian's package is chromium.");
  const server = spawn(process.execPath, [
    fileURLToPath(new URL("../../cli/bin/lamstep.mjs", import.meta.url)),
    "play",
    "--port",
    "0",
  ]);
  const [address] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-quic"],
  });
  return {
    address,
    browser,
    async stop() {
      server.kill();
      await browser.close();
    },
  };
}
