// The dependency graph as SVG. Colors come from the page's style sheet.

import type { PodOverview } from "../../../server/src/lsp/custom-protocol.js";
import {
  type Arrow,
  type Box,
  BOX_HEIGHT,
  compactLayout,
  type Layout,
  MARGIN,
  roomyLayout,
} from "./layout.js";

/** A pod, or with `isFolded` a box that stands for several. */
export interface GraphNode extends Pick<
  PodOverview,
  "name" | "version" | "update" | "isDirect" | "needs" | "framework"
> {
  readonly isFolded?: boolean;
}

const CHARACTER_WIDTH = 6.7;
const PADDING = 7;
/** With more boxes than this, a roomy layout would be several screens high. */
const MAX_ROOMY_BOXES = 60;
/** With more arrows than this, they are faint until a pod is traced. */
const MAX_PLAIN_ARROWS = 60;

/** A page holds this once, for the arrows of all its pictures. */
export const ARROWHEAD = `<svg class="definitions"><marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" markerUnits="userSpaceOnUse" orient="auto"><path d="M0,0 8,4 0,8z"/></marker></svg>`;

export function pictureOf(pods: readonly GraphNode[]): string {
  const arrows = essentialEdges(pods);
  const isDense = arrows.length > MAX_PLAIN_ARROWS;
  const widths = pods.map(
    (pod) => Math.max(pod.name.length, versionOf(pod).length) * CHARACTER_WIDTH + 2 * PADDING,
  );
  const layout = (isDense || pods.length > MAX_ROOMY_BOXES ? compactLayout : roomyLayout)(widths, arrows);

  const boxes = [...layout.boxes.values()];
  const bottoms = [
    ...boxes.map(({ y }) => y + BOX_HEIGHT),
    ...arrows.flatMap(layout.waypoints).map(({ y }) => y),
  ];
  const width = Math.max(0, ...boxes.map((box) => box.x + box.width)) + MARGIN;
  const height = Math.max(0, ...bottoms) + MARGIN;
  const shapes = [
    ...arrows.map((arrow) => drawArrow(arrow, layout)),
    ...pods.map((pod, index) => drawBox(pod, index, layout.boxes.get(index))),
  ];
  return `<svg class="${isDense ? "dense" : ""}" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">${shapes.join("")}</svg>`;
}

function drawArrow(arrow: Arrow, { boxes, waypoints }: Layout): string {
  const [start, end] = arrow.map((index) => boxes.get(index));
  if (!start || !end) return "";
  let last = { x: start.x + start.width, y: start.y + BOX_HEIGHT / 2 };
  let path = `M${last.x},${last.y}`;
  for (const next of [...waypoints(arrow), { x: end.x, y: end.y + BOX_HEIGHT / 2 }]) {
    const middle = (last.x + next.x) / 2;
    path += ` C${middle},${last.y} ${middle},${next.y} ${next.x},${next.y}`;
    last = next;
  }
  return `<path class="edge" data-from="${arrow[0]}" data-to="${arrow[1]}" d="${path}" marker-end="url(#arrow)"/>`;
}

function drawBox(pod: GraphNode, index: number, box: Box | undefined): string {
  if (!box) return "";
  const classes = ["pod", pod.isDirect && "direct", pod.update && "outdated", pod.isFolded && "folded"];
  return (
    `<g class="${classes.filter(Boolean).join(" ")}" data-id="${index}" tabindex="0" transform="translate(${box.x},${box.y})">` +
    `<rect width="${box.width}" height="${BOX_HEIGHT}" rx="5"/><text x="${PADDING}" y="13">${escaped(pod.name)}</text>` +
    `<text class="version" x="${PADDING}" y="26">${escaped(versionOf(pod))}</text></g>`
  );
}

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function versionOf({ version, update }: GraphNode): string {
  return update ? `${version} → ${update}` : version;
}

/** Leaves out each arrow that a longer path implies. In a React Native app that is most of them. */
function essentialEdges(pods: readonly GraphNode[]): Arrow[] {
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
  return needs.flatMap((direct, from) => [...direct].map((to): Arrow => [from, to]));
}
