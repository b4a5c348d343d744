import type { LineIndex } from "../base/text/line-index.js";

export const IGNORE_MARK = "podls:ignore";
const IGNORE_COMMENT = new RegExp(
  String.raw`(?:#|//)[ \t]*${IGNORE_MARK}((?:[ \t,]+[a-z]+/(?:[a-z0-9-]+|\*))+)`,
  "g",
);

/** Reads a file's `# podls:ignore` comments, each of which covers its own line and the next. */
export function ignoredIn(lines: LineIndex): (code: string, offset: number) => boolean {
  const ignored = new Set<string>();
  for (const comment of lines.text.matchAll(IGNORE_COMMENT)) {
    const line = lines.lineAt(comment.index);
    for (const pattern of comment[1]?.match(/[^\s,]+/g) ?? []) {
      ignored.add(`${line} ${pattern}`).add(`${line + 1} ${pattern}`);
    }
  }
  return (code, offset) => patternsFor(code).some((it) => ignored.has(`${lines.lineAt(offset)} ${it}`));
}

/** Returns the offset at which another code can be added to the line's ignore comment, if it has one. */
export function endOfIgnoreComment(line: string): number | undefined {
  const [comment] = line.matchAll(IGNORE_COMMENT);
  return comment && comment.index + comment[0].length;
}

/** Lists the ways to name a code in a setting or comment, the most exact first. */
export function patternsFor(code: string): string[] {
  return [code, code.replace(/\/.*/, "/*")];
}
