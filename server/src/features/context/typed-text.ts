// Completes a string, whether its quotes are typed yet or not.

import { escapeSnippet } from "../../base/text/snippet.js";
import type { Span } from "../../base/text/span.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import type { Completion, Cursor } from "../feature.js";

export interface TypedText {
  /** This reaches from the start of the string's text to the cursor. */
  readonly typed: string;
  /** Returns the item that makes the string `text`, of which the first `kept` characters are typed and stay. */
  item(
    text: string,
    kept?: number,
    staysOpen?: boolean,
  ): Pick<Completion, "span" | "insert" | "isSnippet" | "filter">;
}

/** Returns undefined where no string can go. */
export function typedTextAt({ text, offset }: Cursor, node: Node): TypedText | undefined {
  if (node.kind === "broken" || node.kind === "identifier") {
    const span = wordAt(text, offset);
    const quote = preferredQuote(text);
    return {
      typed: text.slice(span.start, offset),
      item: (whole) => ({ span, insert: quoted(whole, quote), filter: whole }),
    };
  }
  if (node.kind !== "string" || node.quote === "heredoc" || node.parts.some((part) => "body" in part))
    return undefined;
  const { content, quote } = node;
  if (offset < content.start || offset > content.end || text.slice(content.start, content.end).includes("\n"))
    return undefined;
  const closer = node.end > content.end || (quote !== "'" && quote !== '"') ? "" : quote;
  return {
    typed: text.slice(content.start, offset),
    item(whole, kept = 0, staysOpen = false) {
      const inner = quoted(whole.slice(kept), quote === '"' ? '"' : "'").slice(1, -1);
      return {
        span: { start: content.start + kept, end: closer ? offset : content.end },
        insert: escapeSnippet(inner) + (staysOpen ? "" : closer),
        // VS Code lets Enter pass over plain text that is typed in full, which would break the string in two.
        isSnippet: true,
        filter: whole.slice(kept),
      };
    },
  };
}

/** Returns the name around the cursor, with a symbol's colon. Returns nothing in a gap. */
export function wordAt(text: string, offset: number): Span {
  const before = /(?:(?<![:\w]):)?\w*[!?]?$/.exec(text.slice(Math.max(0, offset - 100), offset))?.[0] ?? "";
  const after = /^\w*[!?]?/.exec(text.slice(offset, offset + 100))?.[0] ?? "";
  return { start: offset - before.length, end: offset + (before === "" ? 0 : after.length) };
}
