import { cached } from "../query/project.js";
import type { Span } from "./span.js";

/** Positions are counted from 0, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export const linesOf = cached((project, path) => new LineIndex(project.read(path).text ?? ""));

/** Turns offsets into lines and columns, and back. Lines end as in editors: with LF, CRLF or CR. */
export class LineIndex {
  private readonly starts = [0];

  constructor(readonly text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.starts.push(lineEnd.lastIndex);
  }

  lineAt(offset: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const { start, end } = this.lineSpan(line);
    return { line, character: Math.max(0, Math.min(offset, end) - start) };
  }

  /** A position past the end of its line, or of the text, stands for that end. */
  offsetAt({ line, character }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(0, character), end);
  }

  /** Returns the span of a line without its line end. */
  lineSpan(line: number): Span {
    if (line < 0) return { start: 0, end: 0 };
    const start = this.starts[line] ?? this.text.length;
    const next = this.starts[line + 1];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.endsWith("\r\n", next) ? 2 : 1) };
  }

  lineText(line: number): string {
    const { start, end } = this.lineSpan(line);
    return this.text.slice(start, end);
  }
}
