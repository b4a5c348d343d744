// Half-typed text is nearly always wrong, so what the editor shows stays calm while someone types.

import type { EventEmitter } from "node:events";
import { type Span, touches } from "../base/text/span.js";
import type { InlayHint } from "../features/feature.js";
import type { Diagnostic } from "../rules/check.js";
import { type Change, changeBetween } from "../ruby/syntax/change.js";
import { lineEnd, lineStart, nextLineStart } from "../ruby/syntax/lines.js";
import type { Document } from "./document.js";
import type { SessionEvents } from "./session.js";

/** After this many milliseconds without a key, the statement counts as finished. */
export const PAUSE = 1200;

/** A key may bring a closing quote with it, and some editors send a few keys at once. */
const MAX_KEY_LENGTH = 3;

/** Typing causes these at some distance from the cursor. */
const UNFINISHED_FILE = /^syntax\/(missing-end|invalid-json)$/;
/** These need the whole Podfile, so one half-typed line makes them vanish from all lines. */
const NEEDS_WHOLE_FILE = /^(resolve|build|lock)\//;

/** This is one open document. What was last shown in it moves along with each edit. */
interface Draft {
  text: string;
  findings: readonly Diagnostic[];
  hints: readonly InlayHint[];
  /** This is where the last edit was, if it was typed. */
  cursor?: number;
  /** This runs from each key until the pause. */
  timer?: NodeJS.Timeout;
  /** What is shown differs from what was found, so the editor must be told of the pause. */
  isBehind?: boolean;
}

export class Typing {
  private readonly drafts = new Map<string, Draft>();

  constructor(
    private readonly events: EventEmitter<SessionEvents>,
    private readonly isBusy: () => boolean,
  ) {
    events.on("edited", (document) => this.follow(document));
    events.on("saved", ({ path }) => this.finish(this.drafts.get(path)));
    events.on("closed", ({ path }) => {
      clearTimeout(this.drafts.get(path)?.timer);
      this.drafts.delete(path);
    });
  }

  /** Holds back new findings on the statement that is being typed, and keeps those elsewhere that it hides. */
  findingsToShow(path: string, found: readonly Diagnostic[]): readonly Diagnostic[] {
    const draft = this.drafts.get(path);
    if (!draft) return found;
    if (!draft.timer || draft.cursor === undefined) return (draft.findings = found);

    const statement = statementAround(draft.text, draft.cursor);
    const isTyped = ({ at, code }: Diagnostic) => overlap(at, statement) || UNFINISHED_FILE.test(code);
    const known = new Set(draft.findings.filter(isTyped).map(identityOf));
    const shown = found.filter((each) => !isTyped(each) || known.has(identityOf(each)));
    const isHolding = shown.length < found.length;

    const places = new Set(found.map(placeOf));
    const hidden = draft.findings.filter(
      (each) => NEEDS_WHOLE_FILE.test(each.code) && !isTyped(each) && !places.has(placeOf(each)),
    );
    const kept = isHolding || this.isBusy() ? hidden : [];
    draft.isBehind ||= isHolding || kept.length > 0;
    return (draft.findings = [...shown, ...kept]);
  }

  isUnderWay(path: string): boolean {
    return this.drafts.get(path)?.timer !== undefined;
  }

  /** Keeps the hints on other lines as they were, for as long as the typed line is unfinished or wrong. */
  hintsToShow(path: string, found: readonly InlayHint[]): readonly InlayHint[] {
    const draft = this.drafts.get(path);
    if (!draft) return found;
    const { text, cursor, timer, findings } = draft;
    if (cursor === undefined) return (draft.hints = found);
    const line = lineAround(text, cursor);
    const isWrong = findings.some(({ at, severity }) => severity === "error" && overlap(at, line));
    if (!timer && !isWrong) return (draft.hints = found);

    const kept = draft.hints.filter(({ offset }) => !touches(line, offset));
    const keptLines = new Set(kept.map(({ offset }) => lineStart(text, offset)));
    draft.isBehind ||= kept.length > 0;
    return (draft.hints = [
      ...kept,
      ...found.filter(({ offset }) => !keptLines.has(lineStart(text, offset))),
    ]);
  }

  private follow({ path, text }: Document): void {
    const draft = this.drafts.get(path);
    if (!draft) return void this.drafts.set(path, { text, findings: [], hints: [] });
    if (text === draft.text) return;

    const change = changeBetween(draft.text, text);
    const isTyped = isTyping(draft, text, change);
    clearTimeout(draft.timer);
    draft.timer = isTyped ? setTimeout(() => this.pause(draft), PAUSE).unref() : undefined;
    draft.cursor = isTyped ? change.startIndex : undefined;
    draft.text = text;
    draft.findings = draft.findings.map((finding) => movedFinding(finding, change));
    draft.hints = draft.hints.map((hint) => ({ ...hint, offset: moved(hint.offset, change) }));
  }

  private pause(draft: Draft): void {
    clearTimeout(draft.timer);
    draft.timer = undefined;
    if (!draft.isBehind) return;
    draft.isBehind = false;
    this.events.emit("stale");
  }

  private finish(draft: Draft | undefined): void {
    if (!draft) return;
    draft.cursor = undefined;
    this.pause(draft);
  }
}

/** Tells keys, and completions on the line that they went to, from edits such as pasting and reverting. */
function isTyping({ text: before, cursor }: Draft, after: string, change: Change): boolean {
  const removed = before.slice(change.startIndex, change.oldEndIndex);
  if (removed.includes("\n") && removed.trim() !== "") return false;
  const inserted = after.slice(change.startIndex, change.newEndIndex);
  if (inserted.trim().length <= MAX_KEY_LENGTH) return true;
  return cursor !== undefined && touches(lineAround(before, cursor), change.startIndex);
}

/** Returns the line of `offset` with those that it continues or that continue it. The tree may be broken. */
function statementAround(text: string, offset: number): Span {
  const continues = ({ start, end }: Span) => /(?:[,([{\\]|=>)$/.test(text.slice(start, end).trimEnd());
  let first = lineAround(text, offset);
  let last = first;
  while (first.start > 0 && continues(lineAround(text, first.start - 1)))
    first = lineAround(text, first.start - 1);
  while (last.end < text.length && continues(last)) last = lineAround(text, nextLineStart(text, last.end));
  return { start: first.start, end: last.end };
}

function lineAround(text: string, offset: number): Span {
  const start = lineStart(text, offset);
  return { start, end: lineEnd(text, start) };
}

function overlap(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

function identityOf({ code, message }: Diagnostic): string {
  return `${code} ${message}`;
}

function placeOf({ code, at }: Diagnostic): string {
  return `${code} ${at.start}`;
}

function movedFinding(finding: Diagnostic, change: Change): Diagnostic {
  const move = <Place extends Diagnostic["at"]>(at: Place): Place =>
    at.path === finding.at.path ? { ...at, start: moved(at.start, change), end: moved(at.end, change) } : at;
  const related = finding.related?.map((each) => ({ ...each, at: move(each.at) }));
  return { ...finding, at: move(finding.at), related };
}

function moved(offset: number, { startIndex, oldEndIndex, newEndIndex }: Change): number {
  if (offset <= startIndex) return offset;
  return offset < oldEndIndex ? startIndex : offset + newEndIndex - oldEndIndex;
}
