import type { Body, Node, StringPart } from "../ruby/syntax/tree.js";
import { childrenOf } from "../ruby/syntax/walk.js";

/** Prints a syntax tree on one line, for tests to compare: `(pod "A" {(pair :git ?)})`. A `?` is a broken node. */
export function outline(body: Body): string {
  return body.map(outlineNode).join(" ");
}

function outlineNode(node: Node): string {
  const children = outline(childrenOf(node));
  switch (node.kind) {
    case "string":
      return `"${outlineParts(node.parts)}"`;
    case "symbol":
      return `:${outlineParts(node.parts)}`;
    case "integer":
    case "float":
      return String(node.value);
    case "identifier":
    case "variable":
    case "constant":
      return children ? `${children}::${node.name}` : node.name;
    case "broken":
      return "?";
    case "array":
      return `[${children}]`;
    case "hash":
      return `{${children}}`;
    default: {
      const head = node.kind === "call" ? `${node.receiver ? "." : ""}${node.name}` : node.kind;
      return children ? `(${head} ${children})` : `(${head})`;
    }
  }
}

function outlineParts(parts: readonly StringPart[]): string {
  return parts.map((part) => ("text" in part ? part.text : `#{${outline(part.body)}}`)).join("");
}
