// Lowers strings and similar literals, with Ruby's exact rules for what they contain.

import type { Span } from "../../base/text/span.js";
import { type CstNode, operands } from "./cst.js";
import { type Decoder, doubleQuoted, doubleQuotedWord, singleQuoted, verbatim } from "./escapes.js";
import { lineStart, matchAt, nextLineStart, textOf } from "./lines.js";
import type { ArrayNode, Body, Node, NumberNode, StringNode, StringPart } from "./tree.js";

export interface LiteralContext {
  readonly text: string;
  /** This has the body of each heredoc, by the offset of its opener. */
  readonly heredocs: ReadonlyMap<number, CstNode>;
  body(node: CstNode): Body;
}

const TAB_WIDTH = 8;
const IN_SINGLE_QUOTES = singleQuoted("'");

export function lowerString(node: CstNode, context: LiteralContext): StringNode {
  const content = contentOf(node);
  const first = context.text[node.start];
  const quote = first === "'" || first === '"' ? first : "percent";
  const parts = partsOf(node, content, decoderOf(node, content, context.text), context);
  return { kind: "string", start: node.start, end: node.end, quote, content, parts };
}

/** Lowers a quoted symbol, a regular expression or a shell command. */
export function lowerDelimited(node: CstNode, context: LiteralContext): Node {
  const { start, end } = node;
  const content = contentOf(node);
  if (node.type === "regex") {
    const flags = context.text.slice(content.end + 1, end);
    return { kind: "regexp", start, end, parts: partsOf(node, content, verbatim, context), flags };
  }
  const parts = partsOf(node, content, decoderOf(node, content, context.text), context);
  return { kind: node.type === "subshell" ? "shell" : "symbol", start, end, parts };
}

/** Lowers `%w[…]`, `%i[…]` and their interpolating forms. */
export function lowerWords(node: CstNode, context: LiteralContext): ArrayNode {
  const { text } = context;
  const delimiters = text.charAt(node.start + 2) + text.charAt(node.end - 1);
  const interpolates = /[WI]/.test(text.charAt(node.start + 1));
  const decode = interpolates ? doubleQuotedWord : singleQuoted(`${delimiters} \t\n`);
  const items = wordsOf(node, text).map((word): Node => {
    const { start, end } = word;
    const parts = partsOf(word, word, decode, context);
    if (node.type === "symbol_array") return { kind: "symbol", start, end, parts };
    return { kind: "string", start, end, quote: "bare", content: { start, end }, parts };
  });
  return { kind: "array", start: node.start, end: node.end, bracketed: true, items };
}

/** Lowers a character literal such as `?a`. */
export function lowerCharacter({ start, end }: Span, text: string): StringNode {
  const content = { start: start + 1, end };
  const parts = [{ ...content, text: doubleQuoted(textOf(text, content)) }];
  return { kind: "string", start, end, quote: "bare", content, parts };
}

export function lowerHeredoc({ start, end }: Span, context: LiteralContext): Node {
  const { text } = context;
  const body = context.heredocs.get(start);
  if (!body) return { kind: "broken", start, end };

  // The grammar starts a body at the line break before it.
  const first = nextLineStart(text, body.start);
  const content = { start: first, end: Math.max(first, lineStart(text, body.end)) };
  const quote = text[end - 1];
  let parts = partsOf(body, content, verbatim, context);
  if (text[start + 2] === "~") parts = dedent(parts, quote !== "'");
  if (quote !== "'")
    parts = parts.map((part) => ("text" in part ? { ...part, text: doubleQuoted(part.text) } : part));
  if (quote === "`") return { kind: "shell", start, end, parts };
  return { kind: "string", start, end, quote: "heredoc", content, parts };
}

