// Repairs blocks and brackets that do not pair up. Counting shows that one is wrong; indentation shows which.

import { lineBreakOf } from "../../../base/text/line-ends.js";
import { insert, replace, type Span } from "../../../base/text/span.js";
import { MAX_DEPTH, TooComplex } from "../cst.js";
import { indentationAt, lineEnd, lineStart, nextLineStart } from "../lines.js";
import { HOLE } from "../lower.js";
import { between, excerpt, offering, patch, type Repair } from "./repair.js";
import { endsValue, isLiteral, type Token } from "./token.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

const OWNERS: Readonly<Record<string, readonly string[]>> = {
  else: ["if", "unless", "case"],
  elsif: ["if"],
  when: ["case"],
  in: ["case"],
  rescue: ["begin", "def", "do", "class", "module"],
  ensure: ["begin", "def", "do", "class", "module"],
};

/** Repairs the first fault, if there is one. */
export function nestingRepair(text: string, tokens: readonly Token[]): Repair | undefined {
  return new Nesting(text, tokens).repair();
}

class Nesting {
  /** This has each opener's closer, and each closer's opener, as Ruby pairs them. */
  private readonly partners = new Map<Token, Token>();
  private readonly lines: Token[][] = [];
  private readonly lineNumbers = new Map<Token, number>();

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {
    for (const token of tokens) {
      if (token.text === "\n") continue;
      if (token.startsLine) this.lines.push([]);
      this.lines.at(-1)?.push(token);
      if (token.role) this.lineNumbers.set(token, this.lines.length - 1);
    }
  }

  repair(): Repair | undefined {
    const open: Token[] = [];
    const rescuing = new Set<Token>();
    for (const token of this.tokens) {
      if (token.role === "block" || token.role === "list") {
        if (open.push(token) > MAX_DEPTH) throw new TooComplex("depth", token.start);
        continue;
      }
      if (!token.role) continue;
      const fits = (opener: Token): boolean =>
        token.role === "closer"
          ? closerOf(opener) === token.text
          : (OWNERS[token.text]?.includes(opener.text) ?? false) ||
            (token.text === "else" && rescuing.has(opener));
      const top = open.at(-1);
      if (!top || !fits(top)) return this.mismatch(token, top, open.some(fits));
      if (token.text === "rescue") rescuing.add(top);
      if (token.role === "clause") continue;
      this.partners.set(top, token).set(token, top);
      open.pop();
    }
    const unclosed = open.at(-1);
    return unclosed && this.unclosed(unclosed, undefined);
  }

  private mismatch(token: Token, top: Token | undefined, fitsFurtherOut: boolean): Repair {
    if (top && (fitsFurtherOut || (top.kind === "sign" && token.kind === "keyword"))) {
      const isOwnLine = token.startsLine && token.indent > top.indent;
      if (!isOwnLine) return this.unclosed(top, token);
    }
    if (token.role === "clause") return this.strayClause(token);
    if (token.text === "end") return this.extraEnd(token);
    if (top?.kind === "sign") {
      const closer = closerOf(top);
      const message = `This “${token.text}” does not match the “${top.text}” before it. Close that with “${closer}”.`;
      return offering(`Use ${closer}`, patch("unclosed-bracket", token, message, replace(token, closer)));
    }
    if (top && token.text === "}" && token.startsLine && token.indent === top.indent) {
      const message = `${excerpt(this.text, this.head(top))} is closed by “end”, not by “}”.`;
      return offering("Use end", patch("missing-end", token, message, replace(token, "end")));
    }
    const message = `This “${token.text}” closes nothing. Remove it, or add the bracket that opens it.`;
    const { head, items } = this.linesAbove(token);
    const [first] = items[0] ?? [];
    const isList = items.some((line) => line.at(-1)?.text === "," || line[1]?.text === "=>");
    if (!head?.[0] || !first || !isList) {
      return offering(`Remove ${token.text}`, patch("invalid", token, message, replace(token, "")));
    }
    // The empty edit ties this to any problem on the line that has lost the opening bracket.
    return patch("invalid", token, message, insert(head[0].start, ""), replace(between(first, token), HOLE));
  }

  /** Returns the lines that are indented above `closer`, and the one that it lines up with. */
  private linesAbove(closer: Token): { head: Token[] | undefined; items: Token[][] } {
    const above = this.lines.slice(0, closer.startsLine ? this.lineNumbers.get(closer) : 0);
    const index = above.findLastIndex(([first]) => first && first.indent <= closer.indent);
    return { head: above[index], items: above.slice(index + 1) };
  }

