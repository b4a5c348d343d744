// Edits inside the body of a hook.

import { insert, type TextEdit } from "../base/text/span.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { indentationAt, lineStart } from "../ruby/syntax/lines.js";
import type { Block, Body, Node } from "../ruby/syntax/tree.js";
import { nodesAt } from "../ruby/syntax/walk.js";
import { DIRECTIVES } from "../schema/podfile/index.js";
import { indentationUnit } from "./ruby.js";

/** The hooks whose blocks are written in the Podfile, in any branch. */
export function hookBlocksOf({ directives }: Podfile): { name: string; block: Block }[] {
  return directives.flatMap(({ name, node }) =>
    DIRECTIVES.get(name)?.isHook && node?.kind === "call" && node.block ? { name, block: node.block } : [],
  );
}

/** The innermost statement around an offset that starts a line, with its `if` or `unless` if it has one. */
export function statementAt(text: string, body: Body, offset: number): Node | undefined {
  const path = nodesAt(body, offset);
  const isStatement = (node: Node, index: number): boolean => {
    const parent = path[index - 1];
    const isInBody = !parent || ["block", "def", "if", "case", "begin", "for", "while"].includes(parent.kind);
    return isInBody && parent?.start !== node.start && startsLine(text, node.start);
  };
  const statement = path.findLast(isStatement);
  // A block on one line has variables that the line before it cannot see.
  const hasBlockBetween =
    statement && path.slice(path.indexOf(statement)).some(({ kind }) => kind === "block");
  return hasBlockBetween ? undefined : statement;
}

export function insertLineBefore(text: string, statement: Node, line: string): TextEdit {
  return insert(statement.start, `${line}\n${indentationAt(text, statement.start)}`);
}

/** Adds lines at the end of a block. Undefined unless its `end` has a line of its own. */
export function appendToBlock(
  text: string,
  { inside }: Block,
  lines: readonly string[],
): TextEdit | undefined {
  if (!startsLine(text, inside.end)) return undefined;
  const indentation = indentationAt(text, inside.end) + indentationUnit(text);
  return insert(lineStart(text, inside.end), lines.map((line) => `${indentation}${line}\n`).join(""));
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === "";
}
