import { render } from "preact";
import { messageOf } from "@lamstep/terms/internal";
import { Client } from "./client.js";
import type { Catalogue } from "./engine/service.js";
import { openingOf } from "./opening.js";
import { servedModules, type ServedModule } from "./served.js";
import { App } from "./ui/app.js";
import "./style.css";

const root = document.getElementById("app") ?? document.body;

/** If the modules take the worker down as they load, the page starts without them and says so. */
async function start(modules: readonly ServedModule[]): Promise<[Client, Catalogue]> {
  const client = new Client(modules);
  try {
    return [client, await client.call("catalogue")];
  } catch (error) {
    client.stop();
    if (modules.every(({ address }) => address === undefined)) throw error;
    return start(modules.map(({ name, ids, fault = messageOf(error) }) => ({ name, ids, fault })));
  }
}

const modules = servedModules();
if (modules.length > 0) render(<p class="notices hint">Loading {modules.map(({ name }) => name).join(", ")}…</p>, root);
start(modules).then(
  async ([client, catalogue]) =>
    render(<App client={client} catalogue={catalogue} opening={await openingOf(client, catalogue)} />, root),
  (error: unknown) =>
    render(<p role="alert">{String(error)}. The page must be served over HTTP, and not opened as a file.</p>, root),
);
