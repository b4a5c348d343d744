// Fixes indentation and trailing space, and nothing else.

import { replace, type Span, type TextEdit } from "../../base/text/span.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { Body, Node, RubyFile } from "../../ruby/syntax/tree.js";
import { childrenOf, walk } from "../../ruby/syntax/walk.js";
import { indentationAt, lineStart } from "../../ruby/syntax/lines.js";
import type { OpenFile } from "../feature.js";

/** Returns the edits that format a file, or undefined if it has a syntax error. `unit` is one level of indentation. */
export function format({ project, path, kind }: OpenFile, unit: string): TextEdit[] | undefined {
  const file = kind === "podfile" || kind === "podspec" ? rubyFileAt(project, path) : undefined;
  if (!file || file.problems.some((problem) => problem.kind !== "curly-quotes")) return undefined;
  const { text } = file;
  const wanted = wantedIndentation(file, unit);
  const frozen = frozenSpans(file);
  let next = 0;
  const isFrozen = (offset: number): boolean => {
    while ((frozen[next]?.end ?? Infinity) <= offset) next++;
    return (frozen[next]?.start ?? Infinity) <= offset;
  };

  const edits: TextEdit[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const [old = ""] = /^[ \t]*/.exec(line) ?? [];
    let end = line.length;
    while (end > 0 && " \t".includes(line.charAt(end - 1))) end--;
    const indentation = wanted.get(index) ?? old;
    if (end > 0 && indentation !== old && !isFrozen(index))
      edits.push(replace({ start: index, end: index + old.length }, indentation));
    const isRemovable = end < line.length && line[end - 1] !== "\\" && !isFrozen(index + line.length - 1);
    if (isRemovable) edits.push(replace({ start: index + end, end: index + line.length }, ""));
  }
  return edits;
}

/** Returns each line's indentation, by the offset at which the line starts. */
function wantedIndentation({ text, body, comments }: RubyFile, unit: string): Map<number, string> {
  const wanted = new Map<number, string>();
  const startsLine = (offset: number): boolean =>
    lineStart(text, offset) + indentationAt(text, offset).length === offset;
  const current = (offset: number): string =>
    wanted.get(lineStart(text, offset)) ?? indentationAt(text, offset);
  const setLines = ({ start, end }: Span, indentationOf: (line: number) => string | undefined): void => {
    for (
      let line = text.indexOf("\n", start) + 1;
      line > 0 && line < end;
      line = text.indexOf("\n", line) + 1
    ) {
      const indentation = indentationOf(line);
      if (indentation !== undefined) wanted.set(line, indentation);
    }
  };
  const commentStarts = new Set(comments.map(({ start }) => start));

  const placeBody = (statements: Body, indentation: string): void => {
    for (const statement of statements) {
      if (startsLine(statement.start)) {
        // Continuation lines move with their statement, which keeps any alignment.
        const old = indentationAt(text, statement.start);
        wanted.set(lineStart(text, statement.start), indentation);
        setLines(statement, (line) => {
          const own = indentationAt(text, line);
          return own.startsWith(old) ? indentation + own.slice(old.length) : own;
        });
      }
      placeInside(statement);
    }
  };
  const placeInside = (node: Node): void => {
    const bodies = bodiesOf(node);
    const statements = new Set(bodies.flat());
    for (const child of childrenOf(node)) if (!statements.has(child)) placeInside(child);
    // `x = if …` and the like have several accepted layouts.
    const isLaidOut =
      node.kind === "block" || startsLine(node.start) || (node.kind === "begin" && node.form === "implicit");
    if (bodies.length === 0 || !isLaidOut) return statements.forEach(placeInside);

    const isImplicit = node.kind === "begin" && node.form === "implicit";
    const base = isImplicit ? current(node.start).slice(0, -unit.length) : current(node.start);
    const inStatements = [...statements].filter((each) => !isFlush(each)).sort((a, b) => a.start - b.start);
    let index = 0;
    setLines(node, (line) => {
      const first = line + indentationAt(text, line).length;
      while ((inStatements[index]?.end ?? Infinity) <= first) index++;
      if ((inStatements[index]?.start ?? Infinity) <= first) return undefined;
      if (commentStarts.has(first)) return base + unit;
      return /^(end\b|else\b|elsif\b|when\b|rescue\b|ensure\b|\})/.test(text.slice(first, first + 8))
        ? base
        : undefined;
    });
    for (const each of bodies) placeBody(each, each[0] && isFlush(each[0]) ? base : base + unit);
  };

  placeBody(body, "");
  let index = 0;
  for (const { start } of comments) {
    while ((body[index]?.end ?? Infinity) <= start) index++;
    if ((body[index]?.start ?? Infinity) > start && startsLine(start)) wanted.set(lineStart(text, start), "");
  }
  return wanted;
}

/** An `elsif` stands in the other branch of its `if`, but level with it. */
function isFlush(node: Node): boolean {
  return node.kind === "if" && node.form === "elsif";
}

function bodiesOf(node: Node): Body[] {
  switch (node.kind) {
    case "block":
    case "def":
    case "module":
    case "for":
      return [node.body];
    case "while":
      return node.form === "statement" ? [node.body] : [];
    case "if":
      return node.form === "statement" || node.form === "elsif" ? [node.then, node.otherwise] : [];
    case "case":
      return [...node.whens.map(({ body }) => body), node.otherwise];
    case "begin": {
      const isBlock = node.form === "statement" || node.form === "implicit";
      return isBlock ? [node.body, ...node.rescues.map(({ body }) => body), node.otherwise, node.ensure] : [];
    }
    default:
      return [];
  }
}

/** Returns the spans in which spaces are data, sorted by start. */
function frozenSpans({ text, body, comments }: RubyFile): Span[] {
  const literals = walk(body).flatMap((node): Span[] => {
    if (node.kind === "string" && node.quote === "heredoc") {
      const closer = text.indexOf("\n", node.content.end);
      return [{ start: lineStart(text, node.content.start), end: closer < 0 ? text.length : closer }];
    }
    return "parts" in node || node.kind === "unsupported" ? [{ start: node.start + 1, end: node.end }] : [];
  });
  const data = text.search(/^__END__\r?$/m);
  const documentation = comments.filter(({ start }) => text.startsWith("=begin", start));
  return [...literals, ...documentation, ...(data < 0 ? [] : [{ start: data, end: text.length }])].sort(
    (a, b) => a.start - b.start,
  );
}
