import type { LineIndex } from "../../base/text/line-index.js";
import type { Severity } from "../../base/settings/settings.js";
import type { Location } from "../../base/text/span.js";
import type { Diagnostic } from "../../rules/check.js";
import type { Rule } from "../../rules/rule.js";
import { displayPath } from "../paths.js";
import type { Unchecked } from "../unchecked/index.js";

export type Format = (report: Report) => string;

export interface Report {
  readonly findings: readonly Reported[];
  readonly unchecked: readonly ReportedUnchecked[];
  /** Whether podls exits with status 2. */
  readonly hasFailed: boolean;
  readonly fileCount: number;
  readonly rules: readonly Rule[];
}

/** Lines and columns count from 1. The end is exclusive. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Reported {
  readonly place: Place;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related: readonly { readonly place: Place; readonly message: string }[];
  /** This is the line on which it starts. */
  readonly source: string;
  readonly hasSafeFix: boolean;
}

export interface ReportedUnchecked extends Omit<Unchecked, "at"> {
  readonly place: Place;
}

export function toReported(diagnostic: Diagnostic, linesOf: (path: string) => LineIndex): Reported {
  const { at, severity, code, message, related = [], fixes } = diagnostic;
  const place = placeOf(at, linesOf(at.path));
  return {
    place,
    severity,
    code,
    message,
    related: related.map((it) => ({ place: placeOf(it.at, linesOf(it.at.path)), message: it.message })),
    source: linesOf(at.path).lineText(place.line - 1),
    hasSafeFix: fixes.some((fix) => "edits" in fix && fix.safe),
  };
}

/** Code that podls cannot follow is common, and is nothing that the user must put right. */
export function severityOf({ kind }: ReportedUnchecked): Severity {
  return kind === "code" ? "information" : "warning";
}

export function placeOf(at: Location, lines: LineIndex): Place {
  const [start, end] = [lines.positionAt(at.start), lines.positionAt(at.end)];
  return {
    file: displayPath(at.path),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}
