// The grammar is made for highlighting, and accepts much that Ruby does not.

import { type CstNode, field, operands } from "./cst.js";
import { indentationAt, lineEnd, lineStart, matchAt, textOf } from "./lines.js";
import { isOption } from "./lower.js";
import type { SyntaxProblem } from "./tree.js";

export const CURLY_QUOTE = /[\u201c\u201d\u2018\u2019\u201b]/;
/** Ruby reads these as letters. They come with text copied from a web page. */
export const INVISIBLE = /[\u00a0\u2000-\u200b\u2028\u2029\u202f\u2060\u3000\ufeff]/;

const NOT_IN_NAMES = new RegExp(`${CURLY_QUOTE.source}|${INVISIBLE.source}`);

/** The grammar takes a keyword for a name wherever the keyword makes no sense. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `alias and begin break case class def do else elsif end ensure for if in module next not or redo rescue
   retry return then undef unless until when while yield`.split(/\s+/),
);

const NAMING_ROLES = new Set(["name", "alias"]);
const LITERALS = new Set(["string", "chained_string", "simple_symbol", "integer", "float", "array", "hash"]);

/** Tells whether Ruby would refuse the tree, or fail on it because of a syntax mistake. */
export function isRefused(node: CstNode, text: string): boolean {
  for (const child of node.children) {
    if (child.named && (isWrong(child, node, text) || isRefused(child, text))) return true;
  }
  return false;
}

