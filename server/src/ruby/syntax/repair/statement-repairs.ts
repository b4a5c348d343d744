// Judges each statement by itself, and tries repairs on a broken one until it is valid.

import { insert, replace, type Span, type TextEdit } from "../../../base/text/span.js";
import type { ParseBudget } from "../budget.js";
import { textOf } from "../lines.js";
import { HOLE } from "../lower.js";
import { isRuby } from "../read.js";
import { excerpt, patch, type Repair } from "./repair.js";
import type { Scan } from "./scan.js";
import { continuedOptions, mistakesIn, wholeStatementMistake } from "./common-mistakes.js";
import { type Statement, statementsOf } from "./statements.js";
import { endsValue, type Token } from "./token.js";

/** Each try parses the statement again. */
const MAX_TRIES = 20;

export function statementRepairs(
  text: string,
  { tokens, interpolations }: Scan,
  budget: ParseBudget,
): Repair[] {
  const verdicts = new Map<string, boolean>();

  function isValid(code: string): boolean {
    // Spelling the code out was work too, though far less than parsing it.
    budget.spend(code.length / 8);
    const verdict = verdicts.get(code) ?? isRuby(code, budget);
    verdicts.set(code, verdict);
    return verdict;
  }

  function works(own: readonly Token[], repairs: readonly Repair[]): boolean {
    return isValid(
      spell(
        own,
        repairs.flatMap((repair) => repair.edits),
      ),
    );
  }

  function repairsOf(statement: Statement): readonly Repair[] {
    const whole = statement.tokens;
    if (works(whole, [])) return [];
    const continued = continuedOptions(text, statement);
    if (continued) return [continued];

    const own = beforeNextStatement(whole);
    for (const candidate of own === whole ? [whole] : [whole, own]) {
      const mistakes = mistakesIn(text, candidate);
      const single = [wholeStatementMistake(text, candidate) ?? [], mistakes.slice(0, MAX_TRIES)].flat();
      const found = [mistakes, ...single.map((mistake) => [mistake])].find(
        (repairs) => repairs.length > 0 && works(candidate, repairs),
      );
      if (found) return found;
    }
    for (const repair of omissions(text, own, isValid)) if (works(own, [repair])) return [repair];
    return [omitAll(text, own)];
  }

  const inStrings = interpolations
    .filter((span) => !isValid(textOf(text, span)))
    .map((span) => interpolationRepair(text, span));
  const repairs = statementsOf(tokens).flatMap(repairsOf);
  return [...inStrings, ...repairs];
}

/** Returns the tokens as code, with the edits made. Edits start and end where tokens do. */
export function spell(tokens: readonly Token[], edits: readonly TextEdit[]): string {
  // At one offset: insertions, then the break that stands for a body, then replacements, then tokens.
  const pieces = [...edits, ...tokens].sort(
    (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start),
  );
  let [code, reached] = ["", 0];
  for (const piece of pieces) {
    if (piece.start < reached) continue;
    code += (code && piece.start > reached ? " " : "") + piece.text;
    reached = piece.end;
  }
  return code;
}

/** Cuts where an unfinished line has swallowed the statement below it. */
function beforeNextStatement(tokens: readonly Token[]): readonly Token[] {
  const indent = tokens[0]?.indent ?? 0;
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    const looksNew =
      token.startsLine && token.indent <= indent && (token.kind === "word" || token.kind === "keyword");
    if (index > 0 && depth === 0 && looksNew && !endsValue(tokens[index - 1])) return tokens.slice(0, index);
    if (token.role === "block" || token.role === "list") depth++;
    if (token.role === "closer") depth--;
  }
  return tokens;
}

/** Yields ways to leave out part of a statement: a line of a list, the head or tail of a block, or a value. */
function* omissions(
  text: string,
  tokens: readonly Token[],
  isValid: (code: string) => boolean,
): Generator<Repair> {
  const lines = split(tokens, (token) => token.startsLine)
    .slice(1)
    .map((line) => line.filter(({ kind }) => kind !== "break"))
    .filter((line) => line.length > 0 && line.every(({ kind }) => kind !== "keyword"));
  const suspects = lines.filter((line) => !isValid(`[${spell(line, [])}]`));
  for (const line of [...new Set([...suspects, ...lines])].slice(0, MAX_TRIES)) {
    // A closer at the end of the line belongs to the list around it.
    const item =
      line.at(-1)?.role === "closer" && !line.some(({ role }) => role === "list") ? line.slice(0, -1) : line;
    if (item.length === 0) continue;
    for (const filler of [HOLE, `${HOLE} => ${HOLE}`]) {
      yield omit(text, item, `${filler},`);
      yield omit(text, item, filler);
    }
  }

  const parts = split(tokens, (token, before) => isFrame(token) || isFrame(before));
  for (const part of parts.filter((part) => !part.some(isFrame)).slice(0, MAX_TRIES)) {
    const value = part.slice(part.findIndex((token) => token.text === "=") + 1);
    if (value.length > 0) yield omit(text, value, ` ${HOLE} `);
    yield omit(text, part, ` ${HOLE} `);
    yield omit(text, part, `;${HOLE}`);
  }
}

/** Leaves only the bodies of the statement's blocks. */
function omitAll(text: string, tokens: readonly Token[]): Repair {
  const parts = split(tokens, (_, before) => isBody(before)).map((part) => omit(text, part, `${HOLE};`));
  return { ...parts[0], edits: parts.flatMap((part) => part.edits) };
}

function omit(text: string, tokens: readonly Token[], filler: string): Repair {
  const span = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
  const heredocs = tokens.flatMap(({ heredoc }) =>
    heredoc && heredoc.start >= span.end ? [replace(heredoc, "")] : [],
  );
  const message = `${excerpt(text, span)} is not valid Ruby. Check its quotes, commas and brackets, or make it a comment with “#”.`;
  return { ...patch("invalid", span, message, replace(span, filler), ...heredocs), isVague: true };
}

function interpolationRepair(text: string, span: Span): Repair {
  const message = `The code in ${excerpt(text, { start: span.start - 2, end: span.end + 1 })} is not valid Ruby.`;
  const isUnfinished = /\w\.$/.test(textOf(text, span));
  return patch("invalid", span, message, isUnfinished ? insert(span.end, HOLE) : replace(span, HOLE));
}

function isBody(token: Token | undefined): boolean {
  return token?.kind === "break" && token.start === token.end;
}

function isFrame(token: Token | undefined): boolean {
  return (
    isBody(token) ||
    token?.role === "block" ||
    token?.role === "clause" ||
    (token?.role === "closer" && token.text === "end")
  );
}

function split(
  tokens: readonly Token[],
  startsPart: (token: Token, before: Token | undefined) => boolean,
): Token[][] {
  const parts: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    if (index === 0 || startsPart(token, tokens[index - 1])) parts.push([]);
    parts.at(-1)?.push(token);
  }
  return parts;
}
