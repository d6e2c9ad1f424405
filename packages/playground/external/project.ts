import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../../", import.meta.url));

/** A user's folder, with lamstep linked into it, and a copy of the modules beside this file. */
export function project() {
  const folder = mkdtempSync(join(tmpdir(), "lamstep-play-"));
  cpSync(new URL("modules", import.meta.url), folder, { recursive: true });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/lamstep"), "junction");
  symlinkSync(join(root, "node_modules/@lamstep"), join(folder, "node_modules/@lamstep"), "junction");
  return {
    folder,
    write: (name, text) => writeFileSync(join(folder, name), text),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
