import { counted } from "../../../server/src/base/text/words.js";
import type { GraphNode } from "./picture.js";

/** The graph with the framework's own pods as one box. Undefined if there is no framework. */
export function foldFramework(pods: readonly GraphNode[]): GraphNode[] | undefined {
  const members = pods.filter(({ framework }) => framework);
  const name = members[0]?.framework;
  if (!name) return undefined;
  const inside = new Set(members.map((pod) => pod.name));
  const redirect = (needs: readonly string[]) => [
    ...new Set(needs.map((need) => (inside.has(need) ? name : need))),
  ];
  const box: GraphNode = {
    name,
    version: `${counted(members.length, "pod")}, click to open`,
    isDirect: true,
    isFolded: true,
    needs: redirect(members.flatMap(({ needs }) => needs)).filter((need) => need !== name),
  };
  const others = pods.filter(({ framework }) => !framework);
  return [...others.map((pod) => ({ ...pod, needs: redirect(pod.needs) })), box];
}
