export interface RuleEntry {
  readonly code: string;
  /** The fragment by which the server links to it. */
  readonly anchor: string;
  readonly summary: string;
  /** Markdown that can stand alone. */
  readonly page: string;
}

/** Splits the text of docs/rules.md into its entries. */
export function ruleEntriesIn(reference: string): RuleEntry[] {
  const sections = reference.replaceAll("\r", "").split(/^(?=### \S+\/\S+$|## \w+$)/m);
  return sections.flatMap((section) => {
    const [, code, body = ""] = /^### (\S+)\n+(.*)/s.exec(section) ?? [];
    if (!code) return [];
    const summary = /^_\w+_: (.*)/.exec(body)?.[1] ?? "";
    const page = [
      `# ${code}`,
      // The other pages of the docs are not shipped with the extension.
      body.trim().replace(/\[([^\]\n]+)\]\((?:[\w-]+\.md)?(?:#[\w-]+)?\)/g, "$1"),
      "---",
      `To silence one finding, put \`# podls:ignore ${code}\` on its line or the line above. To turn the rule ` +
        `off, put \`{ "rules": { "${code}": "off" } }\` into \`.podls.json\`.`,
    ].join("\n\n");
    return { code, anchor: code.replace("/", ""), summary, page };
  });
}
