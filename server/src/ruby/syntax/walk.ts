import { touches } from "../../base/text/span.js";
import type { Body, Node, Parameter, StringPart } from "./tree.js";

const NO_NODES: readonly Node[] = [];

/** Returns a node's children in source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "string":
    case "symbol":
    case "regexp":
    case "shell":
      return interpolated(node.parts);
    case "adjacent-strings":
      return node.strings;
    case "array":
    case "targets":
      return node.items;
    case "hash":
      return node.entries;
    case "pair":
      return [node.key, node.value];
    case "splat":
    case "return":
    case "break":
    case "next":
      return present([node.value]);
    case "range":
      return present([node.from, node.to]);
    case "constant":
      return present([node.scope]);
    case "call":
      return node.receiver || node.blockArgument || node.block
        ? present([node.receiver, ...node.args, node.blockArgument, node.block])
        : node.args;
    case "block":
      return [...fallbacks(node.parameters), ...node.body];
    case "yield":
      return node.args;
    case "assignment":
      return [node.target, node.value];
    case "and":
    case "or":
      return [node.left, node.right];
    case "not":
    case "defined":
      return [node.operand];
    case "if":
      return [node.condition, ...node.then, ...node.otherwise].sort(byStart);
    case "case": {
      const whens = node.whens.flatMap((when) => [...when.patterns, ...when.body]);
      return present([node.subject, ...whens, ...node.otherwise]);
    }
    case "while":
      return [node.condition, ...node.body].sort(byStart);
    case "for":
      return [node.target, node.collection, ...node.body];
    case "begin": {
      const rescues = node.rescues.flatMap((rescue) => [...rescue.classes, rescue.target, ...rescue.body]);
      return present([...node.body, ...rescues, ...node.otherwise, ...node.ensure]);
    }
    case "def":
      return present([node.owner, ...fallbacks(node.parameters), ...node.body]);
    case "module":
      return present([node.name, node.superclass, ...node.body]);
    case "unsupported":
      return node.children;
    case "integer":
    case "float":
    case "nil":
    case "true":
    case "false":
    case "self":
    case "identifier":
    case "variable":
    case "broken":
      return [];
  }
}

/** Returns every node, each before its children, in source order. */
export function walk(body: Body): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    childrenOf(node).forEach(visit);
  };
  body.forEach(visit);
  return nodes;
}

/**
 * Returns the nodes that touch `offset`, from the outermost to the innermost. Where two siblings meet, the later one
 * wins, unless it has no width. In a heredoc's text they lead to its opener, although their spans end before that
 * text.
 */
export function nodesAt(body: Body, offset: number): Node[] {
  return pathIntoHeredoc(body, offset) ?? pathAt(body, offset);
}

function pathAt(nodes: Body, offset: number): Node[] {
  const touching = nodes.filter((candidate) => touches(candidate, offset));
  const node = touching.findLast(({ start, end }) => start < end) ?? touching[0];
  if (!node) return [];
  // The value of the shorthand `a:` has the span of its key.
  const isShorthand =
    node.kind === "pair" && node.key.start === node.value.start && node.value.kind !== "broken";
  return [node, ...pathAt(isShorthand ? [node.key] : childrenOf(node), offset)];
}

function pathIntoHeredoc(nodes: Body, offset: number): Node[] | undefined {
  for (const node of nodes) {
    if (node.start > offset) break;
    const children = childrenOf(node);
    const inner = pathIntoHeredoc(children, offset);
    if (inner) return [node, ...inner];
    if (node.kind === "string" && node.quote === "heredoc" && touches(node.content, offset)) {
      return [node, ...pathAt(children, offset)];
    }
  }
  return undefined;
}

function interpolated(parts: readonly StringPart[]): readonly Node[] {
  const isPlain = parts.length === 1 && parts[0] && "text" in parts[0];
  return isPlain ? NO_NODES : parts.flatMap((part) => ("body" in part ? part.body : []));
}

function fallbacks(parameters: readonly Parameter[]): Node[] {
  return present(parameters.map((parameter) => parameter.fallback));
}

function present(nodes: readonly (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

function byStart(a: Node, b: Node): number {
  return a.start - b.start;
}
