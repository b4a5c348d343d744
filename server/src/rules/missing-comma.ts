import { insert } from "../base/span.js";
import type { Written } from "../manifests/statement.js";
import type { Fix } from "./rule.js";

/** For two strings side by side, which Ruby joins, the fix that parts them. A backslash shows that joining is meant. */
export function commaFix(text: string, { node }: Written): Fix | undefined {
  if (node?.kind !== "adjacent-strings" || text.slice(node.start, node.end).includes("\\")) return undefined;
  return {
    title: "Add the comma",
    edits: node.strings.slice(0, -1).map(({ end }) => insert(end, ",")),
    safe: true,
  };
}
