import type { Program } from "./link.js";

/** A file of docs/examples. Its opening comment has a title, what to look for, and the machines to see it on. */
export interface Example {
  readonly file: string;
  readonly title: string;
  readonly lookFor: string;
  readonly machines: readonly string[];
  readonly program: Program;
}

const files = import.meta.glob<string>("../../../docs/examples/*.{scm,lam}", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const examples: readonly Example[] = Object.entries(files).map(([path, source]) => {
  const [title = "", lookFor = ""] = Array.from(source.matchAll(/^;; (.*)$/gm), (match) => match[1]);
  const machines = /^;; Machines: (.*)$/m.exec(source)?.[1]?.split(", ") ?? [];
  const text = source.replace(/^(;; .*\n)*?;; Value: .*\n(;; Differs: .*\n)?/, "").trimEnd();
  return { file: path.replace(/.*\//, ""), title: title.replace(/\.$/, ""), lookFor, machines, program: { text } };
});
