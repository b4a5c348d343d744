// Ruby's words that end a line. If the list lacked them, Enter would swap them for a name that looks alike.

import { lineStart } from "../../ruby/syntax/lines.js";
import type { Place } from "../context/place.js";
import { wordAt } from "../context/typed-text.js";
import type { Completion } from "../feature.js";

const CLOSED_BY_END = ["block", "def", "if", "case", "begin", "while", "for", "module"];
/** A block can follow a name, a literal or a closing bracket, but not a keyword that awaits a value. */
const BEFORE_BLOCK = /[\w'")\]}!?](?<!\b(?:if|elsif|unless|while|until|when|and|or|not|return|def))\s+$/;
const BEFORE_VALUE = /(?:=|=>|\w:|\breturn)\s*$/;

export function completeKeyword(place: Place): Completion[] {
  const span = wordAt(place.text, place.offset);
  return keywordsAt(place, span.start).map((label) => ({ label, kind: "keyword", span }));
}

function keywordsAt({ text, offset, nodes }: Place, start: number): string[] {
  if (nodes.at(-1)?.kind === "string" || text[start] === ":") return [];
  const before = text.slice(lineStart(text, start), start);
  const typed = text.slice(start, offset);
  if (before.trim() === "") {
    const enclosing = nodes.findLast(({ kind }) => CLOSED_BY_END.includes(kind));
    if (!enclosing) return [];
    return enclosing.kind === "if" || enclosing.kind === "case" ? ["end", "else"] : ["end"];
  }
  if (typed === "") return [];
  if (BEFORE_BLOCK.test(before)) return "do".startsWith(typed) ? ["do"] : [];
  return BEFORE_VALUE.test(before) ? ["true", "false", "nil"].filter((word) => word.startsWith(typed)) : [];
}
