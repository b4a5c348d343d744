// Copies a tree with its spans moved. Every object in it that has a `start` is a span.

import type { Span } from "../../base/text/span.js";
import type { Body, Node, StringPart } from "./tree.js";

/**
 * Copies a body with one node in place of another that started at the same offset. What comes before them is shared.
 */
export function withReplaced(body: Body, old: Node, replacement: Node): Body {
  const shift = replacement.end - old.end;

  function update(value: object): object {
    if (Array.isArray(value)) return value.map(update);
    const span = value as Span;
    if (span.end <= old.start) return span;
    if (span.start >= old.end) return moved(span as Node, shift);
    return span === old ? replacement : copy(span, span.start, span.end + shift, update);
  }

  return update(body) as Body;
}

/** Most of a manifest is calls with strings, and copying those by name is several times as quick. */
function moved(node: Node, shift: number): Node {
  if (shift === 0) return node;
  const start = node.start + shift;
  const end = node.end + shift;
  if (node.kind === "string") {
    const parts = node.parts.map((part): StringPart => {
      if (!("text" in part)) return movedAnyhow(part, shift);
      return { start: part.start + shift, end: part.end + shift, text: part.text };
    });
    return { kind: "string", start, end, quote: node.quote, content: movedSpan(node.content, shift), parts };
  }
  if (node.kind !== "call") return movedAnyhow(node, shift);
  return {
    kind: "call",
    start,
    end,
    form: node.form,
    receiver: node.receiver && moved(node.receiver, shift),
    safe: node.safe,
    name: node.name,
    nameSpan: movedSpan(node.nameSpan, shift),
    args: node.args.map((arg) => moved(arg, shift)),
    block: node.block && movedAnyhow(node.block, shift),
    blockArgument: node.blockArgument && moved(node.blockArgument, shift),
  };
}

function movedSpan({ start, end }: Span, shift: number): Span {
  return { start: start + shift, end: end + shift };
}

function movedAnyhow<T extends Span>(span: T, shift: number): T {
  const move = (value: object): object =>
    Array.isArray(value) ? value.map(move) : moved(value as Node, shift);
  return copy(span, span.start + shift, span.end + shift, move);
}

function copy<T extends Span>(span: T, start: number, end: number, part: (value: object) => object): T {
  const result = { ...span, start, end };
  for (const key in span) {
    const value = span[key];
    if (typeof value === "object" && value) (result as T)[key] = part(value) as typeof value;
  }
  return result;
}
