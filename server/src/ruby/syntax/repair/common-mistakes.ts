// These are the mistakes that people make within one statement. Each repair is a guess, kept only if it makes the
// statement valid.

import { insert, replace, type Span } from "../../../base/text/span.js";
import { matchAt, textOf } from "../lines.js";
import { HOLE } from "../lower.js";
import { between, excerpt, offering, patch, type Repair } from "./repair.js";
import type { Statement } from "./statements.js";
import { endsValue, isDot, isLiteral, startsValue, type Token } from "./token.js";

/** A place is a token in its surroundings. Line breaks do not count as neighbors. */
interface Place {
  readonly text: string;
  readonly before: Token | undefined;
  readonly token: Token;
  readonly next: Token | undefined;
  readonly second: Token | undefined;
  readonly list: Readonly<List>;
}

/** A list is the arguments, array or hash that a token is in. */
interface List {
  readonly bracket: string;
  /** This is the first token of the current item. */
  item?: Token;
  itemIsPair: boolean;
  hasItems: boolean;
  hasPairs: boolean;
}

const REQUIREMENT = /(~>|[<>]=?|==?|[~^])? *(?:(\d\w*(?:\.\w+)*(?:-[\w.]+)?)|(['"])(\d[\w.-]*)\3)/y;

export function mistakesIn(text: string, all: readonly Token[]): Repair[] {
  const tokens = all.filter((token) => token.kind !== "break" || token.start === token.end);
  const mistakes: Repair[] = [];
  const outer: List[] = [];
  let list = newList("");
  let fixed = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.role === "closer") list = outer.pop() ?? list;
    else if (token.text !== ",") list.item ??= token;
    if (token.kind === "label" || token.text === "=>") list.itemIsPair = true;

    const place = {
      text,
      before: tokens[index - 1],
      token,
      next: tokens[index + 1],
      second: tokens[index + 2],
      list,
    };
    const mistake =
      token.start < fixed
        ? undefined
        : (unquotedVersion(place) ?? wrongArrow(place) ?? strayComma(place) ?? gap(place));
    const separator = mistake || token.end < fixed ? undefined : missingSeparator(place);
    const wroteArrow = (mistake ?? separator)?.edits.some((edit) => /=>|:$/.test(edit.text));
    if (wroteArrow) list.itemIsPair = true;
    const endsItem = separator ? !wroteArrow : isItemEnd(place.next);
    const lone = endsItem && token.role !== "list" && token.text !== "," ? loneItem(place) : undefined;
    for (const found of [mistake, lone, separator]) if (found) mistakes.push(found);
    fixed = Math.max(fixed, mistake?.edits.at(-1)?.end ?? 0);

    if (token.text === "," || (separator && !wroteArrow)) {
      list = { ...newList(list.bracket), hasItems: true, hasPairs: list.hasPairs || list.itemIsPair };
    } else if (token.role === "list" || token.role === "block") {
      outer.push(list);
      list = newList(token.role === "list" ? token.text : "");
    }
  }
  return mistakes;
}

/** Repairs mistakes in the shape of a statement as a whole. */
export function wholeStatementMistake(text: string, tokens: readonly Token[]): Repair | undefined {
  const [first, second] = tokens;
  const last = tokens.at(-1);
  if (!first || !second || !last) return undefined;

  if (first.kind === "label") {
    const colon = { start: first.end - 1, end: second.start };
    const edit = replace(colon, second.kind === "word" ? " :" : " ");
    const wanted = `${first.text.slice(0, -1)}${edit.text}${textOf(text, second)}`;
    const message = `The colon after ${first.text.slice(0, -1)} is misplaced. Write ${excerpt(wanted, { start: 0, end: wanted.length })}.`;
    return offering(
      "Correct the colon",
      patch("invalid", first, message, replace(between(first, colon), first.text.slice(0, -1) + edit.text)),
    );
  }

  const parenthesis = tokens.findIndex((token) => token.text === "(");
  const [name, open] = [tokens[parenthesis - 1], tokens[parenthesis]];
  if (
    name?.kind === "word" &&
    open &&
    name.end < open.start &&
    !open.startsLine &&
    tokens.some((token) => token.text === ",")
  ) {
    const space = { start: name.end, end: open.start };
    const message = `No space may come between ${name.text} and the parenthesis around its arguments.`;
    return offering("Remove the space", patch("invalid", between(name, open), message, replace(space, "")));
  }

  const brace = tokens.find(
    (token, index) => token.text === "{" && token.role === "block" && isLiteral(tokens[index - 1]),
  );
  if (brace && last.text === "}") {
    const message = `The block of ${excerpt(text, { start: first.start, end: brace.start })} is written with “do” and “end”, not with braces.`;
    const opener = text[brace.start - 1] === " " ? "do" : " do";
    return offering(
      "Use do … end",
      patch("invalid", brace, message, replace(brace, opener), replace(last, "end")),
    );
  }

  const equals = tokens.findIndex((token) => token.text === "=");
  const [value, afterValue] = equals > 0 ? tokens.slice(equals + 1, equals + 3) : [];
  // The grammar lacks `def name = command argument`.
  if (value && first.text === "def") return { edits: [insert(value.start, "("), insert(last.end, ")")] };
  if (value && (value.kind === "label" || afterValue?.text === "=>")) {
    const message = "Keys and values need “{” and “}” around them when they follow “=”.";
    return offering(
      "Add braces",
      patch("invalid", between(value, last), message, insert(value.start, "{ "), insert(last.end, " }")),
    );
  }

  const pipes = tokens.filter((token) => token.text === "|");
  const body = tokens.find((token) => token.kind === "break");
  if (pipes.length !== 1 || !pipes[0] || !body) return undefined;
  const repair = patch(
    "unclosed-bracket",
    pipes[0],
    "The block's variables need a second “|” after them.",
    insert(body.start, "|"),
  );
  return body.start > pipes[0].end ? offering("Add |", repair) : repair;
}

/** Options or values that start a line belong to the line above, which lacks its comma. */
export function continuedOptions(
  text: string,
  { tokens: [first, second], after }: Statement,
): Repair | undefined {
  if (!first?.startsLine || !after || !isLiteral(after)) return undefined;
  const isItem = second?.text === "=>" || (isLiteral(first) && second?.text === ",");
  const isOption =
    first.kind === "label" ? first.indent > after.indent || startsItsLine(text, after) : isItem;
  return isOption ? missingComma(text, after, first) : undefined;
}

function startsItsLine(text: string, value: Token): boolean {
  return matchAt(/(?<=^[ \t]*\w+: *)/my, text, value.start) !== undefined;
}

/** Repairs `pod 'A' ~> 1.0` and `pod 'A', 1.2.3`. */
function unquotedVersion({ text, before, token }: Place): Repair | undefined {
  const match = token.kind === "string" ? undefined : matchAt(REQUIREMENT, text, token.start);
  if (!match || !before) return undefined;
  const [written, operator, bare, , quoted] = match;
  const followsName = before.kind === "string" && !token.startsLine;
  const isWrong = operator
    ? followsName || before.text === ","
    : followsName || /\.\d\w*\.|^0\d/.test(written);
  if (!isWrong) return undefined;

  const span = { start: token.start, end: token.start + written.length };
  const quote = matchAt(/(?<=",? *)/y, text, token.start) ? '"' : "'";
  const sign = operator === "==" ? "=" : operator;
  const wanted = `${quote}${sign ? `${sign} ` : ""}${bare ?? quoted}${quote}`;
  const message = `The version ${excerpt(text, span)} needs ${followsName ? "a comma before it and " : ""}quotes around it: write ${wanted}.`;
  const comma = followsName ? [insert(before.end, ",")] : [];
  return offering(`Write ${wanted}`, patch("invalid", span, message, ...comma, replace(span, HOLE)), [
    ...comma,
    replace(span, wanted),
  ]);
}

/** Repairs `:git = 'url'`, `:git -> 'url'`, `git : 'url'`, `platform : ios` and `s.name: 'A'`. */
function wrongArrow({ text, before, token, next, second, list }: Place): Repair | undefined {
  if (!before || !next || token.kind !== "sign" || next.startsLine) return undefined;
  const rewrite = (span: Span, wanted: string, message: string): Repair =>
    offering(`Write ${wanted.trim()}`, patch("invalid", token, message, replace(span, wanted)));

  if (token.text === "=>" && before.kind === "label") {
    const message = `${excerpt(text, before)} takes its value without “=>”.`;
    return offering(
      "Remove =>",
      patch("invalid", token, message, replace({ start: token.start, end: next.start }, "")),
    );
  }
  const isKey = before === list.item || (before.kind === "symbol" && !list.itemIsPair);
  if (isKey && (before.kind === "symbol" || before.kind === "string") && /^(=|->|:|>)$/.test(token.text)) {
    const isSplit = token.text === "=" && next.text === ">" && second;
    const arrow = before.end === token.start && token.text === ":" ? " =>" : "=>";
    return rewrite(
      isSplit ? between(token, next) : token,
      arrow,
      `Write “=>” between ${excerpt(text, before)} and its value.`,
    );
  }
  if (token.text !== ":" || before.kind !== "word") return undefined;
  if (isKey && (list.hasItems || list.bracket)) {
    return rewrite(
      { start: before.end, end: token.end },
      ":",
      `No space may come between ${before.text} and its colon.`,
    );
  }
  if (isKey && next.kind === "word") {
    return rewrite(
      { start: token.start, end: next.end },
      `:${next.text}`,
      `No space may come between the colon and ${next.text}.`,
    );
  }
  if (isKey || list.bracket || list.hasItems) return undefined;
  return rewrite(
    token,
    before.end === token.start ? " =" : "=",
    `Set ${before.text} with “=”, not with a colon.`,
  );
}

/** Repairs `pod, 'A'` and `pod 'A',, '1.0'`. */
function strayComma({ before, token, next, list }: Place): Repair | undefined {
  if (token.text !== ",") return undefined;
  if (before && token.startsLine && endsValue(before)) {
    const message = "A comma cannot start a line in Ruby. Put it at the end of the line above.";
    return offering(
      "Move the comma",
      patch("invalid", token, message, insert(before.end, ","), replace(token, "")),
    );
  }
  const followsCommand =
    before?.kind === "word" && before === list.item && !list.hasItems && !list.bracket && isLiteral(next);
  if (before && before.text !== "," && before.role !== "list" && !followsCommand) return undefined;
  return offering(
    "Remove the comma",
    patch("invalid", token, "This comma has nothing to separate. Remove it.", replace(token, "")),
  );
}

/** Repairs a line that stops after a comma, dot, colon or operator. */
function gap({ text, before, token, next, list }: Place): Repair | undefined {
  const isLast = !next || next.kind === "break" || next.text === "do";
  const stops =
    isLast ||
    (token.kind === "sign" &&
      token.text !== "," &&
      (isItemEnd(next) || (token.text === ":" && next.startsLine)));
  if (!stops || token.role || endsValue(token) || token.kind === "break" || token.text === "|")
    return undefined;

  if (token.text === ",") {
    const filler = list.hasPairs || list.itemIsPair ? ` ${HOLE} => ${HOLE}` : ` ${HOLE}`;
    const message =
      "Nothing follows this comma, so Ruby reads on into the next line. Remove it, or add what is missing.";
    return offering("Remove the comma", patch("unfinished-line", token, message, insert(token.end, filler)), [
      replace(token, ""),
    ]);
  }
  const isName = isDot(token) || token.text === "::" || token.text === ":";
  const span =
    before && token.kind === "sign" && token.text !== ":" && !token.startsLine
      ? between(before, token)
      : token;
  const message = `${excerpt(text, span)} is unfinished. Add a ${isName ? "name" : "value"} after the “${token.kind === "label" ? ":" : token.text}”.`;
  const comma = next && !isLast && !isItemEnd(next) ? ` => ${HOLE},` : "";
  return patch("unfinished-line", span, message, insert(token.end, (isName ? HOLE : ` ${HOLE}`) + comma));
}

/** Repairs two values side by side. */
function missingSeparator({ text, token, next, second, list }: Place): Repair | undefined {
  if (!next || !endsValue(token) || !(startsValue(next) || next.text === ":")) return undefined;
  if (next.startsLine) return list.bracket && next.text !== ":" ? missingComma(text, token, next) : undefined;
  if (next.role === "list" || (next.kind === "number" && token.kind === "string")) return undefined;
  if (token.kind === "word" && token.text !== HOLE) return undefined;
  if (next.kind === "string" && token.kind === "string") return undefined;
  if (next.text === ":" && !isItemEnd(second)) return undefined;

  if (token.kind === "symbol" && token === list.item && list.bracket !== "[" && next.kind !== "label") {
    const message = `Write “=>” between ${excerpt(text, token)} and its value.`;
    return offering("Add =>", patch("invalid", token, message, insert(token.end, " =>")));
  }
  if (next.kind !== "word") return missingComma(text, token, next);
  if (list.bracket || !(isLiteral(second) || isDot(second))) return undefined;
  const message = `${excerpt(text, next)} starts a new statement, which needs a line of its own.`;
  return patch("invalid", next, message, insert(token.end, ";"));
}

function missingComma(text: string, left: Token, right: Token): Repair {
  const message = `A comma is missing between ${excerpt(text, left)} and ${excerpt(text, right)}.`;
  return offering("Add the comma", patch("invalid", left, message, insert(left.end, ",")));
}

/** Repairs an item without `=>` in a hash, or after the options of a call. */
function loneItem({ text, token, list }: Place): Repair | undefined {
  const { item } = list;
  if (!item || list.itemIsPair || (list.bracket !== "{" && !list.hasPairs) || /^(\*\*|&)$/.test(item.text))
    return undefined;
  const span = between(item, token);
  if (list.bracket !== "{" && (item.kind === "string" || item.kind === "number")) {
    const message = `${excerpt(text, span)} comes after the options. Move it before them.`;
    return patch("invalid", span, message, replace(span, `${HOLE} => ${HOLE}`));
  }
  const message = `${excerpt(text, span)} has no value. Add “=>” and the value.`;
  return patch("unfinished-line", span, message, insert(token.end, ` => ${HOLE}`));
}

function isItemEnd(next: Token | undefined): boolean {
  return (
    !next ||
    next.text === "," ||
    next.role === "closer" ||
    next.kind === "break" ||
    (next.kind === "keyword" && /^(do|if|unless)$/.test(next.text))
  );
}

function newList(bracket: string): List {
  return { bracket, itemIsPair: false, hasItems: false, hasPairs: false };
}