export function lowerNumber({ type, start, end }: CstNode, text: string): NumberNode {
  const digits = text.slice(start, end).replaceAll("_", "");
  if (type === "float") return { kind: "float", start, end, value: Number(digits) };
  return { kind: "integer", start, end, value: Number(digits.replace(/^0(?=\d)/, "0o").replace(/^0d/i, "")) };
}

function contentOf({ children, start, end }: CstNode): Span {
  return { start: children[0]?.end ?? start + 1, end: children.at(-1)?.start ?? end - 1 };
}

function decoderOf(node: CstNode, content: Span, text: string): Decoder {
  if (text[node.start] === "'") return IN_SINGLE_QUOTES;
  const opener = text.slice(node.start, content.start);
  if (!/^(:'|%[qs])/.test(opener)) return doubleQuoted;
  return singleQuoted(opener.slice(-1) + text.charAt(content.end));
}

function partsOf(node: CstNode, content: Span, decode: Decoder, context: LiteralContext): StringPart[] {
  const parts: StringPart[] = [];
  let start = content.start;
  const addText = (end: number): void => {
    if (end > start) parts.push({ start, end, text: decode(context.text.slice(start, end)) });
  };
  for (const child of node.children) {
    if (child.type !== "interpolation") continue;
    addText(child.start);
    parts.push({ start: child.start, end: child.end, body: context.body(child) });
    start = child.end;
  }
  addText(content.end);
  return parts;
}

/** The grammar joins some words and splits others, so they are told apart here. */
function wordsOf(node: CstNode, text: string): CstNode[] {
  const pending = operands(node)
    .flatMap(({ children }) => children.filter(({ type }) => type === "interpolation"))
    .reverse();
  const words: CstNode[] = [];
  const last = node.end - 1;
  for (let offset = node.start + 3; offset < last; offset++) {
    const start = offset;
    const children: CstNode[] = [];
    while (offset < last && !/[ \t-\r]/.test(text.charAt(offset))) {
      const interpolation = pending.at(-1)?.start === offset ? pending.pop() : undefined;
      if (interpolation) children.push(interpolation);
      offset = interpolation?.end ?? offset + (matchAt(/\\\r?[^]/y, text, offset)?.[0].length ?? 1);
    }
    if (offset > start) words.push({ ...node, start, end: Math.min(offset, last), children });
  }
  return words;
}

/** Removes the indentation of the least indented line that is not blank, before escapes are resolved. */
function dedent(parts: readonly StringPart[], hasEscapes: boolean): StringPart[] {
  // An escape is matched only to be skipped, so that a continued line keeps its blanks.
  const lineStarts = hasEscapes ? /\\[^]|\n([ \t]*)/g : /\n([ \t]*)/g;
  const texts = parts.map((part, index) => ("text" in part ? (index === 0 ? "\n" : "") + part.text : ""));

  let width = parts[0] && "body" in parts[0] ? 0 : Infinity;
  for (const [index, text] of texts.entries()) {
    for (const { 0: match, 1: blanks, index: at } of text.matchAll(lineStarts)) {
      const next = text[at + match.length];
      if (blanks === undefined || next === "\n" || (!next && index === texts.length - 1)) continue;
      width = Math.min(width, [...blanks].reduce(advance, 0));
    }
  }
  if (width === Infinity) width = 0;

  return parts.map((part, index) => {
    if (!("text" in part)) return part;
    const text = (texts[index] ?? "").replace(lineStarts, (match, blanks?: string) =>
      blanks === undefined ? match : `\n${withoutColumns(blanks, width)}`,
    );
    return { ...part, text: index === 0 ? text.slice(1) : text };
  });
}

function withoutColumns(blanks: string, width: number): string {
  let column = 0;
  for (let index = 0; index < blanks.length; index++) {
    column = advance(column, blanks.charAt(index));
    if (column > width) return blanks.slice(index);
  }
  return "";
}

function advance(column: number, blank: string): number {
  return blank === "\t" ? column + TAB_WIDTH - (column % TAB_WIDTH) : column + 1;
}
