// Copies tree-sitter's tree as plain objects, because each access to the original crosses into WebAssembly.

import type { TreeCursor } from "web-tree-sitter";
import type { Span } from "../../base/text/span.js";
import { matchAt } from "./lines.js";

export interface CstNode extends Span {
  readonly type: string;
  /** This is its role in its parent. */
  readonly field: string | undefined;
  /** It is false for keywords and punctuation. */
  readonly named: boolean;
  /** A string that is only text in quotes has none. */
  readonly children: readonly CstNode[];
}

/** This counts levels of the concrete tree. A block takes three, and a link of a chain one. */
export const MAX_DEPTH = 300;

/** The text is beyond a limit, and is not read at all. */
export class TooComplex extends Error {
  constructor(
    readonly limit: "depth" | "work",
    readonly offset: number,
  ) {
    super(`Past the ${limit} limit`);
  }
}

/** This is the tree from before an edit, and where the new one may differ from it. */
export interface Earlier {
  readonly root: CstNode;
  /** The span is in the new text. */
  readonly changed: Span;
  /** This is how far the text after the change has moved. */
  readonly shift: number;
}

const NO_CHILDREN: readonly CstNode[] = [];
const COMMON_LEAVES = new Set(["identifier", "constant", "string_content", "simple_symbol", "comment"]);
/** The children of these nodes have no fields. */
const COMMON_LISTS = new Set([
  "argument_list",
  "array",
  "body_statement",
  "hash",
  "program",
  "string",
  "then",
]);
/** The quotes and contents of such strings are up to half of a manifest's nodes. */
const PLAIN_STRING = /'[^'\\\n]*'|"[^"\\\n#]*"/y;

/** A kind is what all nodes of a type have in common, and tree-sitter need not be asked again. */
interface Kind extends Pick<CstNode, "type" | "named"> {
  readonly isLeaf: boolean;
  readonly isList: boolean;
}

const kinds = new Map<number, Kind>();

/** Copies the tree of `text` under the cursor, taking from `earlier` what an edit left alone. */
export function copyTree(cursor: TreeCursor, text: string, earlier?: Earlier): CstNode {
  const changed = earlier?.changed ?? { start: 0, end: Infinity };
  const shift = earlier?.shift ?? 0;

  function copy(start: number, field: string | undefined, twin: CstNode | undefined, depth: number): CstNode {
    if (depth > MAX_DEPTH) throw new TooComplex("depth", start);
    const { type, named, isLeaf, isList } = kindAt(cursor);
    const plain = type === "string" ? matchAt(PLAIN_STRING, text, start)?.[0] : undefined;
    if (plain) return { type, field, named, start, end: start + plain.length, children: NO_CHILDREN };
    const end = cursor.endIndex;
    if (twin?.type === type && twin.field === field) {
      if (end < changed.start && twin.end === end) return twin;
      if (start > changed.end && twin.end + shift === end) return shifted(twin, shift);
    }
    const children = isLeaf ? NO_CHILDREN : copyChildren(twin?.children ?? NO_CHILDREN, isList, depth + 1);
    return { type, field, named, start, end, children };
  }

  function copyChildren(twins: readonly CstNode[], isList: boolean, depth: number): readonly CstNode[] {
    if (!cursor.gotoFirstChild()) return NO_CHILDREN;
    const children: CstNode[] = [];
    let next = 0;
    do {
      const start = cursor.startIndex;
      const formerStart = start > changed.end ? start - shift : start;
      if (start <= changed.start || start > changed.end) {
        while ((twins[next]?.start ?? Infinity) < formerStart) next++;
      }
      const field = isList ? undefined : (cursor.currentFieldName ?? undefined);
      children.push(copy(start, field, twins[next]?.start === formerStart ? twins[next] : undefined, depth));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  }

  return copy(cursor.startIndex, undefined, earlier?.root, 0);
}

function kindAt(cursor: TreeCursor): Kind {
  const id = cursor.nodeTypeId;
  let kind = kinds.get(id);
  if (!kind) {
    const { nodeType: type, nodeIsNamed: named } = cursor;
    kind = { type, named, isLeaf: !named || COMMON_LEAVES.has(type), isList: COMMON_LISTS.has(type) };
    kinds.set(id, kind);
  }
  return kind;
}

export function field(node: CstNode, name: string): CstNode | undefined {
  for (const child of node.children) if (child.field === name && !isExtra(child)) return child;
  return undefined;
}

/** Returns the children that carry meaning. */
export function operands(node: CstNode | undefined): CstNode[] {
  return node ? node.children.filter((child) => child.named && !isExtra(child)) : [];
}

/** Comments and the bodies of heredocs turn up between any two tokens. */
function isExtra({ type }: CstNode): boolean {
  return type === "comment" || type === "heredoc_body";
}

export function shifted(node: CstNode, shift: number): CstNode {
  if (shift === 0) return node;
  return {
    type: node.type,
    field: node.field,
    named: node.named,
    start: node.start + shift,
    end: node.end + shift,
    children: node.children.length === 0 ? NO_CHILDREN : node.children.map((child) => shifted(child, shift)),
  };
}
