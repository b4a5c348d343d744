import type { Span } from "../../base/text/span.js";
import { type CstNode, MAX_DEPTH, TooComplex } from "./cst.js";

/** Trivia is what stands between the tokens of a tree. */
export interface Trivia {
  readonly comments: readonly Span[];
  /** This has the body of each heredoc, by the offset of its opener. */
  readonly heredocs: ReadonlyMap<number, CstNode>;
  readonly unclosedHeredocs: number;
}

/** Collects a tree's trivia. `rootDepth` is the depth of the root in the file's tree. */
export function collectTrivia(root: CstNode, rootDepth = 0): Trivia {
  const comments: Span[] = [];
  const heredocs = new Map<number, CstNode>();

  function visit(node: CstNode, openers: number[], depth: number): void {
    if (depth > MAX_DEPTH) throw new TooComplex("depth", node.start);
    if (node.type === "comment") comments.push({ start: node.start, end: node.end });
    if (node.type === "heredoc_beginning") openers.push(node.start);
    const isBody = node.type === "heredoc_body";
    if (isBody) heredocs.set(openers.shift() ?? -1, node);
    const inner = isBody ? [] : openers;
    for (const child of node.children) if (child.named) visit(child, inner, depth + 1);
  }

  const waiting: number[] = [];
  visit(root, waiting, rootDepth);
  return { comments, heredocs, unclosedHeredocs: waiting.length };
}
