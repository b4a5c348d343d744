import type { Span } from "../base/text/span.js";

export interface FixtureFile {
  readonly path: string;
  /** The text has no markers and cursors. */
  readonly text: string;
  readonly markers: readonly Marker[];
  /** The selection reaches from the first `$0` to the last. */
  readonly selection?: Span;
}

/** A marker is a finding as a fixture writes it. */
export interface Marker {
  readonly line: number;
  readonly column: number;
  readonly width: number;
  readonly continues: boolean;
  /** The label is "severity code", with or without ": message". */
  readonly label: string;
}

const MARKER = /^(#? *)(\^+)(\.\.\.)? ((?:error|warning|information|hint) .*?)\r?$/;

export function parseFixture(fixture: string, firstPath = "/Podfile"): [FixtureFile, ...FixtureFile[]] {
  const [leading = "", ...rest] = fixture.replace(/^\n/, "").split(/^#- (\/.*)\n?/m);
  const files: FixtureFile[] = [];
  for (let index = 0; index < rest.length; index += 2) {
    files.push(parseFile(rest[index] ?? "", rest[index + 1] ?? ""));
  }
  const [first, ...others] = files;
  return first && leading === "" ? [first, ...others] : [parseFile(firstPath, leading), ...files];
}

/** Returns the text with the markers under their lines. */
export function annotate(text: string, markers: readonly Marker[]): string {
  const ordered = markers.toSorted(
    (a, b) => a.column - b.column || a.width - b.width || a.label.localeCompare(b.label),
  );
  return text
    .split("\n")
    .flatMap((line, index) => [line, ...ordered.filter((it) => it.line === index).map(markerLine)])
    .join("\n");
}

function markerLine({ column, width, continues, label }: Marker): string {
  return `${column > 0 ? "#".padEnd(column) : ""}${"^".repeat(width)}${continues ? "..." : ""} ${label}`;
}

function parseFile(path: string, marked: string): FixtureFile {
  const lines: string[] = [];
  const markers: Marker[] = [];
  for (const line of marked.split("\n")) {
    const [, indent = "", carets, dots, label = ""] = MARKER.exec(line) ?? [];
    if (!carets) lines.push(line);
    else {
      const place = { line: lines.length - 1, column: indent.length, width: carets.length };
      markers.push({ ...place, continues: Boolean(dots), label });
    }
  }
  const pieces = lines.join("\n").split("$0");
  const text = pieces.join("");
  if (pieces.length === 1) return { path, text, markers };
  const selection = { start: pieces[0]?.length ?? 0, end: text.length - (pieces.at(-1)?.length ?? 0) };
  return { path, text, markers, selection };
}
