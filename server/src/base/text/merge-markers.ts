import type { Span } from "./span.js";

const MARKER = /^(?:(?:<{7}|\|{7}|>{7})(?: .*)?|={7}[ \t]*)$/gm;

/** This is a line that Git writes into a file with a merge conflict. */
export interface MergeMarker extends Span {
  readonly opens: boolean;
  readonly closes: boolean;
}

export function mergeMarkersIn(text: string): MergeMarker[] {
  return [...text.matchAll(MARKER)].map(({ 0: line, index: start }) => ({
    start,
    end: start + line.length,
    opens: line.startsWith("<"),
    closes: line.startsWith(">"),
  }));
}

/** Returns the line that opens each merge conflict. */
export function mergeConflictsIn(text: string): MergeMarker[] {
  return mergeMarkersIn(text).filter(({ opens }) => opens);
}
