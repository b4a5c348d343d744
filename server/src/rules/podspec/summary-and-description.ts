import { textOf } from "../../manifests/statement.js";
import { kindOf } from "../../manifests/certainty.js";
import { removeStatement } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { certainAttribute } from "../../manifests/podspec/assignments.js";

const MAX_SUMMARY_LENGTH = 140;

export const summaryAndDescription = defineRule({
  id: "podspec/summary-and-description",
  severity: "warning",
  summary: "The summary is too long, or the description says no more than it.",
  explanation: "The description is optional. A blank one is an error.",
  example: {
    wrong: `
      s.summary = 'Draws charts from CSV files.'
      s.description = 'Charts.'
    `,
    right: `
      s.summary = 'Draws charts from CSV files.'
      s.description = 'Draws line, bar and pie charts from CSV files, in UIKit and SwiftUI.'
    `,
  },
  toolOutput: [
    "The summary should be a short version of `description`",
    "The description is equal to the summary",
    "The description is shorter than the summary",
    "The description is empty",
  ],
  on: podspecs,

  *check({ text, root }) {
    if (!root) return;
    const [short, long] = [certainAttribute(root, "summary"), certainAttribute(root, "description")];
    const [summary, description] = [short, long].map((each) =>
      kindOf(each) === "string" ? textOf(each)?.trim() : undefined,
    );
    const [summaryLength, descriptionLength] = [[...(summary ?? "")].length, [...(description ?? "")].length];
    if (short && summaryLength > MAX_SUMMARY_LENGTH) {
      const message = `The summary has ${summaryLength} characters; keep it to ${MAX_SUMMARY_LENGTH} and put the rest in description.`;
      yield { at: short.at, onlyForPublishing: true, message };
    }
    if (!long || description === undefined) return;
    const node = long.statement?.node;
    const isOneLine = node && !text.slice(node.start, node.end).includes("<<");
    const fixes = isOneLine
      ? [{ title: "Remove the description", edits: [removeStatement(text, node)] }]
      : [];
    if (description === "") {
      yield {
        at: long.at,
        severity: "error",
        fixes,
        message: "The description is blank. Write one, or leave the attribute out.",
      };
    } else if (description === summary || descriptionLength < summaryLength) {
      const comparison = description === summary ? "the same as" : "shorter than";
      yield {
        at: long.at,
        onlyForPublishing: true,
        fixes,
        message: `The description is ${comparison} the summary. Say more, or leave it out.`,
      };
    }
  },
});
