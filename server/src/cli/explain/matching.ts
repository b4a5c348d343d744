// Finds the rules that a code, or the output of CocoaPods or Xcode, is about.

import { stripVTControlCharacters } from "node:util";
import type { Rule } from "../../rules/rule.js";

export interface Match {
  readonly rule: Rule;
  /** This is the entry of the rule's `toolOutput` that was found. It is absent if the text names the rule's code. */
  readonly wording?: string;
}

/** A placeholder may stand for a path into DerivedData. */
const LONGEST_PLACEHOLDER = 500;
const SHORTEST_FRAGMENT = 6;

/** Flutter's verbose mode and CI systems put these before each line, also within a message that they wrap. */
const LINE_PREFIX =
  /^(?:\[[ +\d]{1,12}(?:ms)?\]|\[\d\d:\d\d:\d\d\]:?(?: ▸)?|\d{4}-\d\d-\d\dT[\d:.]{8,20}Z)/gm;

/** The rules whose words match most closely come first. */
export function rulesMatching(text: string, rules: readonly Rule[]): Match[] {
  const lines = normalized(text);
  const log = { lines, joined: lines.replaceAll("\n", " ") };
  const codes = new Set(lines.match(/\b[a-z]{3,12}\/[a-z\d-]{3,60}/g));
  const named = rules.filter(({ id }) => codes.has(id)).map((rule) => ({ rule }));
  const others = rules.filter(({ id }) => !codes.has(id));
  const found = [...named, ...matchesWhere(others, (wording) => occursIn(log, wording))];
  if (found.length > 0 || lines.length < SHORTEST_FRAGMENT) return found;
  // Someone who types from memory gives only a few words of the message.
  return matchesWhere(rules, (wording) => normalized(wording).includes(log.joined));
}

/** Returns the Xcode that wrote a log, if the log shows it. */
export function xcodeVersionIn(text: string): string | undefined {
  // Since Xcode 26, an SDK has the number of its Xcode.
  const sdk = /(?:iPhoneOS|iPhoneSimulator|deployment target versions is [\d.]{1,8} to )(2[6-9]|[3-9]\d)\.\d/;
  return (sdk.exec(text) ?? /\/Xcode[-_](\d\d(?:\.\d)?)[^/\s]{0,30}\.app\//.exec(text))?.[1];
}

/** Tools and shells disagree about quotes, and terminals about spaces, so neither counts. */
function normalized(text: string): string {
  return stripVTControlCharacters(text)
    .replace(LINE_PREFIX, "")
    .replace(/[`'"‘’“”]/g, "")
    .replace(/\s{2,}|[^\S \n]/g, (space) => (/[\r\n]/.test(space) ? "\n" : " "))
    .toLowerCase()
    .trim();
}

function matchesWhere(rules: readonly Rule[], isFound: (wording: string) => boolean): Match[] {
  const matches = rules.flatMap((rule) => {
    const wording = rule.toolOutput?.find(isFound);
    return wording === undefined ? [] : { rule, wording };
  });
  const length = ({ wording }: { wording: string }): number => piecesOf(wording).join("").length;
  return matches.sort((a, b) => length(b) - length(a));
}

/** The search takes linear time, which a regular expression with several wildcards would not. */
function occursIn({ lines, joined }: { lines: string; joined: string }, wording: string): boolean {
  const [first = "", ...rest] = piecesOf(wording);
  const continuesAt = (start: number): boolean => {
    let end = start;
    return rest.every((piece) => {
      const gap = joined.slice(end, end + LONGEST_PLACEHOLDER + piece.length).indexOf(piece);
      // A wrapped name may go on in the next line, but no further.
      const isNear = gap >= 0 && lines.slice(end, end + gap).split("\n").length <= 2;
      end += gap + piece.length;
      return isNear;
    });
  };
  if (!rest.every((piece) => joined.includes(piece))) return false;
  for (let start = joined.indexOf(first); start >= 0; start = joined.indexOf(first, start + 1)) {
    if (continuesAt(start + first.length)) return true;
  }
  return false;
}

/** Returns the words between the placeholders. */
function piecesOf(wording: string): string[] {
  return wording
    .split(/\{[a-z]+\}/)
    .map(normalized)
    .filter((piece) => piece !== "");
}
