import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { UsageError } from "./status.js";

const types: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".md": "text/plain; charset=utf-8",
};

export function playgroundFolder(): string {
  const folder = join(dirname(createRequire(import.meta.url).resolve("@lamstep/playground/package.json")), "dist");
  if (!existsSync(join(folder, "index.html"))) throw new UsageError("the playground is not built: run `npm run build`");
  return folder;
}

/** Each file under a folder, by its address. Node 20.0 ignores the option that makes `readdirSync` recurse. */
function filesIn(folder: string, address: string): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const [path, name] = [join(folder, entry.name), `${address}/${entry.name}`];
    return entry.isDirectory() ? filesIn(path, name) : [[name, readFileSync(path)]];
  });
}

/** Serves a folder on the loopback address. The files are read beforehand, so no request ever names a path on disk. */
export async function serve(folder: string, port: number): Promise<{ server: Server; address: string }> {
  const files = new Map(filesIn(folder, ""));
  const server = createServer(({ method, url = "" }, response) => {
    const path = url.replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
    const content = files.get(path);
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (content === undefined) response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    else
      response
        .writeHead(200, {
          "content-type": types[extname(path)] ?? "application/octet-stream",
          "x-content-type-options": "nosniff",
          "cache-control": "no-cache",
        })
        .end(content);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