/** Tells whether the dot at `offset` ends a half-typed `s.`, which Ruby would join to the statement below. */
export function isDanglingDot(text: string, offset: number): boolean {
  const gap = matchAt(/[ \t]*(?:#.*)?\r?\n(?:[ \t]*(?:#.*)?\r?\n){0,200}[ \t]*/y, text, offset + 1);
  if (!gap) return false;
  const next = offset + 1 + gap[0].length;
  const [indent, nextIndent] = [indentationAt(text, offset).length, indentationAt(text, next).length];
  if (nextIndent > indent) return false;
  const below = text.slice(next, lineEnd(text, next));
  if (/^end\b/.test(below)) return true;

  const start = lineStart(text, offset);
  const continuesChain = /\.\s*$/.test(text.slice(lineStart(text, Math.max(0, start - 1)), start));
  if (continuesChain || /^\w+[?!]?\.\s*$/.test(below)) return false;
  return /^\s*\w+(\.\w+)?$/.test(text.slice(start, offset)) || /^\w+\.[\w.]+ +(=[^=~]|['"])/.test(below);
}

/** Finds what Ruby forbids inside a method. The tree needs no repair for these. */
export function misplacedDefinitions(root: CstNode, text: string, isInMethod = false): SyntaxProblem[] {
  const problems: SyntaxProblem[] = [];

  function visit(node: CstNode, inMethod: boolean): void {
    const problem = inMethod && misplaced(node, text);
    if (problem) problems.push(problem);
    const inside = node.type === "method" || node.type === "singleton_method" || inMethod;
    for (const child of node.children)
      if (child.named) visit(child, inside && node.type !== "singleton_class");
  }

  if (text.includes("def")) visit(root, isInMethod);
  return problems;
}

function misplaced(node: CstNode, text: string): SyntaxProblem | undefined {
  const { type } = node;
  const name = type === "class" || type === "module" ? field(node, "name") : undefined;
  if (name) {
    const message = `Ruby does not allow a ${type} inside “def”. Move ${textOf(text, name)} out of the method.`;
    return { kind: "invalid", start: node.start, end: name.end, message };
  }
  const target = type.endsWith("assignment") ? field(node, "left") : undefined;
  if (target?.type !== "constant") return undefined;
  const constant = textOf(text, target);
  const message =
    `${constant} starts with a capital, so it is a constant, and Ruby does not allow setting one inside “def”. ` +
    `Call it ${constant.toLowerCase()}, or set it outside the method.`;
  return { kind: "invalid", start: target.start, end: target.end, message };
}

function isWrong(node: CstNode, parent: CstNode, text: string): boolean {
  switch (node.type) {
    case "identifier":
    case "constant":
    case "simple_symbol": {
      const name = textOf(text, node);
      return NOT_IN_NAMES.test(name) || (KEYWORDS.has(name) && !mayBeKeyword(node, parent));
    }
    case "integer":
      return /^0[\d_]*[89]/.test(textOf(text, node));
    case "argument_list":
    case "array":
      return isWrongList(node, text);
    case "hash":
    case "chained_string":
      return hasEarlyBreak(node, text);
    case "call":
      return hasDanglingDot(node, text) || hasBracesForDo(node);
    case "regex":
      return isMisreadAsRegexp(node, text);
    case "heredoc_end":
      return (
        node.start === node.end || lineEnd(text, node.end) > node.end || /\s/.test(text.charAt(node.end - 1))
      );
    case "else":
      return (
        /^(body_statement|begin)$/.test(parent.type) && !parent.children.some(({ type }) => type === "rescue")
      );
    case "match_pattern":
      return isStrayOption(node);
    case "nil":
    case "true":
    case "false":
    case "self":
      return node.field === "left" && parent.type.endsWith("assignment");
    default:
      return false;
  }
}

function mayBeKeyword(node: CstNode, parent: CstNode): boolean {
  if (node.field === "method") return field(parent, "receiver") !== undefined;
  return NAMING_ROLES.has(node.field ?? "") || parent.type === "undef";
}

function isWrongList(list: CstNode, text: string): boolean {
  if (hasEarlyBreak(list, text)) return true;
  if (list.children.length === 1) return false;
  const items = operands(list).filter((item) => item.type !== "block_argument");
  const firstOption = items.findIndex(isOption);
  if (firstOption >= 0 && items.findLastIndex((item) => !isOption(item)) > firstOption) return true;
  return (items.length > 1 || list.type === "array") && items.some((item) => isCommand(item, text));
}

/** Inside brackets the grammar ignores a line break before a comma, or between two strings. */
function hasEarlyBreak({ type, children }: CstNode, text: string): boolean {
  return children.some((child, index) => {
    const before = children[index - 1];
    if (!before || before.end === child.start || (type !== "chained_string" && child.type !== ","))
      return false;
    return /(?<!\\\r?)\n/.test(text.slice(before.end, child.start));
  });
}

/** Detects a comment in the style of C, or an address without quotes. */
function isMisreadAsRegexp(node: CstNode, text: string): boolean {
  const flags = text.slice((node.children.at(-1)?.start ?? node.end) + 1, node.end);
  return (
    text.startsWith("/*", node.start) || text.startsWith("//", node.start - 1) || /[^imxounes]/.test(flags)
  );
}

/** Detects a call with arguments but no parentheses, unless it could be arithmetic on a variable. */
function isCommand(node: CstNode, text: string): boolean {
  const list = node.type === "call" ? field(node, "arguments") : undefined;
  return list !== undefined && list.children[0]?.type !== "(" && !/[-+*&[%/<?]/.test(text.charAt(list.start));
}

function hasDanglingDot(call: CstNode, text: string): boolean {
  const dot = field(call, "operator");
  return dot !== undefined && /[\s#]/.test(text.charAt(dot.end)) && isDanglingDot(text, dot.end - 1);
}

/** Detects `target 'App' { … }`. */
function hasBracesForDo(call: CstNode): boolean {
  const list = field(call, "block")?.type === "block" ? field(call, "arguments") : undefined;
  const last = list?.children.at(-1);
  return last !== undefined && LITERALS.has((last.type === "pair" ? field(last, "value") : last)?.type ?? "");
}

/** `:git => 'url'` outside any call or braces is a pattern match to Ruby, and one that fails. */
function isStrayOption(match: CstNode): boolean {
  const value = field(match, "value");
  const key = value?.type === "assignment" ? field(value, "right") : value;
  const isKey = key?.type === "simple_symbol" || key?.type === "string";
  return (
    isKey &&
    !/^(identifier|constant|regex|as_pattern|alternative_pattern)$/.test(field(match, "pattern")?.type ?? "")
  );
}
