import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { libraries, pages, root, workspaces } from "../workspace.mjs";
import { claimsOf } from "./manual.js";

const read = (page) => readFileSync(join(root, page), "utf8");

test.concurrent.for(pages())("%s does what it says", async (page, { expect }) => {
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
  const dead = pages().flatMap((page) =>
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

test("the README lists every page, and the manual every example, machine and package", () => {
  const missing = (page, texts) => texts.filter((text) => !read(page).includes(text));
  const manual = pages().filter((page) => page.startsWith("docs/"));
  expect(
    missing(
      "README.md",
      manual.map((page) => `](${page})`),
    ),
  ).toEqual([]);
  expect(missing("docs/examples.md", readdirSync(join(root, "docs/examples")))).toEqual([]);
  const inGroup = (group) => workspaces().filter(({ folder }) => folder.startsWith(group));
  expect(
    missing(
      "docs/machines.md",
      inGroup("machines/").map(({ id }) => `generated: machine ${id} `),
    ),
  ).toEqual([]);
  expect(
    missing(
      "docs/architecture.md",
      inGroup("packages/").map(({ folder }) => `\`${folder}\``),
    ),
  ).toEqual([]);
});

test.each(["core", "terms"])("everything that %s exports has a comment", (id) => {
  expect(read(`packages/${id}/api.md`).match(/@public \(undocumented\)\nexport .*/g)).toBeNull();
});
