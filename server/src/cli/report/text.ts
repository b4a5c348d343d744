import { groupedBy } from "../../base/groups.js";
import { counted, listOf } from "../../base/text/words.js";
import { type Colors, colors, escapeControls, isForPeople } from "../terminal.js";
import type { Place, Report, Reported } from "./report.js";

const COLOUR_NAMES = { error: "red", warning: "yellow", information: "blue", hint: "cyan" } as const;

/** This is how much of a long line a frame shows, before a finding's start and after it. */
const CONTEXT = { before: 60, after: 100 };

/** Matches the characters and emoji that take two cells. */
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

/** Prints each finding as a code frame for people, or as one line for logs and pipes. */
export function textReport(report: Report): string {
  const paint = colors();
  const unchecked = uncheckedLines(report);
  const findings = report.findings.map(findingText);
  if (!isForPeople()) return [...findings, ...unchecked, summaryOf(report)].join("\n");
  const summary = [...unchecked, paint.bold(summaryOf(report))].join("\n");
  return [...findings, summary].join("\n\n");
}

export function findingText(finding: Reported): string {
  return isForPeople() ? framed(finding, colors()) : oneLine(finding);
}

/** One line for each cause, however many files it touches. */
function uncheckedLines({ unchecked }: Report): string[] {
  return [...groupedBy(unchecked, ({ message }) => message)].flatMap(([message, [first, ...others]]) => {
    const elsewhere = others.length > 0 ? ` (and ${counted(others.length, "other place")})` : "";
    return first ? `${where(first.place)}${elsewhere}: ${escapeControls(message)}` : [];
  });
}

export function summaryOf({ findings, unchecked, fileCount }: Report): string {
  if (fileCount === 0 && unchecked.length === 0) return "Found no Podfile or podspec to check.";
  const nouns = { error: "error", warning: "warning", information: "note", hint: "hint" };
  const counts = Object.entries(nouns).flatMap(([severity, noun]) => {
    const { length } = findings.filter((it) => it.severity === severity);
    return length > 0 ? counted(length, noun) : [];
  });
  const fixable = findings.filter((it) => it.hasSafeFix).length;
  const advice = fixable > 0 ? ` podls check --fix can fix ${fixable}.` : "";
  const checked = `Checked ${counted(fileCount, "file")}`;
  if (unchecked.length === 0) return `${checked}: ${listOf(counts) || "no findings"}.${advice}`;
  return `${checked}, but not everything (see above): ${listOf(counts) || "nothing found in the rest"}.${advice}`;
}

function oneLine({ place, severity, code, message }: Reported): string {
  return `${where(place)}: ${severity}: ${escapeControls(message)} [${code}]`;
}

function framed({ place, severity, code, message, related, source }: Reported, paint: Colors): string {
  const color = paint[COLOUR_NAMES[severity]];
  const start = place.column - 1;
  const last = start + CONTEXT.after;
  const end = Math.min(place.endLine === place.line ? place.endColumn - 1 : source.length, last);
  const shown = (from: number, to: number) => escapeControls(source.slice(from, to).replaceAll("\t", "  "));
  const before = (start > CONTEXT.before ? "…" : "") + shown(Math.max(0, start - CONTEXT.before), start);
  const carets = "^".repeat(Math.max(1, widthOf(shown(start, end))));
  const margin = " ".repeat(String(place.line).length);
  return [
    `${paint.bold(color(severity))} ${paint.dim(code)}: ${paint.bold(escapeControls(message))}`,
    `${margin} ${paint.dim("┌─")} ${where(place)}`,
    `${paint.dim(`${place.line} │`)} ${before}${shown(start, last)}${source.length > last ? "…" : ""}`,
    `${margin} ${paint.dim("│")} ${" ".repeat(widthOf(before))}${color(carets)}`,
    ...related.map((it) => `${margin} ${paint.dim("=")} ${where(it.place)}: ${escapeControls(it.message)}`),
  ].join("\n");
}

function where({ file, line, column }: Place): string {
  return `${escapeControls(file)}:${line}:${column}`;
}

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, "").replace(WIDE, "  ")].length;
}
