import { preferredHashStyle, preferredQuote } from "../../edits/ruby.js";
import type { Shape } from "../../schema/types.js";

/** Turns snippets, which are written with single quotes and `=>`, into the file's style. */
export function stylerFor(text: string): (snippet: string) => string {
  const [quote, style] = [preferredQuote(text), preferredHashStyle(text)];
  return (snippet) => {
    const quotedAlike = quote === '"' && !snippet.includes('"') ? snippet.replaceAll("'", '"') : snippet;
    return style === "colon" ? quotedAlike.replace(/:(\w+) => /g, "$1: ") : quotedAlike;
  };
}

/** Returns an empty value of the shape's first type. */
export function valueSnippet({ types: [type], default: preset }: Shape): string {
  if (type === "boolean") return `\${1:${preset === "true" ? "false" : "true"}}`;
  return type === "string" ? "'$1'" : type === "array" ? "['$1']" : type === "hash" ? "{ $1 }" : "$1";
}

/** Tells whether a snippet leaves the cursor between empty quotes, where a list of values can open. */
export function startsInQuotes(snippet: string): boolean {
  return snippet.includes("'$1'");
}
