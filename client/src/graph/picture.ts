// The dependency graph as SVG. Colors come from the page's style sheet.

import { graphlib, layout } from "@dagrejs/dagre";
import type { PodOverview } from "../../../server/src/lsp/custom-protocol.js";

/** A pod, or with `isFolded` a box that stands for several. */
export interface GraphNode extends Pick<
  PodOverview,
  "name" | "version" | "update" | "isDirect" | "needs" | "framework"
> {
  readonly isFolded?: boolean;
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

const CHARACTER_WIDTH = 6.7;
const [BOX_HEIGHT, ROW_HEIGHT, MARGIN] = [32, 38, 12];
const [COLUMN_GAP, LAYER_GAP] = [8, 30];
const MAX_ROWS = 16;
/** With more arrows than this, they are faint until a pod is traced. */
const MAX_PLAIN_ARROWS = 60;

/** A page holds this once, for the arrows of all its pictures. */
export const ARROWHEAD = `<svg class="definitions"><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" markerUnits="userSpaceOnUse" orient="auto"><path d="M0,0 8,4 0,8z"/></marker></svg>`;

export function pictureOf(pods: readonly GraphNode[]): string {
  const arrows = essentialEdges(pods);
  const boxes = place(pods, arrows);
  const edges = arrows.map(([from, to]) => {
    const [start, end] = [boxes.get(from), boxes.get(to)];
    if (!start || !end) return "";
    const [x1, y1, x2, y2] = [start.x + start.width, start.y + BOX_HEIGHT / 2, end.x, end.y + BOX_HEIGHT / 2];
    const curve = `M${x1},${y1} C${(x1 + x2) / 2},${y1} ${(x1 + x2) / 2},${y2} ${x2},${y2}`;
    return `<path class="edge" data-from="${from}" data-to="${to}" d="${curve}" marker-end="url(#arrow)"/>`;
  });
  const nodes = pods.map((pod, index) => {
    const { x = 0, y = 0, width = 0 } = boxes.get(index) ?? {};
    const classes = ["pod", pod.isDirect && "direct", pod.update && "outdated", pod.isFolded && "folded"]
      .filter(Boolean)
      .join(" ");
    return (
      `<g class="${classes}" data-id="${index}" tabindex="0" transform="translate(${x},${y})">` +
      `<rect width="${width}" height="${BOX_HEIGHT}" rx="5"/><text x="7" y="13">${escaped(pod.name)}</text>` +
      `<text class="version" x="7" y="26">${escaped(versionOf(pod))}</text></g>`
    );
  });
  const width = Math.max(0, ...[...boxes.values()].map((box) => box.x + box.width)) + MARGIN;
  const height = Math.max(0, ...[...boxes.values()].map((box) => box.y + BOX_HEIGHT)) + MARGIN;
  const style = arrows.length > MAX_PLAIN_ARROWS ? "dense" : "";
  return `<svg class="${style}" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">${edges.join("")}${nodes.join("")}</svg>`;
}

/** dagre finds the layers and the order in each. Its own spacing, with a lane for each arrow, would fill several screens. */
function place(pods: readonly GraphNode[], arrows: readonly [number, number][]): Map<number, Box> {
  const graph = new graphlib.Graph().setGraph({ rankdir: "LR" });
  for (const index of pods.keys()) graph.setNode(String(index), { width: 1, height: 1 });
  for (const [from, to] of arrows) graph.setEdge(String(from), String(to), {});
  layout(graph);

  // Pods that nothing needs all stand in the first layer.
  const needed = new Set(arrows.map(([, to]) => to));
  const laid = pods.map((pod, index) => {
    const { x, y } = graph.node(String(index));
    return { pod, index, layer: needed.has(index) ? x : 0, order: needed.has(index) ? y : index };
  });
  const layers = [...new Set(laid.map(({ layer }) => layer))].sort((a, b) => a - b);
  const rows = Math.min(
    MAX_ROWS,
    Math.max(...layers.map((layer) => laid.filter((each) => each.layer === layer).length)),
  );
  const boxes = new Map<number, Box>();
  let x = MARGIN;
  for (const layer of layers) {
    const members = laid.filter((each) => each.layer === layer).sort((a, b) => a.order - b.order);
    while (members.length > 0) {
      const column = members.splice(0, MAX_ROWS);
      const width =
        Math.max(...column.map(({ pod }) => Math.max(pod.name.length, versionOf(pod).length))) *
          CHARACTER_WIDTH +
        14;
      const top = MARGIN + ((rows - column.length) * ROW_HEIGHT) / 2;
      for (const [row, { index }] of column.entries())
        boxes.set(index, { x, y: top + row * ROW_HEIGHT, width });
      x += width + (members.length > 0 ? COLUMN_GAP : LAYER_GAP);
    }
  }
  return boxes;
}

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function versionOf({ version, update }: GraphNode): string {
  return update ? `${version} → ${update}` : version;
}

/** Leaves out each arrow that a longer path implies. In a React Native app that is most of them. */
function essentialEdges(pods: readonly GraphNode[]): [number, number][] {
  const indexes = new Map(pods.map(({ name }, index) => [name, index]));
  const needs = pods.map((pod) => new Set(pod.needs.flatMap((name) => indexes.get(name) ?? [])));
  // Arrows go one at a time, so that pods in a cycle stay connected.
  for (const [from, direct] of needs.entries()) {
    for (const to of [...direct]) {
      direct.delete(to);
      const reached = new Set([from]);
      for (const pod of reached) for (const next of needs[pod] ?? []) reached.add(next);
      if (!reached.has(to)) direct.add(to);
    }
  }
  return needs.flatMap((direct, from) => [...direct].map((to): [number, number] => [from, to]));
}
