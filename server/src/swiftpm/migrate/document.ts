// The two forms of a report.

import { inlineCode, plainText } from "../../base/text/markdown.js";

/** How text that podls did not write goes into a line. */
export interface Style {
  /** For a name, a path or a command. */
  code(text: string): string;
  text(text: string): string;
}

export interface Section {
  readonly heading: string;
  readonly text: readonly string[];
  readonly entries: readonly Entry[];
  readonly isOrdered?: boolean;
}

export interface Entry {
  readonly title: string;
  readonly details: readonly string[];
  /** The details are things to do, and not explanations. */
  readonly areTasks?: boolean;
}

export const MARKDOWN: Style = { code: inlineCode, text: plainText };

export function asMarkdown(sections: readonly Section[]): string {
  const blocks = sections.flatMap(({ heading, text, entries, isOrdered }) => {
    const items = entries.flatMap(({ title, details, areTasks }, index) => {
      const marker = isOrdered ? `${index + 1}. ` : "- ";
      const below = details.map(
        (detail) => `${" ".repeat(marker.length)}- ${areTasks ? "[ ] " : ""}${detail}`,
      );
      return [`${marker}${areTasks ? "" : "[ ] "}${title}`, ...below];
    });
    return [`## ${heading}`, text.join(" "), items.join("\n")];
  });
  return `${["# Move to Swift Package Manager", ...blocks.filter(Boolean)].join("\n\n")}\n`;
}

export function asPlainText(sections: readonly Section[]): string {
  const blocks = sections.map(({ heading, text, entries, isOrdered }) => {
    const items = entries.flatMap(({ title, details }, index) => [
      `${isOrdered ? `${index + 1}.` : "-"} ${title}`,
      ...details.map((detail) => `    ${detail}`),
    ]);
    return [heading, ...[...text, ...items].map((line) => `  ${line}`)].join("\n");
  });
  return blocks.join("\n\n");
}
