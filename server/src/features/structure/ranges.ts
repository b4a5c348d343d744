// Provides folding ranges and selection ranges.

import { linesOf } from "../../base/text/line-index.js";
import { encloses, type Span } from "../../base/text/span.js";
import { manifestAt } from "../../manifests/index.js";
import { nodesAt, walk } from "../../ruby/syntax/walk.js";
import type { Cursor, OpenFile } from "../feature.js";

export interface Fold {
  /** Lines count from 0. The first stays visible. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly isComment?: boolean;
}

const FOLDED = new Set([
  "block",
  "def",
  "module",
  "if",
  "case",
  "while",
  "for",
  "begin",
  "array",
  "hash",
  "call",
]);

/** Returns undefined for files that the editor folds well by indentation. */
export function foldsOf({ project, path, text }: OpenFile): Fold[] | undefined {
  const file = manifestAt(project, path)?.evaluation?.file;
  if (!file) return undefined;
  const lines = linesOf(project, path);
  const folds = new Map<number, Fold>();
  for (const node of walk(file.body)) {
    const isHeredoc = node.kind === "string" && node.quote === "heredoc";
    if (!isHeredoc && !FOLDED.has(node.kind)) continue;
    // The line with the closing `end` or bracket stays visible.
    const closes =
      isHeredoc || /\n\s*(end|[)\]}])$/.test(text.slice(Math.max(node.start, node.end - 200), node.end));
    const [firstLine, lastLine] = [
      lines.lineAt(node.start),
      lines.lineAt(isHeredoc ? node.content.end : node.end) - Number(closes),
    ];
    if (lastLine > firstLine && !folds.has(firstLine)) folds.set(firstLine, { firstLine, lastLine });
  }
  let run: { firstLine: number; lastLine: number; isComment: true } | undefined;
  for (const { start, end } of file.comments) {
    if (text.slice(text.lastIndexOf("\n", start) + 1, start).trim() !== "") continue;
    const [firstLine, lastLine] = [lines.lineAt(start), lines.lineAt(end - 1)];
    if (run?.lastLine === firstLine - 1) run.lastLine = lastLine;
    else run = { firstLine, lastLine, isComment: true };
    if (run.lastLine > run.firstLine) folds.set(run.firstLine, run);
  }
  return [...folds.values()].sort((a, b) => a.firstLine - b.firstLine);
}

/** Returns the ranges from the outermost to the innermost, each inside the one before. */
export function selectionsAt({ project, path, text, offset }: Cursor): Span[] {
  const nodes = nodesAt(manifestAt(project, path)?.evaluation?.file.body ?? [], offset);
  const spans = nodes.flatMap((node) =>
    node.kind === "string"
      ? [node, node.content]
      : "nameSpan" in node && node === nodes.at(-1)
        ? [node, node.nameSpan]
        : [node],
  );
  const chain: Span[] = [{ start: 0, end: text.length }];
  for (const { start, end } of spans) {
    const outer = chain.at(-1);
    const span = { start, end };
    if (
      outer &&
      encloses(span, { start: offset, end: offset }) &&
      encloses(outer, span) &&
      !encloses(span, outer)
    )
      chain.push(span);
  }
  return chain;
}
