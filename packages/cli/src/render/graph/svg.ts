// A graph as a picture. It has its own background, and attributes in place of a style sheet, so any viewer draws it alike.
import type { GraphEdge } from "@lamstep/core";
import type { Notation } from "@lamstep/syntax";
import { at, printable } from "@lamstep/terms/internal";
import { escapeMarkup, markRedex } from "../markup.js";
import { clip, fold, plural, widthOf, wrap } from "../paint.js";
import { stateLines } from "../state.js";
import { cutOff, labelLimit, labelWidth, type GraphDocument, type NodeDocument } from "./document.js";
import { place, type Placement, type Point, type Size } from "./place.js";

const [column, row, padding, margin] = [7.3, 16, 10, 20];
const [ink, grey, blue] = ["#1f2328", "#57606a", "#0550ae"];

const looks = {
  running: { colour: grey, frame: 'fill="#f6f8fa"' },
  value: { colour: "#116329", frame: 'fill="#e9f9ee"' },
  stuck: { colour: "#a40e26", frame: 'fill="#fff0f0" stroke-width="3.5"' },
  truncated: { colour: "#7d4e00", frame: 'fill="#fffbe6" stroke-dasharray="6 4" stroke-width="1.5"' },
};

const round = (n: number): number => Math.round(n * 10) / 10;

/** East Asian characters and emoji take two columns, and signs that come from another font a little over one. */
function textWidth(line: string): number {
  const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
  const wide = count(/[\u1100-\u115f\u2e80-\ud7a3\uf900-\uffe6\u{1f300}-\u{3ffff}]/gu);
  return (widthOf(line) + wide + count(/[\u0530-\u2e7f\u{1d400}-\u{1d7ff}]/gu) * 0.3) * column;
}

const text = (x: number, y: number, content: string, attributes = ""): string =>
  `<text x="${round(x)}" y="${round(y)}" xml:space="preserve"${attributes && ` ${attributes}`}>${content}</text>\n`;

const rectangle = ({ x, y }: Point, { width, height }: Size, attributes: string): string =>
  `<rect x="${round(x - width / 2)}" y="${round(y - height / 2)}" width="${round(width)}" height="${round(height)}" ${attributes}/>\n`;

interface Box extends Size {
  readonly status: NodeDocument["status"];
  /** What kind of state it is, in words. */
  readonly caption: readonly string[];
  readonly lines: readonly string[];
}

function boxOf(node: NodeDocument, notation: Notation): Box {
  const { id, status, value, reason } = node;
  const words = { running: "", value: `value: ${value ?? ""}`, stuck: `stuck: ${reason ?? ""}`, truncated: "cut off" };
  const folded = (lines: readonly string[]): string[] => lines.flatMap((line) => fold(line, labelLimit));
  const caption = folded([
    ...(id === 0 ? ["start"] : []),
    ...(words[status] ? wrap(printable(clip(words[status], 300)).split(" "), labelWidth) : []),
  ]);
  const lines = folded(stateLines(node, { width: labelWidth, colour: true, notation }));
  const all = [...caption, ...lines];
  const width = all.reduce((most, line) => Math.max(most, textWidth(line)), 0);
  return { status, caption, lines, width: width + 2 * padding + 4, height: all.length * row + 2 * padding };
}

function drawBox(box: Box, centre: Point): string {
  const { colour, frame } = looks[box.status];
  const [left, top] = [centre.x - box.width / 2 + padding, centre.y - box.height / 2 + padding + 12];
  const inner = { width: box.width - 7, height: box.height - 7 };
  return [
    `<g class="${box.status}">\n`,
    rectangle(centre, box, `rx="${box.status === "stuck" ? 0 : 7}" stroke="${colour}" ${frame}`),
    box.status === "value" ? rectangle(centre, inner, `rx="4" stroke="${colour}" fill="none"`) : "",
    ...box.caption.map((line, i) =>
      text(left, top + i * row, escapeMarkup(line), `font-weight="bold" fill="${colour}"`),
    ),
    ...box.lines.map((line, i) =>
      text(left, top + (box.caption.length + i) * row, markRedex(line, `<tspan fill="${blue}">`, "</tspan>")),
    ),
    "</g>\n",
  ].join("");
}

