import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { libraries, root, workspaces } from "../workspace.mjs";
import { claimsOf } from "./manual.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...workspaces().map(({ folder }) => `${folder}/README.md`),
];
const read = (page) => readFileSync(join(root, page), "utf8");

test.concurrent.for(pages)("%s does what it says", { timeout: 180_000 }, async (page, { expect }) => {
  const claims = await claimsOf(read(page));
  if (libraries().some(({ folder }) => page.startsWith(`${folder}/`))) expect(claims).not.toEqual([]);
  expect(claims.map(({ what, actual }) => [what, actual])).toEqual(
    claims.map(({ what, expected }) => [what, expected]),
  );
});

test("a page that is wrong is noticed", async () => {
  const page = [
    "```console\n$ lamstep run -e '(+ 1 2)'\n4\n```",
    "```js\nconsole.log(1 + 2); // 4\n```",
    "```sh\nlamstep run --no-such-flag\n```",
  ];
  const claims = await claimsOf(page.join("\n"));
  expect(claims).toHaveLength(3);
  for (const { expected, actual } of claims) expect(actual).not.toEqual(expected);
});

test("every link leads to a file, and to a heading in it", () => {
  const anchors = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const dead = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`]*`/g, "")
        .matchAll(/(?<!\\)\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(root, target)) && (!anchor || anchors(read(target)).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(dead).toEqual([]);
});
