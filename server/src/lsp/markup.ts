import type { MarkupContent, MarkupKind } from "vscode-languageserver";

/** A client that takes only plain text is spared the escapes and fences. */
export function toMarkup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  if (formats?.includes("markdown") !== false) return { kind: "markdown", value: markdown };
  const value = markdown.replace(/^(`{3,})\w*\n([^]*?)\n\1$|\\([!-/:-@[-`{-~])/gm, "$2$3");
  return { kind: "plaintext", value };
}
