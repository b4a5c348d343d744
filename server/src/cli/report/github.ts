import type { Severity } from "../../base/settings/settings.js";
import { escapeControls } from "../terminal.js";
import { type Place, type Report, severityOf } from "./report.js";
import { summaryOf } from "./text.js";

const LEVELS = { error: "error", warning: "warning", information: "notice", hint: "notice" };

/** Prints workflow commands, which GitHub Actions shows as annotations. */
export function githubReport(report: Report): string {
  return [
    ...report.findings.map(({ place, severity, code, message }) =>
      annotation(place, severity, code, message),
    ),
    ...report.unchecked.map((it) => annotation(it.place, severityOf(it), "Not checked", it.message)),
    summaryOf(report),
  ].join("\n");
}

function annotation(place: Place, severity: Severity, title: string, message: string): string {
  const { file, line, endLine, column, endColumn } = place;
  // GitHub takes columns only for an annotation on one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title }).map(
    ([name, value]) => `${name}=${escapeControls(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  const text = message.split(/\r?\n/).map(escapeControls).join("\n");
  return `::${LEVELS[severity]} ${properties.join(",")}::${text.replace(/[%\n]/g, encodeURIComponent)}`;
}
