// Ruby's words that end a line. If the list lacked them, Enter would swap them for a name that looks alike.

import { lineStart } from "../../ruby/syntax/lines.js";
import type { Place } from "../context/place.js";
import { wordAt } from "../context/typed-text.js";
import type { Completion } from "../feature.js";

const CLOSED_BY_END = ["block", "def", "if", "case", "begin", "while", "for", "module"];
const STATEMENTS = ["end", "else", "next", "break", "return", "raise", "begin", "rescue", "ensure"];
/** A block can follow a name, a literal or a closing bracket, but not a keyword that awaits a value. */
const BEFORE_BLOCK = /[\w'")\]}!?](?<!\b(?:if|elsif|unless|while|until|case|when|and|or|not|return|def))\s+$/;
const BEFORE_VALUE = /(?:=|=>|\w:|\breturn)\s*$/;

/** Adds the keywords that fit at the cursor to the other items. */
export function withKeywords({ text, offset, nodes }: Place, items: Completion[]): Completion[] {
  const span = wordAt(text, offset);
  if (nodes.at(-1)?.kind === "string") return items;
  const typed = text.slice(span.start, offset);
  const matching = (keywords: readonly string[]): Completion[] =>
    keywords
      .filter((keyword) => keyword.startsWith(typed) && !items.some(({ label }) => label === keyword))
      .map((label) => ({ label, kind: "keyword", span }));

  const before = text.slice(lineStart(text, span.start), span.start);
  if (before.trim() === "") {
    const isNested = nodes.some(({ kind }) => CLOSED_BY_END.includes(kind));
    return isNested ? [...items, ...matching(STATEMENTS)] : items;
  }
  if (typed === "") return items;
  if (BEFORE_BLOCK.test(before)) return [...matching(["do"]), ...items];
  return BEFORE_VALUE.test(before) ? [...matching(["true", "false", "nil"]), ...items] : items;
}
