import { Graph, layout } from "@dagrejs/dagre";

export interface Box {
  readonly id: string;
  readonly lines: readonly string[];
  /** Its first line says the same in words. */
  readonly look: "plain" | "root" | "dummy" | "active" | "final";
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly label?: string;
  readonly dashed?: boolean;
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Boxes and arrows, laid out. A box's `x` and `y` are its centre. */
export interface Diagram {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly (Box & Point & { readonly width: number; readonly height: number })[];
  readonly arrows: readonly (Arrow & { readonly points: readonly Point[]; readonly at?: Point })[];
}

/** The drawing's font is monospaced, 12 units high. */
const widthOf = (text: string): number => 7.3 * Array.from(text.replace(/\p{M}/gu, "")).length;

export function clip(text: string, length: number): string {
  const characters = Array.from(text.slice(0, 4 * length));
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

export function diagram(
  title: string,
  boxes: readonly Box[],
  arrows: readonly Arrow[],
  direction: "LR" | "TB",
): Diagram {
  const graph = new Graph({ multigraph: true }).setGraph({
    rankdir: direction,
    nodesep: 14,
    ranksep: 32,
    edgesep: 10,
    marginx: 6,
    marginy: 6,
  });
  // Positions and not ids name the nodes, since dagre keeps them as keys of plain objects.
  const key = new Map(boxes.map(({ id }, i) => [id, `n${i}`]));
  const placed = boxes.map((box) => ({
    ...box,
    x: 0,
    y: 0,
    width: Math.max(...box.lines.map(widthOf)) + 16,
    height: 16 * box.lines.length + 10,
  }));
  for (const box of placed) graph.setNode(key.get(box.id) ?? "", box);
  const drawn = arrows.flatMap((arrow, i) => {
    const [from, to] = [key.get(arrow.from), key.get(arrow.to)];
    if (from === undefined || to === undefined) return [];
    const edge: { width: number; height: number; labelpos: "c"; points?: Point[] } & Partial<Point> = {
      width: widthOf(arrow.label ?? ""),
      height: arrow.label ? 14 : 0,
      labelpos: "c",
    };
    graph.setEdge(from, to, edge, String(i));
    return [{ arrow, edge }];
  });
  layout(graph);
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  const routes = drawn.map(({ arrow, edge }) => {
    const box = arrow.from === arrow.to ? placed.find(({ id }) => id === arrow.from) : undefined;
    if (box === undefined)
      return { ...arrow, points: edge.points ?? [], at: arrow.label ? { x: edge.x ?? 0, y: edge.y ?? 0 } : undefined };
    // A box that points to itself gets a small loop on its right.
    const [x, y] = [box.x + box.width / 2, box.y];
    return {
      ...arrow,
      points: [
        { x, y: y - 7 },
        { x: x + 22, y: y - 14 },
        { x: x + 22, y: y + 14 },
        { x, y: y + 7 },
      ],
      at: arrow.label ? { x: x + 26 + widthOf(arrow.label) / 2, y } : undefined,
    };
  });
  const right = Math.max(
    width,
    ...routes.flatMap(({ points, at, label }) => [
      ...points.map(({ x }) => x + 4),
      (at?.x ?? 0) + widthOf(label ?? "") / 2,
    ]),
  );
  return { title, width: right, height, boxes: placed, arrows: routes };
}
