import type { MarkupContent, MarkupKind } from "vscode-languageserver";

/** Gives the format that the client prefers. Plain text is spared the escapes and fences. */
export function toMarkup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  if (formats?.[0] === "markdown") return { kind: "markdown", value: markdown };
  const value = markdown.replace(/^(`{3,})\w*\n([^]*?)\n\1$|\\([!-/:-@[-`{-~])/gm, "$2$3");
  return { kind: "plaintext", value };
}
