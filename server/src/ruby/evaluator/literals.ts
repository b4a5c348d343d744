import { locate } from "../../base/text/span.js";
import type * as Syntax from "../syntax/tree.js";
import { certainEntries, hash } from "../values/hash.js";
import {
  array,
  asAssumed,
  boolean,
  type Entry,
  nextGeneration,
  string,
  symbol,
  takenFrom,
  unknown,
  type Value,
} from "../values/value.js";
import { evaluate, evaluateBody } from "./expressions.js";
import { attemptBuiltin, invoke } from "./dispatch.js";
import type { EvalContext } from "./context.js";
import type { Scope } from "./scope.js";

type Literal =
  | Syntax.StringNode
  | Syntax.AdjacentStrings
  | Syntax.SymbolNode
  | Syntax.RegexpNode
  | Syntax.ShellNode
  | Syntax.NumberNode
  | Syntax.Keyword
  | Syntax.ArrayNode
  | Syntax.HashNode
  | Syntax.RangeNode;

export function evaluateLiteral(run: EvalContext, scope: Scope, node: Literal): Value {
  const value = valueOf(run, scope, node);
  if (value.kind === "unknown" || node.kind === "shell") return value;
  const isInterpolated = "parts" in node && node.parts.some((part) => "body" in part);
  value.origin = locate(scope.file.path, node);
  if (!isInterpolated) value.literal = node;
  return value;
}

/** Returns undefined if the string has interpolation. */
export function plainString(run: EvalContext, scope: Scope, node: Syntax.StringNode): Value | undefined {
  const part = node.parts[0];
  if (node.parts.length > 1 || (part && !("text" in part))) return undefined;
  const text = part?.text ?? "";
  run.budget.spendOnText(text.length);
  return {
    kind: "string",
    text,
    generation: nextGeneration(),
    origin: locate(scope.file.path, node),
    literal: node,
  };
}

/** Returns the values of a list with its splats spread out, each with the node it came from. */
export function evaluateList(
  run: EvalContext,
  scope: Scope,
  list: readonly Syntax.Node[],
): { values: Value[]; nodes: readonly Syntax.Node[]; unknownSplat?: Value; hasAssumedSplat?: boolean } {
  if (!list.some(isSplat)) return { values: list.map((node) => evaluate(run, scope, node)), nodes: list };
  const values: Value[] = [];
  const nodes: Syntax.Node[] = [];
  let unknownSplat: Value | undefined;
  let hasAssumedSplat = false;
  for (const node of list) {
    const value = evaluate(run, scope, (isSplat(node) && node.value) || node);
    if (isSplat(node) && value.kind === "unknown") unknownSplat = value;
    hasAssumedSplat ||= isSplat(node) && value.assumed === true;
    const spread = isSplat(node) && (value.kind === "array" || value.kind === "nil");
    const items = !spread ? [value] : value.kind === "array" ? value.items : [];
    run.budget.spend(items.length);
    for (const item of items) {
      values.push(takenFrom(value, item));
      nodes.push(node);
    }
  }
  return { values, nodes, unknownSplat, hasAssumedSplat };
}

function isSplat(node: Syntax.Node): node is Syntax.Splat {
  return node.kind === "splat";
}

function valueOf(run: EvalContext, scope: Scope, node: Literal): Value {
  switch (node.kind) {
    case "string":
      return interpolate(run, scope, node, node.parts, string);
    case "adjacent-strings":
      return interpolate(
        run,
        scope,
        node,
        node.strings.flatMap((piece) => piece.parts),
        string,
      );
    case "symbol":
      return interpolate(run, scope, node, node.parts, symbol);
    case "regexp":
      return interpolate(run, scope, node, node.parts, (source) => ({
        kind: "regexp",
        source,
        flags: node.flags,
      }));
    case "shell":
      return invoke(run, scope, node, undefined, "`", [interpolate(run, scope, node, node.parts, string)]);
    case "integer":
    case "float":
      return { kind: node.kind, value: node.value };
    case "true":
    case "false":
      return boolean(node.kind === "true");
    case "array": {
      const { values, unknownSplat, hasAssumedSplat } = evaluateList(run, scope, node.items);
      return unknownSplat ?? (hasAssumedSplat ? asAssumed(array(values)) : array(values));
    }
    case "hash":
      return evaluateHash(run, scope, node);
    case "range":
      return evaluateRange(run, scope, node);
    default:
      return { kind: "nil" };
  }
}

function interpolate(
  run: EvalContext,
  scope: Scope,
  node: Syntax.Node,
  parts: readonly Syntax.StringPart[],
  make: (text: string) => Value,
): Value {
  let text = "";
  let assumed = false;
  let unknownPart: Value | undefined;
  for (const part of parts) {
    if ("text" in part) {
      text += part.text;
      continue;
    }
    const inner = evaluateBody(run, scope, part.body);
    const piece = inner.kind === "string" ? inner : invoke(run, scope, node, inner, "to_s", []);
    if (piece.kind === "string") text += piece.text;
    else unknownPart ??= piece.kind === "unknown" ? piece : unknown("an object is turned into text");
    assumed ||= piece.assumed === true;
  }
  run.budget.spendOnText(text.length);
  if (unknownPart) return unknownPart;
  const value = make(text);
  if (assumed) value.assumed = true;
  return value;
}

function evaluateHash(run: EvalContext, scope: Scope, node: Syntax.HashNode): Value {
  const pieces = node.entries.map((entry): Entry | Value =>
    entry.kind === "pair"
      ? { key: evaluate(run, scope, entry.key), value: evaluate(run, scope, entry.value), pair: entry }
      : evaluate(run, scope, entry.value ?? entry),
  );
  const unspreadable = pieces.find(
    (piece) => !isEntry(piece) && piece.kind !== "hash" && piece.kind !== "nil",
  );
  if (unspreadable) return unknown("its keys come from a value that is unknown", run.shown(scope, node));
  return attemptBuiltin(() => {
    const entries = pieces.every(isEntry)
      ? pieces
      : pieces.flatMap((piece) =>
          isEntry(piece) ? [piece] : piece.kind === "hash" ? certainEntries(piece) : [],
        );
    run.budget.spend(entries.length);
    const hasAssumedSplat = pieces.some((piece) => !isEntry(piece) && piece.assumed);
    return hasAssumedSplat ? asAssumed(hash(entries)) : hash(entries);
  });
}

function isEntry(piece: Entry | Value): piece is Entry {
  return !("kind" in piece);
}

function evaluateRange(run: EvalContext, scope: Scope, { from, to, exclusive }: Syntax.RangeNode): Value {
  const ends = [from, to].map((end) => end && evaluate(run, scope, end));
  if (ends.some((end) => end && end.kind !== "integer"))
    return unknown("the ends of a range are not whole numbers");
  const [first, last] = ends.map((end) => (end?.kind === "integer" ? end.value : undefined));
  return { kind: "range", from: first, to: last, exclusive, assumed: ends.some((end) => end?.assumed) };
}
