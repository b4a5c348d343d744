// Makes "Did you mean" suggestions, for messages and as fixes.

import { replace, type Span } from "../base/text/span.js";
import { closestWord, didYouMean } from "../base/text/words.js";
import { literalOf, type LocatedValue, type LocatedEntry } from "../manifests/statement.js";
import { renameKey, replaceString } from "../edits/ruby.js";
import type { Fix } from "../edits/fix.js";

export interface Suggestion {
  readonly meant: string | undefined;
  /** This is a sentence with a leading space, or an empty string. */
  readonly question: string;
}

export function suggest(word: string, candidates: Iterable<string>, prefix = ""): Suggestion {
  const meant = closestWord(word, candidates);
  return { meant, question: didYouMean(meant && prefix + meant) };
}

export function changeTo(span: Span, text: string | undefined, safe = false): Fix[] {
  return text === undefined ? [] : [{ title: `Change to ${text}`, edits: [replace(span, text)], safe }];
}

/** Rewrites a string where the manifest has it as a literal. Every string of a JSON file is one. */
export function changeString(
  text: string,
  written: LocatedValue,
  content: string | undefined,
  safe = false,
): Fix[] {
  const literal = written.at.path.endsWith(".json") ? written.at : literalOf(written);
  if (content === undefined || !literal || !/^["':]/.test(text.slice(literal.start, literal.end))) return [];
  return [{ title: `Change to ${content}`, edits: [replaceString(text, literal, content)], safe }];
}

export function changeKey(
  text: string,
  { key, pair }: LocatedEntry,
  name: string | undefined,
  safe = false,
): Fix[] {
  const span = key.at.path.endsWith(".json") ? key.at : pair?.key;
  return name === undefined || !span
    ? []
    : [{ title: `Change to ${name}`, edits: [renameKey(text, span, name)], safe }];
}

/** The schema's advice is Markdown, and messages are plain text. */
export function asMessage(advice: string): string {
  return advice.replaceAll("`", "");
}
