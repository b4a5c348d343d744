// Finds where strings and heredocs end, and where their authors meant them to.

import { lineBreakOf } from "../../../base/text/line-ends.js";
import { insert, replace, type Span } from "../../../base/text/span.js";
import { indentationAt, lineEnd, matchAt, nextLineStart, textOf } from "../lines.js";
import { CURLY_QUOTE } from "../validate.js";
import { STRAIGHTEN, straighten, straightened } from "./quotes.js";
import { excerpt, offering, patch, type Repair } from "./repair.js";
import type { Token } from "./token.js";

export interface Findings {
  /** This is the code inside each `#{…}`. */
  readonly interpolations: Span[];
  readonly repairs: Repair[];
}

interface Delimiters {
  readonly open?: string;
  readonly close?: string;
  readonly interpolates: boolean;
}

const OPENER = /:?['"]|[`/]|%[qQwWiIrsx]?[^\w\s=]/y;
const PARTNERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** Matches what follows a string that really spans lines. Anything else shows that its end opens another string. */
const AFTER_STRING =
  /[ \t]*(?:$|[,)\]};+\\]|#(?!\{)|=>|%\s|\.\w+(?![\w'"/.])|\.\w+\.\w+[\s(]|(?:if|unless|do)\s)/my;
const NESTED_STRING = /"(?:\\.|#\{[^}\n]*\}|[^"\\\n])*?"|'(?:\\.|[^'\\\n])*'/y;
const PROSE = /(?!(?:if|unless|def|while)\b)[A-Za-z][\w:,]* [a-zA-Z]+,? [a-zA-Z][^=|\n]*$/my;
const BAD_ESCAPE = /\\(?:x(?![\da-f])|u(?![\da-f]{4}|\{[\da-f ]+\}))/iy;

