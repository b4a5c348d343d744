/** Returns what an editor shows once it has inserted a snippet, with placeholders and first choices filled in. */
export function snippetAsText(snippet: string): string {
  let depth = 0;
  const marks = /\\([$}\\])|\$\d+|\$\{\d+\}|\$\{\d+\|((?:\\.|[^,|\\])*)(?:\\.|[^|\\])*\|\}|(\$\{\d+:)|\}/g;
  return snippet.replace(marks, (mark, escaped?: string, choice?: string, opening?: string) => {
    if (escaped) return escaped;
    if (choice) return choice.replace(/\\(.)/g, "$1");
    if (opening) depth++;
    if (mark !== "}") return "";
    if (depth === 0) return mark;
    depth--;
    return "";
  });
}

/** Makes a snippet that inserts exactly this text. */
export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, "\\$&");
}
