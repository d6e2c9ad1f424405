// Where the boxes and arrows of a graph go.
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

type NodeLabel = Size & Partial<Point>;
type EdgeLabel = NodeLabel & { readonly labelpos: "c"; readonly points?: readonly Point[] };
type GraphLabel = Partial<Size> & Record<string, string | number>;

interface DagreGraph {
  setGraph(label: GraphLabel): void;
  setNode(id: string, label: NodeLabel): void;
  setEdge(from: string, to: string, label: EdgeLabel, name: string): void;
}

/** The part of dagre that is used. Its own declarations do not resolve under `nodenext`. */
interface Dagre {
  readonly Graph: new (options: { multigraph: boolean }) => DagreGraph;
  readonly layout: (graph: DagreGraph) => void;
}

export async function place(
  boxes: readonly Size[],
  arrows: readonly (Size & { readonly from: number; readonly to: number })[],
): Promise<Placement> {
  const { Graph, layout } = (await import("@dagrejs/dagre")) as Dagre;
  const graph = new Graph({ multigraph: true });
  const whole: GraphLabel = { nodesep: 28, ranksep: 36, edgesep: 16, ranker: "tight-tree" };
  // A viewer opens at the top left, so a large graph leans that way. Centred, it would open on blank space.
  if (boxes.length > 40) whole.align = "UL";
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
