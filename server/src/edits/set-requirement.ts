import { insert, type TextEdit } from "../base/text/span.js";
import { literalOf, type Statement, type LocatedValue } from "../manifests/statement.js";
import { quoted, quoteOf, replaceString } from "./ruby.js";

/**
 * Gives a `pod` or `dependency` line one requirement in place of those it has. Returns undefined if they are
 * computed.
 */
export function setRequirement(
  text: string,
  { args: [name] }: Statement,
  requirements: readonly LocatedValue[],
  to: string,
): TextEdit | undefined {
  const [first] = requirements;
  if (!first)
    return name?.node?.kind === "string"
      ? insert(name.at.end, `, ${quoted(to, quoteOf(text, name.at))}`)
      : undefined;
  const literals = requirements.map(literalOf);
  const [start, end] = [literals[0]?.start, literals.at(-1)?.end];
  const areInPlace = requirements.length === 1 || requirements.every((each) => each.node === literalOf(each));
  return start === undefined || end === undefined || !areInPlace
    ? undefined
    : replaceString(text, { start, end }, to);
}
