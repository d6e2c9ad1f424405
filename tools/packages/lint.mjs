// @ts-check
// publint and arethetypeswrong, on every tarball.
import { checkPackage } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { libraries } from "../workspace.mjs";
import { demandNone } from "./shell.mjs";

/** @param {import("./tarballs.mjs").Tarball} tarball */
async function manifestFaults({ bytes }) {
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  return messages.map((message) => `publint: ${formatMessage(message, pkg, { color: false })}`);
}

/** @param {import("./tarballs.mjs").Tarball} tarball */
async function typeFaults({ name, contents }) {
  const isRoot = name === "lamstep";
  const ids = libraries().map(({ id }) => id);
  if (!isRoot && !ids.some((id) => name === `@lamstep/${id}`)) return [];
  const result = await checkPackage(contents, { entrypoints: isRoot ? ids.map((id) => `./${id}`) : ["."] });
  if (!result.types) return ["arethetypeswrong: it has no types"];
  return (
    result.problems
      // The root's subpaths exist only in `exports`, which the resolution of Node 10 does not read.
      .filter((problem) => !(isRoot && problem.kind === "NoResolution" && problem.resolutionKind === "node10"))
      .map((problem) => `arethetypeswrong: ${JSON.stringify(problem)}`)
  );
}

/** @type {import("./run.mjs").Check} */
export async function checkLint({ tarballs }) {
  const faults = [];
  for (const tarball of tarballs.all) {
    const found = [...(await manifestFaults(tarball)), ...(await typeFaults(tarball))];
    faults.push(...found.map((fault) => `${tarball.name}: ${fault}`));
  }
  demandNone(faults, "the linters object");
  return `publint and arethetypeswrong accept ${tarballs.all.length} tarballs`;
}