/** Returns the end of the string, quoted symbol or regular expression at `start`, if there is one. */
export function scanString(text: string, start: number, found: Findings): number | undefined {
  if (CURLY_QUOTE.test(text.charAt(start))) return scanCurlyString(text, start, found);
  const opener = matchAt(OPENER, text, start)?.[0];
  if (!opener) return undefined;
  const open = opener.slice(-1);
  const close = PARTNERS[open] ?? open;
  const delimiters = { open, close, interpolates: !/^(:?'|%[qwis])/.test(opener) };
  const content = start + opener.length;

  const inner: Findings = { interpolations: [], repairs: [] };
  const last = scanContent(text, { start: content, end: text.length }, delimiters, inner);
  const end =
    last + 1 + (/^(\/|%r)/.test(opener) ? (matchAt(/[a-z]*/y, text, last + 1)?.[0].length ?? 0) : 0);
  const isClosed =
    last < text.length && (!text.slice(start, last).includes("\n") || matchAt(AFTER_STRING, text, end));
  if (isClosed && open === "'" && matchAt(/(?<=\w')(?:s|t|re|ve|ll|d|m)\b[^'\n]*'/y, text, end)) {
    return escapeApostrophe(text, last, found);
  }
  if (isClosed) {
    found.interpolations.push(...inner.interpolations.slice(0, 1000));
    found.repairs.push(...inner.repairs.slice(0, 1000));
    return end;
  }
  const repair = open === close ? closeQuote(text, start, content) : closeList(text, start, content, close);
  found.repairs.push(repair);
  return Math.max(content, repair.edits[0]?.end ?? content);
}

/** Returns the lines of a heredoc that start at `start`, with the closing one. */
export function scanHeredoc(text: string, opener: Token, start: number, found: Findings): Span {
  const [, mode, quote = "", name = "", closingQuote] =
    /^<<([-~]?)(['"`]?)(.*?)(\2)?$/.exec(textOf(text, opener)) ?? [];
  const unclosed = (message: string, ...edits: Repair["edits"]): Repair =>
    patch("unclosed-string", opener, message, ...edits);
  if (quote && !closingQuote) {
    const message = `The name in ${excerpt(text, opener)} has no closing ${quote}.`;
    found.repairs.push(
      offering(`Add ${quote}`, unclosed(message, insert(opener.end, name ? quote : `END${quote}`))),
    );
  }

  const word = name.replace(/\W/g, "\\$&");
  const closer = matchAt(new RegExp(`^${mode ? "[ \\t]*" : ""}${word}\\r?(?![^\\n])`, "gm"), text, start);
  if (closer && name) {
    scanContent(text, { start, end: closer.index }, { interpolates: quote !== "'" }, found);
    return { start, end: nextLineStart(text, closer.index) };
  }

  const near = name
    ? matchAt(new RegExp(`^[ \\t]*${word}(?:[ \\t]*|[ \\t]+#.*)$`, "gm"), text, start)
    : undefined;
  if (near) {
    const line = { start: near.index, end: near.index + near[0].length };
    const wanted = (mode ? indentationAt(text, line.start) : "") + name;
    const message = near[0].endsWith(name)
      ? `${name} must start its line to close ${excerpt(text, opener)}. Remove the indentation, or open with “<<-${name}”.`
      : `Nothing may follow ${name} on the line that closes ${excerpt(text, opener)}, not even a space.`;
    found.repairs.push(
      offering(
        `Put ${name} alone on its line`,
        patch("unclosed-string", line, message, replace(line, wanted)),
      ),
    );
    return { start, end: nextLineStart(text, line.start) };
  }

  const end = endOfIndentedLines(text, opener.end, opener.indent);
  const closingLine = lineBreakOf(text) + (mode ? indentationAt(text, opener.start) : "") + name;
  const message = `The text that ${excerpt(text, opener)} starts is never closed. Add a line with only ${name} after it.`;
  if (name) found.repairs.push(offering(`Add ${name}`, unclosed(message, insert(end, closingLine))));
  return { start, end: Math.max(start, nextLineStart(text, end)) };
}

/** Returns the offset of the closing delimiter, or the end of `range`. */
function scanContent(
  text: string,
  range: Span,
  { open, close, interpolates }: Delimiters,
  found: Findings,
): number {
  let depth = 0;
  for (let offset = range.start; offset < range.end; offset++) {
    const character = text[offset];
    if (character === "\\") {
      if (interpolates && matchAt(BAD_ESCAPE, text, offset) && /[ux]/.test(text.charAt(offset + 1))) {
        const escape = { start: offset, end: offset + 2 };
        const message = `${excerpt(text, escape)} must be followed by hexadecimal digits. For a plain backslash, write two.`;
        found.repairs.push(
          offering("Double the backslash", patch("invalid", escape, message, insert(offset, "\\"))),
        );
      }
      offset++;
    } else if (character === close) {
      if (depth-- === 0) return offset;
    } else if (character === open) {
      depth++;
    } else if (interpolates && character === "#" && text[offset + 1] === "{") {
      offset = scanInterpolation(text, offset, close, found) - 1;
    }
  }
  return range.end;
}

/** Returns the offset after `#{…}`. */
function scanInterpolation(text: string, start: number, quote: string | undefined, found: Findings): number {
  let [offset, depth] = [start + 2, 0];
  for (; offset < text.length; offset++) {
    const character = text.charAt(offset);
    const nested = /['"]/.test(character) ? matchAt(NESTED_STRING, text, offset) : undefined;
    if (nested) offset += nested[0].length - 1;
    else if (character === quote && quote === '"') break;
    else if (character === "{") depth++;
    else if (character === "}" && depth-- === 0) {
      found.interpolations.push({ start: start + 2, end: offset });
      return offset + 1;
    } else if (character === "\n" && !goesOn(text, offset)) break;
  }
  const end = Math.min(offset, lineEnd(text, start));
  const message = "This “#{” is never closed. Add “}” after the code.";
  found.repairs.push(
    offering("Add }", patch("unclosed-bracket", { start, end: start + 2 }, message, insert(end, "}"))),
  );
  return end;
}

/** Tells whether the code in an interpolation continues after the line break at `offset`. */
function goesOn(text: string, offset: number): boolean {
  return matchAt(/\s*(?:[})\].]|end\b)|(?<=[,([{|+]\r?)[^}]{0,1000}\}/y, text, offset) !== undefined;
}

function scanCurlyString(text: string, start: number, found: Findings): number {
  const quote = straighten(text.charAt(start));
  const rest = straighten(text.slice(start, lineEnd(text, start)));
  // A curly apostrophe between letters is text.
  const close = matchAt(new RegExp(`${quote}(?!\\w)`, "g"), rest, 1)?.index;
  const quotes = close === undefined ? [start] : [start, start + close];
  const span = { start, end: start + (close === undefined ? rest.length : close + 1) };
  found.repairs.push(curlyRepair(text, span, quotes));
  return span.end;
}

function curlyRepair(text: string, span: Span, quotes: readonly number[]): Repair {
  const message = "Ruby does not take curly quotes for quotes. Use ' or \" around this text.";
  return offering(
    STRAIGHTEN,
    patch("curly-quotes", span, message, ...quotes.map((at) => straightened(text, at))),
  );
}

function escapeApostrophe(text: string, offset: number, found: Findings): number {
  const message = "This apostrophe ends the string early. Write it as \\', or put the text in double quotes.";
  const span = { start: offset, end: offset + 1 };
  found.repairs.push(
    offering("Escape the apostrophe", patch("unclosed-string", span, message, insert(offset, "\\"))),
  );
  return text.indexOf("'", offset + 1) + 1;
}

/** Closes a string on its own line, before the `do`, comma or brackets that plainly are code. */
function closeQuote(text: string, start: number, content: number): Repair {
  const quote = text.charAt(content - 1);
  const line = text.slice(content, lineEnd(text, content));
  const code =
    line.slice(-200).match(/ +do(?: *\|[\w, ]*\|)? *$|(?<!\{.*) *\},? *$|(?<![([].*)[)\]]+,? *$|,$/)?.[0] ??
    "";
  const value = line.slice(0, line.length - code.length);
  const end = content + value.length;
  const span = { start, end };

  const wrong =
    /['"\u201c\u201d\u2018\u2019\u201b]$/.test(value) && /['"]/.test(quote)
      ? { start: end - 1, end }
      : undefined;
  if (wrong && straighten(value.slice(-1)) === quote && !value.endsWith(quote))
    return curlyRepair(text, span, [wrong.start]);
  if (wrong && value.split(value.slice(-1)).length === 2 && !value.endsWith(quote)) {
    const message = `This string opens with ${quote} but closes with ${value.slice(-1)}. Use the same quote at both ends.`;
    return offering(`Close with ${quote}`, patch("unclosed-string", span, message, replace(wrong, quote)));
  }

  const isEscaped = (value.length - value.replace(/(?<!\\)\\+$/, "").length) % 2 === 1;
  const closing = insert(end, isEscaped ? `\\${quote}` : quote);
  // A quote that touches a word closes a string: the missing one is further left.
  if (matchAt(/(?<=[\w.])/y, text, start) && /['"]/.test(quote)) {
    const message = `A ${quote} is missing on this line: its quotes do not pair up.`;
    return patch("unclosed-string", { start, end: content }, message, closing);
  }
  const repair = patch(
    "unclosed-string",
    span,
    `The string ${excerpt(text, span)} has no closing ${quote}.`,
    closing,
  );
  const isPlain = value.trim() !== "" && !/['"#\\]/.test(value.replace(/#\{[^}]*\}/g, ""));
  return isPlain
    ? offering(`Add the closing ${quote}`, repair, [insert(content + value.trimEnd().length, quote)])
    : repair;
}

/** Closes `%w[` and similar lists, which often span lines. */
function closeList(text: string, start: number, content: number, close: string): Repair {
  const opener = { start, end: content };
  const end = endOfIndentedLines(text, content, indentationAt(text, start).length);
  const message = `This ${excerpt(text, opener)} is never closed. Add “${close}”.`;
  return offering(`Add ${close}`, patch("unclosed-bracket", opener, message, insert(end, close)));
}

/**
 * Returns the end of the line of `offset`, or of the last one below it that is prose or indented by more than
 * `indent`.
 */
function endOfIndentedLines(text: string, offset: number, indent: number): number {
  let end = lineEnd(text, offset);
  for (;;) {
    const next = matchAt(/\s*\n([ \t]*)\S/y, text, end);
    if (!next) return end;
    const isInside = (next[1] ?? "").length > indent || matchAt(PROSE, text, end + next[0].length - 1);
    if (!isInside) return end;
    end = lineEnd(text, end + next[0].length);
  }
}
