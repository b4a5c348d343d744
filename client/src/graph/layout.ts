// Places the boxes and arrows of a graph, from left to right. Boxes are known by their index.

import { graphlib, layout } from "@dagrejs/dagre";
import { groupedBy } from "../../../server/src/base/groups.js";

export type Arrow = readonly [from: number, to: number];

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The point is its top left corner. */
export interface Box extends Point {
  readonly width: number;
}

export interface Layout {
  readonly boxes: ReadonlyMap<number, Box>;
  /** The points that an arrow passes on its way between two boxes. */
  readonly waypoints: (arrow: Arrow) => readonly Point[];
}

export const [BOX_HEIGHT, MARGIN] = [32, 12];
const [ROW_GAP, COLUMN_GAP, LAYER_GAP] = [6, 8, 30];
const MAX_ROWS = 16;

/** Gives each arrow a lane of its own, so that none passes behind a box. */
export function roomyLayout(widths: readonly number[], arrows: readonly Arrow[]): Layout {
  const graph = laidOut(widths, arrows);
  const layers = groupedBy([...widths.keys()], (index) => graph.node(String(index)).x);
  const boxes = new Map<number, Box>();
  const columns = [...layers].map(([center, members]) => {
    const width = Math.max(...members.map((index) => widths[index] ?? 0));
    const x = center - width / 2;
    for (const index of members)
      boxes.set(index, { x, y: graph.node(String(index)).y - BOX_HEIGHT / 2, width });
    return { center, x, width };
  });

  // dagre gives a point in each column that an arrow crosses. The arrow stays level for the column's width.
  const waypoints = ([from, to]: Arrow) =>
    graph
      .edge(String(from), String(to))
      .points.slice(1, -1)
      .flatMap(({ x: center, y }) => {
        const column = columns.find((each) => each.center === center);
        return column ? [column.x, column.x + column.width].map((x) => ({ x, y })) : [];
      });
  return { boxes, waypoints };
}

/** Takes only the layers and their order from dagre. With many arrows, their lanes would fill several screens. */
export function compactLayout(widths: readonly number[], arrows: readonly Arrow[]): Layout {
  const graph = laidOut(widths, arrows);
  // Pods that nothing needs all stand in the first layer.
  const needed = new Set(arrows.map(([, to]) => to));
  const placeOf = (index: number): Point =>
    needed.has(index) ? graph.node(String(index)) : { x: 0, y: index };
  const ordered = [...widths.keys()].sort(
    (a, b) => placeOf(a).x - placeOf(b).x || placeOf(a).y - placeOf(b).y,
  );
  const layers = [...groupedBy(ordered, (index) => placeOf(index).x).values()];
  const rows = Math.min(MAX_ROWS, Math.max(...layers.map(({ length }) => length)));

  const boxes = new Map<number, Box>();
  let x = MARGIN;
  for (const members of layers) {
    while (members.length > 0) {
      const column = members.splice(0, MAX_ROWS);
      const width = Math.max(...column.map((index) => widths[index] ?? 0));
      const top = (rows - column.length) / 2;
      for (const [row, index] of column.entries())
        boxes.set(index, { x, y: MARGIN + (top + row) * (BOX_HEIGHT + ROW_GAP), width });
      x += width + (members.length > 0 ? COLUMN_GAP : LAYER_GAP);
    }
  }
  return { boxes, waypoints: () => [] };
}

function laidOut(widths: readonly number[], arrows: readonly Arrow[]): graphlib.Graph {
  const spacing = {
    nodesep: ROW_GAP,
    edgesep: ROW_GAP,
    ranksep: LAYER_GAP,
    marginx: MARGIN,
    marginy: MARGIN,
  };
  const graph = new graphlib.Graph().setGraph({ rankdir: "LR", ...spacing });
  for (const [index, width] of widths.entries()) graph.setNode(String(index), { width, height: BOX_HEIGHT });
  for (const [from, to] of arrows) graph.setEdge(String(from), String(to), {});
  layout(graph);
  return graph;
}
