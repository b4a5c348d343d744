import { insert } from "../base/text/span.js";
import type { LocatedValue } from "../manifests/statement.js";
import type { Fix } from "./fix.js";

/** For two strings side by side, which Ruby joins, the fix that parts them. A backslash shows that joining is meant. */
export function commaFix(text: string, { node }: LocatedValue): Fix | undefined {
  if (node?.kind !== "adjacent-strings" || text.slice(node.start, node.end).includes("\\")) return undefined;
  return {
    title: "Add the comma",
    edits: node.strings.slice(0, -1).map(({ end }) => insert(end, ",")),
    safe: true,
  };
}