  /** `last` has no closer before `limit`, perhaps because something inside it took that. */
  private unclosed(last: Token, limit: Token | undefined): Repair {
    const end = limit?.start ?? Infinity;
    const suspects = this.tokens.filter(
      (token) =>
        token.start > last.start &&
        token.start < end &&
        (token.role === "block" || token.role === "list") &&
        closerOf(token) === closerOf(last) &&
        (this.partners.get(token)?.indent ?? Infinity) < token.indent,
    );
    const opener =
      suspects.find((token) => !this.isClosedInLine(token) && !this.hasSuspectInside(token, suspects)) ??
      last;
    const chained = this.chainedIf(opener, this.partners.get(opener)?.start ?? end);
    const elseIf = chained && this.elseBefore(chained);
    if (chained && elseIf) {
      const span = between(elseIf, chained);
      const message = "“else if” opens a second “if”, which needs an “end” of its own. Write “elsif”.";
      return offering("Use elsif", patch("missing-end", span, message, replace(span, "elsif")));
    }
    return this.close(opener, this.lastInside(opener, opener === last ? limit : this.partners.get(opener)));
  }

  /** Tells whether the closer of `opener` is explained by a fault further in. */
  private hasSuspectInside(opener: Token, suspects: readonly Token[]): boolean {
    const next = suspects[suspects.indexOf(opener) + 1];
    return next !== undefined && next.start < (this.partners.get(opener)?.start ?? 0);
  }

  /** A closer at the end of a line says nothing by its indentation. */
  private isClosedInLine(opener: Token): boolean {
    return opener.kind === "keyword" && this.partners.get(opener)?.startsLine === false;
  }

  private chainedIf(last: Token, end: number): Token | undefined {
    if (last.text !== "if" && last.text !== "unless") return undefined;
    return this.tokens.find(
      (token) =>
        token.start >= last.start &&
        token.start < end &&
        token.indent === last.indent &&
        this.elseBefore(token),
    );
  }

  private elseBefore(token: Token): Token | undefined {
    const [first, second] = token.text === "if" ? this.lineOf(token) : [];
    return second === token && first?.text === "else" ? first : undefined;
  }

  /** Returns the last token that belongs to an unclosed opener, going by indentation. */
  private lastInside(opener: Token, limit: Token | undefined): Token {
    const first = this.lineNumbers.get(opener) ?? 0;
    const head = this.lines[first]?.[0];
    // Where nothing is indented, a block lasts until the next of its kind.
    const isFlat = opener.role === "block" && opener.indent === 0 && this.lines[first + 1]?.[0]?.indent === 0;
    let [last, depth] = [opener, 0];
    for (const token of this.tokens.slice(this.tokens.indexOf(opener) + 1)) {
      if (token === limit) break;
      if (token.kind === "break") continue;
      if (depth === 0 && token.startsLine && token.indent <= opener.indent) {
        const continues =
          token.role === "clause" ||
          (opener.role === "list" && token.kind !== "word" && token.kind !== "keyword");
        if (isFlat ? token.text === head?.text : !continues) break;
      }
      const startsStatement =
        token.startsLine && endsValue(last) && (token.kind === "word" || token.kind === "keyword");
      if (depth === 0 && opener.role === "list" && (startsStatement || token.text === "do")) break;
      if (token.role === "block" || token.role === "list") depth++;
      if (token.role === "closer") depth--;
      last = token;
    }
    return last;
  }

  private close(opener: Token, last: Token): Repair {
    const { text } = this;
    const closer = closerOf(opener);
    const ownLine = lineBreakOf(text) + indentationAt(text, opener.start) + closer;
    const afterHeredocs =
      this.tokens.findLast((token) => token.heredoc && token.start <= last.start)?.heredoc?.end ?? 0;
    const afterLine = lineEnd(text, Math.max(last.end, lineStart(text, Math.max(0, afterHeredocs - 1))));
    if (closer === "end") {
      const head = this.head(opener);
      const message = `${excerpt(text, head)} is never closed. Add “end” after its last line.`;
      return offering("Add the missing end", patch("missing-end", head, message, insert(afterLine, ownLine)));
    }
    const isSpread =
      opener.role === "block"
        ? last.start > lineEnd(text, opener.end)
        : this.lineOf(opener).at(-1) === opener && last !== opener;
    const padding = text[opener.end] === " " && last !== opener ? " " : "";
    const edit = isSpread ? insert(afterLine, ownLine) : insert(last.end, padding + closer);
    const message = `The “${opener.text}” in ${excerpt(text, this.head(opener))} is never closed. Add “${closer}”.`;
    return offering(`Add the missing ${closer}`, patch("unclosed-bracket", opener, message, edit));
  }

