// Pictures of a state, drawn from its view alone.
import type { Entry, View } from "@lamstep/core";
import { print } from "@lamstep/syntax";
import { abridge, freeVariables, subterms, type Term } from "@lamstep/terms/internal";
import { printCode, type WrittenEntry, type WrittenState } from "@lamstep/written";
import { keyText } from "./marks.js";
import { clip, diagram, type Arrow, type Box, type Diagram } from "./diagram.js";

const mostBoxes = 12;

const text = (term: Term, length = 24): string => clip(print(term, { budget: 30 }), length);

/** The rows of a table as written, by their keys in the machine's view. Undefined when the exact state is shown. */
type Written = ReadonlyMap<string | undefined, WrittenEntry> | undefined;

const codeText = ({ code }: WrittenEntry, length = 24): string => clip(printCode(code, { marks: ["", ""] }), length);

function first<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** The keys of the cells, blocks or tasks that a term points to. */
function pointers(whole: Term): string[] {
  const { term } = abridge(whole, 2000);
  return [
    ...new Set([...subterms(term)].flatMap((node) => (node.type === "location" ? `@${node.index}` : []))),
    ...freeVariables(term),
  ];
}

const caption = (what: string, cut: boolean): string => (cut ? `${what} (the first ${mostBoxes})` : what);

/** Cells or blocks, with an arrow for each mention of one. Garbage is left out, unless there is nothing else. */
function memory(view: View, name: string, all: readonly Entry[], written: Written): Diagram | undefined {
  const roots = view.flatMap((part) =>
    part.name === name
      ? []
      : [
          {
            name: part.name,
            keys: (part.kind === "term" ? [part.term] : first(part.entries, 30).map(({ term }) => term)).flatMap(
              pointers,
            ),
          },
        ],
  );
  const byKey = new Map(all.map((entry) => [entry.key, entry]));
  const reached = new Set(roots.flatMap(({ keys }) => keys).flatMap((key) => byKey.get(key) ?? []));
  for (const entry of reached)
    if (reached.size <= mostBoxes) for (const key of pointers(entry.term)) reached.add(byKey.get(key) ?? entry);
  const chosen = written ? all.filter(({ key }) => written.has(key)) : reached.size > 0 ? [...reached] : all;
  if (chosen.length === 0) return undefined;
  const linesOf = ({ key, note, term }: Entry): string[] => {
    const row = written?.get(key);
    return [
      clip([row?.key ?? key, (row ?? { note }).note ?? []].flat().join(" "), 30),
      row ? codeText(row) : text(term),
    ];
  };
  const entries = chosen.slice(0, mostBoxes);
  const drawn = new Set(entries.map(({ key }) => key));
  const pointing = roots.filter(({ keys }) => keys.some((key) => drawn.has(key)));
  const boxes = [
    ...pointing.map(({ name: root }): Box => ({ id: `root ${root}`, lines: [root], look: "root" })),
    ...entries.map(({ key, note, term, redex }): Box => ({
      id: `cell ${key}`,
      lines: linesOf({ key, note, term }),
      look: note?.startsWith("dummy") || term.type === "undefined" ? "dummy" : redex ? "active" : "plain",
    })),
  ];
  const arrows = [
    ...pointing.flatMap(({ name: root, keys }) =>
      [...new Set(keys)].map((key) => ({ from: `root ${root}`, to: `cell ${key}` })),
    ),
    ...entries.flatMap(({ key, term }) => pointers(term).map((to) => ({ from: `cell ${key}`, to: `cell ${to}` }))),
  ];
  const title = chosen.length < all.length ? `What can be reached in ${name}` : `${name} as boxes and arrows`;
  return diagram(caption(title, chosen.length > mostBoxes), boxes, arrows, "LR");
}

/** Chains of boxes, each from a root. */
function chains(title: string, rows: readonly { root: string; labels: readonly string[] }[]): Diagram {
  const boxes: Box[] = [];
  const arrows: Arrow[] = [];
  for (const [i, { root, labels }] of rows.entries()) {
    const shown = labels.length > 4 ? [...labels.slice(0, 4), "…"] : labels;
    for (const [j, label] of [root, ...shown].entries()) {
      boxes.push({ id: `${i} ${j}`, lines: [label], look: j === 0 ? "root" : "plain" });
      if (j > 0) arrows.push({ from: `${i} ${j - 1}`, to: `${i} ${j}` });
    }
  }
  return diagram(title, boxes, arrows, "LR");
}

function stack(list: Term): string[] {
  const labels: string[] = [];
  for (; list.type === "pair" && labels.length < 5; list = list.cdr) labels.push(text(list.car, 12));
  return labels;
}

function tasks(all: readonly Entry[], written: Written): Diagram {
  const summary = (key: string, term: Term): string => {
    const row = written?.get(key);
    const isBound = term.type === "dlet" && term.bindings.length > 0;
    const body = row && isBound && "items" in row.code ? row.code.items.at(-1) : undefined;
    return row ? codeText({ ...row, code: body ?? row.code }, 28) : text(term.type === "dlet" ? term.body : term, 28);
  };
  const entries = all.slice(0, mostBoxes);
  const boxes = entries.map(({ key, term, redex }, i): Box => ({
    id: key,
    lines: [`${key}: ${i === 0 ? "mandatory" : "speculative"}${redex ? ", next" : ""}`, summary(key, term)],
    look: redex ? "active" : "plain",
  }));
  const arrows = entries.flatMap(({ key, term }) => pointers(term).map((from) => ({ from, to: key })));
  return diagram(
    caption("Tasks, with an arrow to each that holds the placeholder", all.length > mostBoxes),
    boxes,
    arrows,
    "LR",
  );
}

/** A picture of the state's store, heap, bindings, cells or tasks, if it has any. */
export function picture(view: View, asWritten?: WrittenState): Diagram | undefined {
  for (const [i, part] of view.entries()) {
    if (part.kind !== "table" || part.role === "environment" || part.role === "continuation") continue;
    const entries = first(part.entries, part.role === "store" || part.role === "heap" ? 500 : mostBoxes + 1);
    if (entries.length === 0) return undefined;
    const shown = asWritten?.components[i];
    const rows = shown?.kind === "table" ? shown.entries : undefined;
    const written = rows && new Map(rows.map((row) => [row.exactKey, row]));
    const name = (key: string): string => written?.get(key)?.key ?? keyText(key);
    if (part.role === "tasks") return tasks(entries, written);
    if (part.role === "bindings")
      return chains("The list of bindings, newest first", [
        {
          root: part.name,
          labels: entries.map(
            ({ key, term }, n) => `${clip(name(key), 10)} = ${rows?.[n] ? codeText(rows[n], 10) : text(term, 10)}`,
          ),
        },
      ]);
    if (part.role === "cells")
      return chains(
        "A stack in each value cell, top first",
        entries.slice(0, mostBoxes).map(({ key, term }) => ({ root: clip(name(key), 12), labels: stack(term) })),
      );
    return memory(view, part.name, entries, written);
  }
  return undefined;
}
