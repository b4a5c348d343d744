/** A span holds offsets in UTF-16 units into a file's decoded text. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A location is a span in a file. Paths are absolute and use forward slashes on every platform. */
export interface Location extends Span {
  readonly path: string;
}

/** Replaces a span with `text`. */
export interface TextEdit extends Span {
  readonly text: string;
}

export function locate(path: string, { start, end }: Span): Location {
  return { path, start, end };
}

/** Copies the span without whatever else the object holds. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** A cursor at either edge counts as inside. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** Applies edits, which must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
