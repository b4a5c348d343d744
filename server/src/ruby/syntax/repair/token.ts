import type { Span } from "../../../base/text/span.js";

export interface Token extends Span {
  /** A `break` is a line break or a semicolon. Commas, dots and brackets are `sign`s. */
  readonly kind: "word" | "keyword" | "label" | "string" | "symbol" | "number" | "sign" | "break";
  /** It is `''` for every kind of string, whose inside is checked apart. */
  readonly text: string;
  /** A `clause` is `else`, `when` or the like. Brackets that hold no statements open a `list`. */
  readonly role: "block" | "list" | "clause" | "closer" | undefined;
  readonly startsLine: boolean;
  /** This is the width of its line's indentation. */
  readonly indent: number;
  /** These are the lines of the heredoc that it opens, with the closing one. */
  heredoc?: Span;
}

const VALUE_KEYWORDS = new Set(["end", "return", "break", "next", "yield", "redo", "retry"]);

export function isLiteral(token: Token | undefined): boolean {
  return token?.kind === "string" || token?.kind === "symbol" || token?.kind === "number";
}

/** Tells whether an expression may stop after the token. */
export function endsValue(token: Token | undefined): boolean {
  if (token?.kind === "keyword") return VALUE_KEYWORDS.has(token.text);
  return isLiteral(token) || token?.kind === "word" || token?.role === "closer";
}

export function startsValue(token: Token | undefined): boolean {
  return isLiteral(token) || token?.kind === "word" || token?.kind === "label" || token?.role === "list";
}

export function isDot(token: Token | undefined): boolean {
  return token?.text === "." || token?.text === "&.";
}