  /** `last` closes nothing, perhaps because an earlier `end` took its opener. */
  private extraEnd(last: Token): Repair {
    const isOutOfLine = (token: Token): boolean =>
      token.text === "end" &&
      token.startsLine &&
      (this.partners.get(token)?.indent ?? Infinity) < token.indent;
    const opener = this.previousStatementStart(last);
    const end =
      this.tokens.find((token) => token.start > opener && token.start < last.start && isOutOfLine(token)) ??
      last;
    const forgetful = this.missingDo(end);
    if (forgetful) return forgetful;

    const { text } = this;
    const isAlone =
      this.lineOf(end).length === 1 && text.slice(end.end, lineEnd(text, end.end)).trim() === "";
    const removal = isAlone ? { start: lineStart(text, end.start), end: nextLineStart(text, end.end) } : end;
    const message = "This “end” has no block to close. Remove it, or add the “do” that it belongs to.";
    return offering("Remove the extra end", patch("extra-end", end, message, replace(end, "")), [
      replace(removal, ""),
    ]);
  }

  /** Returns where the lines begin that are indented under the line which `end` lines up with. */
  private previousStatementStart(end: Token): number {
    const above = this.lines.slice(0, this.lineNumbers.get(end));
    return (
      above.findLast(([first]) => first && first.indent <= end.indent && !first.role?.startsWith("cl"))?.[0]
        ?.start ?? 0
    );
  }

  /** Repairs the line that `end` lines up with, if that looks like the head of a block. */
  private missingDo(end: Token): Repair | undefined {
    const { head: line = [], items } = this.linesAbove(end);
    const [first, last] = [line[0], line.at(-1)];
    if (!first || !last || first.kind !== "word" || first.indent !== end.indent) return undefined;
    if (line.some((token) => token.role === "block" && this.partners.get(token)?.startsLine))
      return undefined;
    const pipe = last.text === "|" ? line.find((token) => token.text === "|") : undefined;
    const isHead = pipe ?? (items.length > 0 || /^(abstract_)?target$/.test(first.text));
    if (!isHead) return undefined;

    const head = pipe ? line.slice(0, line.indexOf(pipe)) : line;
    const [before, final = first] = [head.at(-2), head.at(-1)];
    const isTypo =
      final.kind === "word" &&
      before &&
      before.end < final.start &&
      (isLiteral(before) || /^(d|od|Do|DO)$/.test(final.text));
    const edit = isTypo ? replace(final, "do") : insert(final.end, " do");
    const span = between(first, isTypo ? before : final);
    const message = `${excerpt(this.text, span)} needs “do” to open its block.`;
    const repair = patch("extra-end", span, message, edit);
    return endsValue(final) ? offering("Add do", repair) : repair;
  }

  private strayClause(token: Token): Repair {
    const owner = OWNERS[token.text]?.[0] ?? "if";
    const message = `This “${token.text}” belongs to no “${owner}”. Look above it for a missing “${owner}” or an “end” too many.`;
    const line = between(token, this.lineOf(token).at(-1) ?? token);
    // If an `end` below lines up with it, that `end` needs an opener too.
    const next = this.lines
      .slice((this.lineNumbers.get(token) ?? 0) + 1)
      .find(([first]) => first && first.indent <= token.indent)?.[0];
    const hasEnd = token.startsLine && next?.indent === token.indent && next.role?.startsWith("cl");
    return patch("invalid", token, message, replace(line, hasEnd ? `${owner} ${HOLE}` : HOLE));
  }

  private head(opener: Token): Span {
    const line = this.lineOf(opener);
    const last = opener.kind === "keyword" && opener.text !== "do" ? line.at(-1) : opener;
    return between(line[0] ?? opener, last ?? opener);
  }

  private lineOf(token: Token): readonly Token[] {
    return this.lines[this.lineNumbers.get(token) ?? -1] ?? [];
  }
}

function closerOf(opener: Token): string {
  return CLOSERS[opener.text] ?? "end";
}
