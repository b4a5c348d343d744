import { insert } from "../base/text/span.js";
import { type LocatedValue, textOf } from "../manifests/statement.js";
import type { Fix } from "./fix.js";

const LONE_OPERATOR = /^["'][~<>=! ]+["']/;
/** A pod's name with a requirement joined to it, as in `Kit~> 1.0`. No pod has such a name. */
const NAME_WITH_REQUIREMENT = /^[\w+/.-]+(~>|[<>=]|!=)[= ]*\d/;

/**
 * For two strings side by side, which Ruby joins, the fix that separates them. There is none where joining
 * is meant: after a backslash, or between an operator and its version.
 */
export function commaFix(text: string, written: LocatedValue): Fix | undefined {
  const { node } = written;
  if (node?.kind !== "adjacent-strings") return undefined;
  const source = text.slice(node.start, node.end);
  if (source.includes("\\") || LONE_OPERATOR.test(source)) return undefined;
  const surelyFails = node.strings.length === 2 && NAME_WITH_REQUIREMENT.test(textOf(written) ?? "");
  return {
    title: "Add the comma",
    edits: node.strings.slice(0, -1).map(({ end }) => insert(end, ",")),
    safe: surelyFails,
    breaksNothing: surelyFails,
  };
}
