import type { Mapping, Outline, Pair, Scalar } from "./outline.js";

/**
 * Reads the layout that CocoaPods writes, over ten times as fast as the YAML library, which needs
 * more than 0.1 s for the lockfile of a React Native app.
 * Undefined for any other text, valid or not.
 */
export function outlineFromLines(text: string): Mapping | undefined {
  const lines = splitLines(text);
  if (!lines) return undefined;
  const cursor = { lines, next: 0 };
  const outline = readBlock(cursor, 0);
  return outline?.kind === "mapping" && cursor.next === lines.length ? outline : undefined;
}

interface Line {
  readonly indent: number;
  readonly isItem: boolean;
  readonly head: Scalar;
  readonly isKey: boolean;
  readonly value: Scalar | undefined;
}

interface Cursor {
  readonly lines: readonly Line[];
  next: number;
}

const MAX_INDENT = 4;
const MAX_LINE_LENGTH = 1000;
/** Tabs, comments, escapes and stray line ends all have rules of their own in YAML. */
const UNUSUAL = /[^\n\r -[\]-~\u00a1-\u2027\u202a-\ufefe]|\r(?!\n)| #/;
const SCALAR = String.raw`"[^"]*"|'[^']*'|(?:[\w./~]|:\w)(?:[^: ]|:(?=[^ ])| (?=[^ :]))*`;
const LINE = new RegExp(`^( *)(- )?(${SCALAR})(?:(:)(?: (${SCALAR}))?)?$`);

function splitLines(text: string): Line[] | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const lines: Line[] = [];
  let offset = 0;
  for (const raw of text.split("\n")) {
    const start = offset;
    offset += raw.length + 1;
    const content = raw.trimEnd();
    if (content === "") continue;
    const match = content.length <= MAX_LINE_LENGTH && !content.startsWith("...") && LINE.exec(content);
    if (!match) return undefined;
    const { 1: spaces = "", 2: dash = "", 3: head = "", 4: colon, 5: value } = match;
    lines.push({
      indent: spaces.length,
      isItem: dash !== "",
      head: scalar(head, start + spaces.length + dash.length),
      isKey: colon !== undefined,
      value: value === undefined ? undefined : scalar(value, start + content.length - value.length),
    });
  }
  return lines;
}

function scalar(written: string, start: number): Scalar {
  const end = start + written.length;
  return written.startsWith('"') || written.startsWith("'")
    ? { kind: "scalar", text: written.slice(1, -1), start: start + 1, end: end - 1 }
    : { kind: "scalar", text: written, start, end };
}

/** Stops at the first line that does not fit, which then no outer block takes either. */
function readBlock(cursor: Cursor, indent: number): Outline | undefined {
  const first = cursor.lines[cursor.next];
  if (first?.indent !== indent || indent > MAX_INDENT) return undefined;
  const items: Outline[] = [];
  const pairs: Pair[] = [];
  for (let line: Line | undefined = first; line; line = cursor.lines[cursor.next]) {
    if (line.indent !== indent || line.isItem !== first.isItem || !(line.isItem || line.isKey)) break;
    cursor.next++;
    if (!line.isItem) pairs.push(readPair(cursor, line));
    else items.push(line.isKey ? { kind: "mapping", pairs: [readPair(cursor, line)] } : line.head);
  }
  return first.isItem ? { kind: "list", items } : { kind: "mapping", pairs };
}

function readPair(cursor: Cursor, line: Line): Pair {
  // Under "- key:", a key two columns in would be its sibling rather than its value.
  const mayNest = !line.isItem || cursor.lines[cursor.next]?.isItem;
  return { key: line.head, value: line.value ?? (mayNest ? readBlock(cursor, line.indent + 2) : undefined) };
}
