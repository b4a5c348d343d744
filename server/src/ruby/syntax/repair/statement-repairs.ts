// Judges each statement by itself, and tries repairs on a broken one until it is valid.

import { encloses, insert, replace, type Span, type TextEdit } from "../../../base/span.js";
import { TooComplex } from "../concrete.js";
import { textOf } from "../lines.js";
import { HOLE } from "../lower.js";
import { read } from "../read.js";
import { between, excerpt, patch, type Repair } from "./repair.js";
import type { Scan } from "./scan.js";
import { continuedOptions, slipsIn, wholeStatementSlip } from "./slips.js";
import { type Statement, statementsOf } from "./statements.js";
import { endsValue, type Token } from "./token.js";

/** Each try parses the statement again. */
const MAX_TRIES = 60;

export function statementRepairs(text: string, { tokens, interpolations }: Scan, deadline: number): Repair[] {
  const verdicts = new Map<string, boolean>();

  function isValid(code: string): boolean {
    if (Date.now() > deadline) throw new TooComplex("time", 0);
    const verdict = verdicts.get(code) ?? read(code, deadline) !== undefined;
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
      const slips = slipsIn(text, candidate);
      const single = [wholeStatementSlip(text, candidate) ?? [], slips.slice(0, MAX_TRIES)].flat();
      const found = [slips, ...single.map((slip) => [slip])].find(
        (repairs) => repairs.length > 0 && works(candidate, repairs),
      );
      if (found) return found;
    }
    return [omissions(text, own).find((repair) => works(own, [repair])) ?? omitAll(text, own)];
  }

  const inStrings = interpolations
    .filter((span) => !isValid(textOf(text, span)))
    .map((span) => interpolationRepair(text, span));
  const repairs = statementsOf(tokens).flatMap(repairsOf);
  return joinNeighbours(text, [...inStrings, ...repairs]);
}

/** The tokens as code, with the edits made. Edits start and end where tokens do. */
function spell(tokens: readonly Token[], edits: readonly TextEdit[]): string {
  const pieces = [...edits, ...tokens].sort((a, b) => a.start - b.start || a.end - b.end);
  let [code, reached] = ["", 0];
  for (const piece of pieces) {
    const isCovered = piece.start < reached || edits.some((edit) => isReplaced(piece, edit));
    if (isCovered) continue;
    code += (code && piece.start > reached ? " " : "") + piece.text;
    reached = piece.end;
  }
  return code;
}

function isReplaced(piece: TextEdit, edit: TextEdit): boolean {
  return "kind" in piece && piece.start < piece.end && encloses(edit, piece);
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

/** Ways to leave out part of a statement: a line of a list, or the head or tail of a block. */
function omissions(text: string, tokens: readonly Token[]): Repair[] {
  const lines = split(tokens, (token) => token.startsLine).map((line) =>
    line.filter(({ kind }) => kind !== "break"),
  );
  const ofLists = lines.slice(1, MAX_TRIES).flatMap((line) => {
    const comma = line.at(-1)?.text === "," ? "," : "";
    const isPlain = line.length > 0 && line.every(({ kind }) => kind !== "keyword");
    return isPlain
      ? [`${HOLE} => ${HOLE}`, HOLE].flatMap((filler) => [
          omit(text, line, filler + comma),
          omit(text, line, `${filler},`),
        ])
      : [];
  });
  const parts = split(tokens, (token, before) => isFrame(token) || isFrame(before)).filter(
    (part) => !part.some(isFrame),
  );
  const ofBlocks = parts
    .slice(0, MAX_TRIES)
    .flatMap((part) => [` ${HOLE} `, `;${HOLE}`].map((filler) => omit(text, part, filler)));
  return [...ofBlocks, ...ofLists];
}

/** Leaves only the bodies of the statement's blocks. */
function omitAll(text: string, tokens: readonly Token[]): Repair {
  const parts = split(tokens, (_, before) => isBody(before)).map((part) => omit(text, part, `${HOLE};`));
  return { problem: parts[0]?.problem, edits: parts.flatMap((part) => part.edits) };
}

function omit(text: string, tokens: readonly Token[], filler: string): Repair {
  const span = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
  const heredocs = tokens.flatMap(({ heredoc }) =>
    heredoc && heredoc.start >= span.end ? [replace(heredoc, "")] : [],
  );
  const message = `${excerpt(text, span)} is not valid Ruby. Check its quotes, commas and brackets, or make it a comment with \`#\`.`;
  return patch(
    "invalid",
    span,
    message,
    replace(span, filler.trim() === HOLE && text[span.end] === " " ? HOLE : filler),
    ...heredocs,
  );
}

function interpolationRepair(text: string, span: Span): Repair {
  const message = `The code in ${excerpt(text, { start: span.start - 2, end: span.end + 1 })} is not valid Ruby.`;
  const isUnfinished = /\w\.$/.test(textOf(text, span));
  return patch("invalid", span, message, isUnfinished ? insert(span.end, HOLE) : replace(span, HOLE));
}

/** Several lines of prose in a row are one mistake. */
function joinNeighbours(text: string, repairs: readonly Repair[]): Repair[] {
  const joined: Repair[] = [];
  for (const repair of repairs) {
    const last = joined.at(-1);
    const [a, b] = [last?.problem, repair.problem];
    const areAlike = a?.kind === "invalid" && b?.kind === "invalid" && !a.fix && !b.fix;
    if (last && areAlike && a.end <= b.start && /^\r?\n[ \t]*$/.test(text.slice(a.end, b.start))) {
      joined.splice(
        -1,
        1,
        { edits: last.edits },
        { edits: repair.edits, problem: { ...a, ...between(a, b) } },
      );
    } else {
      joined.push(repair);
    }
  }
  return joined;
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
