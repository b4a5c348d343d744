import { cached } from "../base/query/project.js";
import type { Span } from "../base/text/span.js";
import { intendedPragma, looksLikePogoScript, type PragmaName } from "./detect.js";
import { type PhpComment, phpComments } from "./php-comments.js";
import { isTtl } from "./ttl.js";
import { type Entry, readYamlLine, type YamlLine } from "./yaml-line.js";
import type { Scalar } from "./yaml-scalar.js";

export interface Script {
  readonly path: string;
  readonly text: string;
  readonly pragmas: readonly Pragma[];
  readonly strays: readonly Stray[];
}

export interface Word extends Span {
  readonly text: string;
}

/** A pragma spans from its `#!` to the end of its comment. */
export interface Pragma extends Span, YamlLine {
  readonly name: PragmaName;
  /** This is the `#!` and the name. */
  readonly head: Span;
  /** This is all that follows the name and its spaces. */
  readonly rest: Word;
  readonly comment: PhpComment;
  /** The end of its block comment has become part of the value. */
  readonly isCorrupt: boolean;
}

/** This is a comment with `#!` in it that Pogo warns of and skips. */
export interface Stray {
  /** This is the `#!` and the word after it. */
  readonly head: Span;
  readonly word: Word;
  readonly intended: PragmaName | undefined;
  readonly comment: PhpComment;
}

/** Returns undefined for PHP that is not meant for Pogo. */
export const scriptAt = cached((project, path): Script | undefined => {
  const { text } = project.read(path);
  if (text === undefined || !looksLikePogoScript(text)) return undefined;

  const pragmas: Pragma[] = [];
  const strays: Stray[] = [];
  for (const comment of phpComments(text)) {
    if (!comment.text.includes("#!")) continue;
    const pragma = pragmaIn(comment);
    if (pragma) pragmas.push(pragma);
    else strays.push(strayIn(comment));
  }
  return { path, text, pragmas, strays };
});

/** Tells whether Pogo gets the value that podls read. */
export function isSound(pragma: Pragma): boolean {
  if (pragma.isCorrupt) return false;
  return pragma.name === "ttl" ? isTtl(pragma.rest.text) : !hasYamlError(pragma);
}

export function hasYamlError({ problems }: Pragma): boolean {
  return problems.some(({ kind }) => kind !== "trailing-text");
}

export function soundPragmas(script: Script, name: PragmaName): Pragma[] {
  return script.pragmas.filter((pragma) => pragma.name === name && isSound(pragma));
}

export interface PragmaEntry extends Entry {
  readonly pragma: Pragma;
}

export function entriesOf(pragma: Pragma): PragmaEntry[] {
  return pragma.value.kind === "map" ? pragma.value.entries.map((entry) => ({ pragma, ...entry })) : [];
}

/** Returns what is left once Pogo has merged the maps: the last entry for each key. */
export function mergedEntries(script: Script, name: "require" | "ini"): Map<string, PragmaEntry> {
  const entries = soundPragmas(script, name).flatMap(entriesOf);
  return new Map(entries.map((entry) => [entry.key.text, entry]));
}

/** Returns the pragma that counts, if its value can be relied on. */
export function lastPragma(script: Script, name: "run" | "depdir"): Pragma | undefined {
  const last = script.pragmas.findLast((pragma) => pragma.name === name);
  return last && isSound(last) ? last : undefined;
}

export function runModeOf(pragma: Pragma): Scalar | undefined {
  const value = entriesOf(pragma).findLast(({ key }) => key.text === "with")?.value ?? pragma.value;
  return value.kind === "scalar" ? value : undefined;
}

export function isInBraces({ value }: Pragma): boolean {
  return value.kind === "map" && value.inBraces;
}

/** Pogo tries each pattern on the whole comment, so an earlier one wins wherever it matches. */
const PATTERNS = (["require", "ttl", "run", "depdir", "ini"] as const).map((name) => ({
  name,
  pattern: new RegExp(`(#![\\t-\\r ]*${name}) [\\t-\\r ]*`, "g"),
}));

function pragmaIn(comment: PhpComment): Pragma | undefined {
  const lastLine = comment.text.lastIndexOf("\n") + 1;
  let ignoredTtl: Pragma | undefined;
  for (const { name, pattern } of PATTERNS) {
    for (const { 0: prefix, 1: head = "", index } of comment.text.matchAll(pattern)) {
      if (index + prefix.length < lastLine) continue;
      const start = comment.start + index;
      const rest = wordIn(comment, index + prefix.length, comment.text.length);
      const pragma = readPragma(name, { start, end: start + head.length }, rest, comment);
      if (name !== "ttl" || isTtl(rest.text)) return pragma;
      ignoredTtl = pragma;
      break;
    }
  }
  return ignoredTtl;
}

function readPragma(name: PragmaName, head: Span, rest: Word, comment: PhpComment): Pragma {
  const { value, problems }: YamlLine =
    name === "ttl"
      ? { value: { kind: "unread", start: rest.start, end: rest.end }, problems: [] }
      : readYamlLine(rest.text.trimEnd(), rest.start);
  const isCorrupt = comment.isBlock && (problems.length > 0 || value.end === comment.end);
  return { name, start: head.start, end: comment.end, head, rest, comment, value, problems, isCorrupt };
}

function strayIn(comment: PhpComment): Stray {
  const marker = comment.text.indexOf("#!");
  const [head = "", name = ""] = /^#!(?:[^\S\r\n]*([a-z][\w-]*))?/i.exec(comment.text.slice(marker)) ?? [];
  const end = marker + head.length;
  return {
    head: wordIn(comment, marker, end),
    word: wordIn(comment, end - name.length, end),
    intended: intendedPragma(name),
    comment,
  };
}

function wordIn(comment: PhpComment, start: number, end: number): Word {
  return { start: comment.start + start, end: comment.start + end, text: comment.text.slice(start, end) };
}
