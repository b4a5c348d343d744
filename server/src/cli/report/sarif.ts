import { isAbsolute } from "pathe";
import { VERSION } from "../../workspace/installation.js";
import { uriOfPath } from "../../workspace/uris.js";
import { escapeControls, escapedJson } from "../terminal.js";
import { type Place, type Report, severityOf } from "./report.js";

const LEVELS = { error: "error", warning: "warning", information: "note", hint: "note" };

export function sarifReport({ findings, unchecked, hasFailed, rules: applied }: Report): string {
  const codes = new Set(findings.map(({ code }) => code));
  const rules = applied
    .filter(({ id }) => codes.has(id))
    .map(({ id, severity, summary, explanation }) => {
      const help = explanation ? `${summary}\n\n${explanation}` : summary;
      return {
        id,
        shortDescription: { text: asPlainText(summary) },
        fullDescription: { text: asPlainText(help).replaceAll("\n\n", " "), markdown: help },
        help: { text: asPlainText(help), markdown: help },
        defaultConfiguration: { level: LEVELS[severity] },
      };
    });
  const results = findings.map(({ place, severity, code, message, related }) => ({
    ruleId: code,
    ruleIndex: rules.findIndex(({ id }) => id === code),
    level: LEVELS[severity],
    message: toMessage(message),
    locations: [toLocation(place)],
    relatedLocations: related.map((it, id) => ({
      id,
      ...toLocation(it.place),
      message: toMessage(it.message),
    })),
  }));
  const toolExecutionNotifications = unchecked.map((it) => ({
    descriptor: { id: `unchecked/${it.kind}` },
    level: LEVELS[severityOf(it)],
    message: toMessage(it.message),
    locations: [toLocation(it.place)],
  }));
  return escapedJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "podls", version: VERSION, rules } },
        invocations: [{ executionSuccessful: !hasFailed, toolExecutionNotifications }],
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  });
}

/** Descriptions of rules use Markdown for code alone. */
function asPlainText(markdown: string): string {
  return markdown.replaceAll("`", "");
}

/** Escapes a message, because even plain SARIF text has links, written `[text](target)`. */
function toMessage(message: string): object {
  const text = escapeControls(message);
  return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

function toLocation({ file, line, column, endLine, endColumn }: Place): object {
  // A file on another drive has no relative path.
  const uri = isAbsolute(file) ? uriOfPath(file) : file.split("/").map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
