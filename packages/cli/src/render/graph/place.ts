// Where the boxes and arrows of a graph go.
import type { EdgeLabel, GraphLabel, NodeLabel } from "@dagrejs/dagre";
import { UsageError } from "../../status.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Placement extends Size {
  /** The centre of each box. */
  readonly centres: readonly Point[];
  /** The way of each arrow, and the centre of its label. */
  readonly routes: readonly { readonly points: readonly Point[]; readonly label: Point }[];
}

export async function place(
  boxes: readonly Size[],
  arrows: readonly (Size & { readonly from: number; readonly to: number })[],
): Promise<Placement> {
  const { Graph, layout } = await import("@dagrejs/dagre");
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  const whole: GraphLabel = { nodesep: 28, ranksep: 36, edgesep: 16, ranker: "tight-tree" };
  graph.setGraph(whole);
  // dagre writes the positions into these objects.
  const nodes = boxes.map(({ width, height }): NodeLabel => ({ width, height }));
  nodes.forEach((node, i) => graph.setNode(String(i), node));
  const edges = arrows.map(({ from, to, width, height }, i) => {
    const edge: EdgeLabel = { width, height, labelpos: "c" };
    graph.setEdge(String(from), String(to), edge, String(i));
    return edge;
  });
  try {
    layout(graph);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError("the graph is too deep to lay out as SVG; lower --limit, or use --format dot");
  }
  const centre = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });
  return {
    width: whole.width ?? 0,
    height: whole.height ?? 0,
    centres: nodes.map(centre),
    routes: edges.map((edge) => ({ points: edge.points ?? [], label: centre(edge) })),
  };
}
