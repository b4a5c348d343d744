import { counted } from "../../base/text/words.js";
import { type ExampleBlock, exampleBlocks } from "../../rules/example-text.js";
import type { Reported } from "../report/report.js";
import { findingText } from "../report/text.js";
import { colors } from "../terminal.js";
import type { Match } from "./matching.js";

export interface Explanation extends Match {
  /** These are the rule's findings in the current folder. */
  readonly findings: readonly Reported[];
}

/** Nothing of the pasted text is printed, so it cannot steer the terminal. */
export function explanationText({ rule, wording, findings }: Explanation, fileCount: number): string {
  const { bold } = colors();
  const heading = [
    `${bold(rule.id)} (${rule.severity}): ${rule.summary}`,
    ...(wording ? [`Matches: ${wording.replace(/\{[a-z]+\}/g, "…")}`] : []),
  ];
  return [
    heading.join("\n"),
    ...(rule.explanation ? [rule.explanation] : []),
    ...exampleBlocks(rule).map(blockText),
    bold(findingsHeading(findings.length, fileCount)),
    ...findings.map(findingText),
  ].join("\n\n");
}

function blockText(block: ExampleBlock): string {
  return typeof block === "string" ? block : block.text.replace(/^(?=.)/gm, "    ");
}

function findingsHeading(count: number, fileCount: number): string {
  if (count > 0) return `${counted(count, "finding")} in this project:`;
  if (fileCount === 0) return "Run this in your project's folder to see the lines concerned.";
  return `No such finding in the ${counted(fileCount, "file")} of this project. podls check tells whether anything could not be checked.`;
}
