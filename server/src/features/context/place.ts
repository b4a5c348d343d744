// A place is the cursor in a Ruby manifest, with the file evaluated around it.

import { encloses, touches } from "../../base/text/span.js";
import { evaluateManifest, type Manifest, manifestAt } from "../../manifests/index.js";
import type { Target } from "../../manifests/podfile/index.js";
import type { Evaluation } from "../../ruby/evaluator/evaluation.js";
import { parseAtCursor } from "../../ruby/syntax/parser.js";
import { parseOptionsFor } from "../../ruby/syntax/query.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { nodesAt } from "../../ruby/syntax/walk.js";
import type { Value } from "../../ruby/values/value.js";
import type { Cursor } from "../feature.js";

export interface Place extends Cursor {
  readonly manifest: Manifest;
  readonly evaluation: Evaluation;
  /** The nodes go from the outermost to the innermost. */
  readonly nodes: readonly Node[];
}

/** Returns the place in the file as it is written. Returns undefined in a comment, and in JSON. */
export function placeAt(cursor: Cursor): Place | undefined {
  return placeIn(cursor, manifestAt(cursor.project, cursor.path));
}

const repaired = new WeakMap<Cursor, Place | undefined>();

/**
 * Returns the place for completion, in the file repaired so that there is a node at the cursor. All providers share
 * it.
 */
export function typingPlaceAt(cursor: Cursor): Place | undefined {
  if (!repaired.has(cursor)) repaired.set(cursor, repair(cursor));
  return repaired.get(cursor);
}

/** Returns what the expression evaluated to the first time that it ran. */
export function valueOf({ evaluation }: Place, node: Node | undefined): Value | undefined {
  return node && evaluation.values.get(node)?.[0];
}

/** Returns the target whose block holds the cursor. Returns undefined in a method, which any target may call. */
export function targetAround({ manifest, nodes }: Place): Target | undefined {
  if (manifest.kind !== "podfile") return undefined;
  for (const node of nodes.toReversed()) {
    if (node.kind === "def") return undefined;
    const isInBlock = node.kind === "call" && node.block !== undefined && nodes.includes(node.block);
    const target = isInBlock
      ? manifest.targets.find(({ declaration }) => declaration?.node === node)
      : undefined;
    if (target) return target;
  }
  return manifest.root;
}

function repair(cursor: Cursor): Place | undefined {
  const { project, path, text, offset } = cursor;
  const place = placeAt(cursor);
  if (!place) return undefined;
  const node = place.nodes.at(-1);
  const isWhole =
    node?.kind === "string"
      ? encloses(node.content, { start: offset, end: offset })
      : node?.kind === "identifier" || (isOnName(node, offset) && !takesNextLine(node, text));
  if (isWhole && place.evaluation.file.problems.length === 0) return place;
  return placeIn(
    cursor,
    evaluateManifest(project, parseAtCursor(path, text, offset, parseOptionsFor(project, path))),
  );
}

function placeIn(cursor: Cursor, manifest: Manifest | undefined): Place | undefined {
  const { offset } = cursor;
  const evaluation = manifest?.evaluation;
  if (!manifest || !evaluation) return undefined;
  if (evaluation.file.comments.some((comment) => comment.start < offset && touches(comment, offset)))
    return undefined;
  return { ...cursor, manifest, evaluation, nodes: nodesAt(evaluation.file.body, offset) };
}

function isOnName(node: Node | undefined, offset: number): boolean {
  return (
    node?.kind === "call" &&
    node.form !== "index" &&
    node.form !== "operator" &&
    touches(node.nameSpan, offset)
  );
}

/** Inside parentheses, the grammar reads a word on a line of its own as a call with the lines below. */
function takesNextLine(node: Node | undefined, text: string): boolean {
  if (node?.kind !== "call" || node.form !== "bare" || !node.args[0]) return false;
  return text.slice(node.nameSpan.end, node.args[0].start).includes("\n");
}
