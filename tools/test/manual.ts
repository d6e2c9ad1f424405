// Runs the code blocks of a page of the manual, in order, in a project of its own that has lamstep installed.
//   console  `$ command` lines, each followed by all that it prints. A line `…` stands for any lines.
//   sh       commands, of which those of lamstep and vitest are run, and must not be refused.
//   js, ts   a file, if its first line is `// name` or `// name, continued`. Otherwise a script, whose output is in the
//            comments that end its lines.
//   python   a file, whose first line is `# name`. A command that mentions python3 is run only if that is installed.
//   diff     a change to the last file.
// Commands run in a portable shell, so that the system needs none.
import {
  appendFileSync,
  closeSync,
  createWriteStream,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { npath } from "@yarnpkg/fslib";
import { execute } from "@yarnpkg/shell";
import { transformSync } from "esbuild";
import { hasPython, lamstep } from "../../packages/cli/test/lamstep.js";
import { root } from "../workspace.mjs";

/** It has no docs folder, so the paths of the examples must lead to the copies that the command ships. */
function project() {
  const folder = mkdtempSync(join(tmpdir(), "lamstep-manual-"));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  const links = { lamstep: ".", "@lamstep": "node_modules/@lamstep", vitest: "node_modules/vitest" };
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(root, target), join(folder, "node_modules", name), "junction");
  // A program in another language finds the command on the path.
  if (hasPython) symlinkSync(join(root, "packages/cli/bin/lamstep.mjs"), join(folder, "node_modules/.bin/lamstep"));
  return folder;
}

const node = (args, _, { cwd, environment, stdin, stdout, stderr }) =>
  execute('"$@"', [process.execPath, ...args], { cwd, env: environment, stdin, stdout, stderr });
const builtins = {
  node,
  lamstep: (args, ...rest) => node([join(root, "packages/cli/bin/lamstep.mjs"), ...args], ...rest),
  npx: ([name, ...args], ...rest) => node([`node_modules/${name}/${name}.mjs`, ...args], ...rest),
};

async function shell(command, cwd) {
  const PATH = join(cwd, "node_modules/.bin") + delimiter + process.env.PATH;
  const env = { PATH, HOME: cwd, NO_COLOR: "1", COLUMNS: "100" };
  // Both streams go to one file, which keeps them in the order in which a terminal would show them.
  const log = join(cwd, ".output");
  const fd = openSync(log, "w");
  const stdout = createWriteStream(log, { fd, autoClose: false });
  const options = { cwd: npath.toPortablePath(cwd), env, builtins, stdin: null, stdout, stderr: stdout };
  const status = await execute(command, [], options);
  await new Promise((resolve) => stdout.end(resolve));
  closeSync(fd);
  return { status, output: readFileSync(log, "utf8") };
}

/** Times differ from run to run, and so does the room that they take. */
const timeless = (text) =>
  text
    .replace(/ *<?[\d.,]+ m?s\b| +time$/gm, " TIME")
    .replace(/"milliseconds":[\d.]+/g, "TIME")
    .trimEnd();

/** What was printed, or else the text of the page if that stands for it. */
function like(printed, written) {
  const parts = timeless(written).split(/^…$\n?/m);
  const pattern = parts.map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")).join("[^]*");
  return new RegExp(`^${pattern}$`).test(timeless(printed)) ? written.trimEnd() : printed.trimEnd();
}

/** Each thing that the page claims, with what really happens. */
export async function claimsOf(markdown) {
  const folder = project();
  const claims = [];
  let file = "";
  try {
    for (const [, kind, body] of markdown.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
      const [, name, continued] = /^(?:\/\/|#) ([\w.-]+\.\w+)(, continued)?\n/.exec(body) ?? [];
      if (name) (continued ? appendFileSync : writeFileSync)((file = join(folder, name)), body);
      else if (kind === "diff") {
        const [before, after] = [/^-(.*\n)/gm, /^\+(.*\n)/gm].map((side) =>
          [...body.matchAll(side)].map((m) => m[1]).join(""),
        );
        const text = readFileSync(file, "utf8");
        claims.push({ what: body, expected: true, actual: text.includes(before) });
        writeFileSync(
          file,
          text.replace(before, () => after),
        );
      } else if (kind === "js" || kind === "ts") {
        writeFileSync(join(folder, "snippet.mjs"), transformSync(body, { loader: "ts" }).code);
        const lines = [...body.matchAll(/; \/\/ (.*)/g)].map((match) => `${match[1]}\n`);
        claims.push({
          what: body,
          expected: { status: 0, output: lines.join("") },
          actual: await shell("node snippet.mjs", folder),
        });
      } else if (kind === "console") {
        for (const [, command, written] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
          if (command.includes("python3") && !hasPython) continue;
          const { output } = await shell(command, folder);
          claims.push({ what: command, expected: written.trimEnd(), actual: like(output, written) });
        }
      } else if (kind === "sh") {
        for (const line of body.replaceAll("npm start -s --", "lamstep").split("\n")) {
          if (!/^(lamstep (?!play)|npx vitest)/.test(line)) continue;
          // The errata has dozens of these, which need no folder and no shell, so they are spared a process each.
          const [, id] = /^lamstep verify ([\w/.-]+)$/.exec(line) ?? [];
          const { status, output, err } = id
            ? await lamstep(["verify", id])
            : await shell(line.replace(/ +# .*/, ""), folder);
          claims.push({ what: line, expected: "succeeds", actual: status === 0 ? "succeeds" : (output ?? err) });
        }
      }
    }
    return claims;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
