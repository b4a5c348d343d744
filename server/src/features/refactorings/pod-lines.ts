import type { Span } from "../../base/text/span.js";
import type { Body, Node } from "../../ruby/syntax/tree.js";
import { lineStart, nextLineStart } from "../../ruby/syntax/lines.js";

/** This is a `pod` call with a literal name that has its lines to itself. */
export interface PodLines extends Span {
  readonly node: Node;
  readonly name: string;
}

/** Returns the `pod` calls of a body. Each reaches from the comments right above it to its line end. */
export function podLinesIn(text: string, body: Body): PodLines[] {
  return body.flatMap((node) => {
    const [first] = node.kind === "call" && node.name === "pod" && !node.receiver ? node.args : [];
    let start = lineStart(text, node.start);
    const end = nextLineStart(text, node.end);
    const isAlone =
      text.slice(start, node.start).trim() === "" && /^\s*(#[^\n]*\s*)?$/.test(text.slice(node.end, end));
    if (first?.kind !== "string" || !isAlone || text.slice(node.start, node.end).includes("<<")) return [];
    while (start > 0 && /^\s*#/.test(text.slice(lineStart(text, start - 1), start)))
      start = lineStart(text, start - 1);
    return { node, name: text.slice(first.content.start, first.content.end), start, end };
  });
}

/** Returns the lines with LF line ends, and ending in one. */
export function textOfLines(text: string, { start, end }: Span): string {
  return text.slice(start, end).replaceAll("\r", "").replace(/\n?$/, "\n");
}