const labelSize = (rule: string): Size => ({ width: textWidth(rule) + 8, height: row });

/** A step from a state to itself leaves the right side of the box, and passes through its label. */
function loop({ x, y }: Point, box: Size, label: Point): Point[] {
  const side = x + box.width / 2;
  return [
    { x: side, y: y - 14 },
    { x: label.x, y: y - 14 },
    { x: label.x, y: y + 14 },
    { x: side, y: y + 14 },
  ];
}

function drawArrow({ speculative }: GraphEdge, points: readonly Point[]): string {
  const path = points.map(({ x, y }, i) => `${i === 0 ? "M" : "L"}${round(x)} ${round(y)}`).join("");
  return `<path d="${path}" marker-end="url(#head)"${speculative ? ' stroke-dasharray="5 4"' : ""}/>\n`;
}

const drawLabel = ({ rule }: GraphEdge, centre: Point): string =>
  rectangle(centre, labelSize(rule), 'fill="#fff"') +
  text(centre.x, centre.y + 4, escapeMarkup(rule), 'text-anchor="middle" font-style="italic"');

function drawGraph({ edges }: GraphDocument, boxes: readonly Box[], { centres, routes }: Placement): string {
  const arrows = edges.map((edge, i) => {
    const { points, label } = at(routes, i);
    return drawArrow(edge, edge.from === edge.to ? loop(at(centres, edge.from), at(boxes, edge.from), label) : points);
  });
  return [
    `<g fill="none" stroke="${grey}" stroke-width="1.2" stroke-linejoin="round">\n${arrows.join("")}</g>\n`,
    ...edges.map((edge, i) => drawLabel(edge, at(routes, i).label)),
    ...boxes.map((box, i) => drawBox(box, at(centres, i))),
  ].join("");
}

export async function toSvg(graph: GraphDocument, notation: Notation): Promise<string> {
  const { machine, nodes, edges, truncated } = graph;
  const boxes = nodes.map((node) => boxOf(node, notation));
  const placement = await place(
    boxes,
    edges.map((edge) => ({ ...edge, ...labelSize(edge.rule) })),
  );
  const title = `${machine}: ${plural(nodes.length, "state")}, ${plural(edges.length, "step")}`;
  const notes = [
    ...(truncated ? [`The graph is ${cutOff(graph)}: dashed boxes have more steps.`] : []),
    ...(edges.some(({ speculative }) => speculative) ? ["Dashed arrows are speculative steps."] : []),
    ...(nodes.some(({ elided }) => elided) ? ["Parts shown as … were elided."] : []),
  ];
  const top = margin + (notes.length + 2) * row;
  const width = Math.ceil(Math.max(placement.width, ...[title, ...notes].map(textWidth)) + 2 * margin);
  const height = Math.ceil(top + placement.height + margin);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" `,
    `font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="12" fill="${ink}">\n`,
    `<title>${escapeMarkup(`The reduction graph on ${title}`)}</title>\n`,
    '<defs><marker id="head" viewBox="0 0 10 10" refX="10" refY="5" markerWidth="7" markerHeight="7" orient="auto">',
    `<path d="M0 0L10 5L0 10z" fill="${grey}"/></marker></defs>\n`,
    `<rect width="${width}" height="${height}" fill="#fff"/>\n`,
    text(margin, margin + 8, escapeMarkup(title), 'font-weight="bold"'),
    ...notes.map((note, i) => text(margin, margin + 8 + (i + 1) * row, escapeMarkup(note))),
    `<g transform="translate(${round((width - placement.width) / 2)} ${top})">\n`,
    drawGraph(graph, boxes, placement),
    "</g>\n</svg>\n",
  ].join("");
}
