// The dependency graph as SVG. Colours come from the page's style sheet.

import { graphlib, layout } from "@dagrejs/dagre";
import type { PodOverview } from "../../../server/src/lsp/extensions.js";

type Pod = Pick<PodOverview, "name" | "version" | "newer" | "isDirect" | "needs">;

const CHARACTER_WIDTH = 7.3;
const NODE_HEIGHT = 36;

export function pictureOf(pods: readonly Pod[]): string {
  const graph = new graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 8,
    ranksep: 44,
    edgesep: 4,
    marginx: 12,
    marginy: 12,
  });
  for (const [index, pod] of pods.entries()) {
    graph.setNode(String(index), {
      width: Math.max(pod.name.length, versionOf(pod).length) * CHARACTER_WIDTH + 20,
      height: NODE_HEIGHT,
    });
  }
  for (const [from, to] of essentialEdges(pods)) graph.setEdge(String(from), String(to), {});
  layout(graph);

  const edges = graph.edges().map((edge) => {
    const points = graph.edge(edge).points.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`);
    return `<polyline class="edge" data-from="${edge.v}" data-to="${edge.w}" points="${points.join(" ")}" marker-end="url(#arrow)"/>`;
  });
  const nodes = pods.map((pod, index) => {
    const { x, y, width, height } = graph.node(String(index));
    const classes = ["pod", pod.isDirect && "direct", pod.newer && "outdated"].filter(Boolean).join(" ");
    return (
      `<g class="${classes}" data-id="${index}" tabindex="0" transform="translate(${x - width / 2},${y - height / 2})">` +
      `<rect width="${width}" height="${height}" rx="5"/><text x="10" y="15">${escaped(pod.name)}</text>` +
      `<text class="version" x="10" y="29">${escaped(versionOf(pod))}</text></g>`
    );
  });
  const { width = 0, height = 0 } = graph.graph();
  const arrow = `<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" markerUnits="userSpaceOnUse" orient="auto"><path d="M0,0 8,4 0,8z"/></marker>`;
  return `<svg viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"><defs>${arrow}</defs>${edges.join("")}${nodes.join("")}</svg>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function versionOf({ version, newer }: Pod): string {
  return newer ? `${version} → ${newer}` : version;
}

/** Leaves out each arrow that a longer path implies. In a React Native app that is most of them. */
function essentialEdges(pods: readonly Pod[]): [number, number][] {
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
