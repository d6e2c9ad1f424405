import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { UsageError } from "./status.js";

const script = "text/javascript; charset=utf-8";

const types: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": script,
  ".mjs": script,
  ".json": "application/json",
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

/** What is served besides the folder. */
export interface Additions {
  /** Markup for the head of the page. It is asked for each time the page is. */
  head(): string;
  file(address: string): string | undefined;
}

/** Another site can point a name of its own at this address, and would then be let read the user's modules. A tunnel may
 * change the port. The playground alone is no secret, so it may stand behind a proxy. */
const ownHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** A worker takes its policy from the answer for its script. Rules are compiled with `new Function`. */
const scriptHeaders = {
  "content-security-policy": "default-src 'self'; script-src 'self' 'unsafe-eval'",
  "cross-origin-resource-policy": "same-origin",
};

/** Serves a folder on the loopback address. The files are read beforehand, so no request ever names a path on disk. */
export async function serve(
  folder: string,
  port: number,
  additions?: Additions,
): Promise<{ server: Server; address: string }> {
  const files = new Map(filesIn(folder, ""));
  function contentAt(path: string): Buffer | string | undefined {
    const content = files.get(path) ?? additions?.file(path);
    if (path !== "/index.html" || additions === undefined) return content;
    return content?.toString().replace("</head>", (end) => additions.head() + end);
  }
  const server = createServer(({ method, url = "", headers }, response) => {
    const refuse = (status: number, text: string): ServerResponse =>
      response.writeHead(status, { "content-type": "text/plain", allow: "GET, HEAD" }).end(`${text}\n`);
    if (additions && !ownHost.test(headers.host ?? ""))
      return refuse(403, "The playground answers only to 127.0.0.1 and localhost");
    if (method !== "GET" && method !== "HEAD") return refuse(405, "The playground can only be read");
    const path = url.replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
    const content = contentAt(path);
    if (content === undefined) return refuse(404, "Not found");
    const type = types[extname(path).toLowerCase()] ?? "application/octet-stream";
    return response
      .writeHead(200, {
        "content-type": type,
        "x-content-type-options": "nosniff",
        "cache-control": "no-cache",
        ...(type === script && scriptHeaders),
      })
      .end(content);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
