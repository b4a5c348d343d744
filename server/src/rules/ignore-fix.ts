import { fileKindOf } from "../base/file-kind.js";
import { withLineEndsOf } from "../base/text/line-ends.js";
import { linesOf } from "../base/text/line-index.js";
import type { Project } from "../base/query/project.js";
import { insert, type TextEdit } from "../base/text/span.js";
import { rubyFileAt } from "../ruby/syntax/query.js";
import { nodesAt } from "../ruby/syntax/walk.js";
import type { Diagnostic } from "./check.js";
import { RUBY_KINDS } from "./syntax/inputs.js";
import { endOfIgnoreComment, IGNORE_MARK } from "./ignore.js";
import type { EditFix } from "../edits/fix.js";

/** Returns the fix that adds an ignore comment, unless a comment there would change what the file means. */
export function ignoreFix(project: Project, { at, code }: Diagnostic): EditFix | undefined {
  const lines = linesOf(project, at.path);
  const line = lines.lineAt(at.start);
  const fix = (edit: TextEdit) => ({
    title: `Ignore ${code} on this line`,
    edits: withLineEndsOf(lines.text, [edit]),
  });

  const existing = endOfIgnoreComment(lines.lineText(line - 1));
  if (existing !== undefined) return fix(insert(lines.lineSpan(line - 1).start + existing, `, ${code}`));

  const { start } = lines.lineSpan(line);
  if (lines.text === "" || !takesComment(project, at.path, lines.text.slice(0, start))) return undefined;
  const indentation = /^[ \t]*/.exec(lines.lineText(line))?.[0] ?? "";
  return fix(insert(start, `${indentation}# ${IGNORE_MARK} ${code}\n`));
}

function takesComment(project: Project, path: string, before: string): boolean {
  const kind = fileKindOf(path, () => project.read(path).text);
  if (kind === "script") return before.lastIndexOf("<?php") > before.lastIndexOf("?>");
  // JSON has no comments, and CocoaPods writes lockfiles afresh.
  if (!RUBY_KINDS.some((it) => it === kind) || /\\\r?\n$/.test(before)) return false;

  const offset = before.length;
  const file = rubyFileAt(project, path);
  if (!file || (offset === 0 && file.text.startsWith("#!"))) return false;
  return !nodesAt(file.body, offset).some((node) => {
    if (node.kind === "string" && node.quote === "heredoc") return offset >= node.content.start;
    const isText = "parts" in node || (node.kind === "array" && file.text[node.start] === "%");
    return isText && offset > node.start;
  });
}
