import { insert, type TextEdit } from "../../base/text/span.js";
import { indentationUnit, insertLinesAfter, preferredQuote, quoted } from "../../edits/ruby.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { indentationAt, lineStart } from "../../ruby/syntax/lines.js";
import type { Body, Node } from "../../ruby/syntax/tree.js";
import { type PodLines, podLinesIn } from "../refactorings/pod-lines.js";

/** The calls that conventionally follow a target's pods. */
const AFTER_PODS = /^((abstract_)?target|(pre|post)_(install|integrate))$/;

/**
 * Inserts a `pod` line into a target: in order if its pods are sorted, and otherwise after the last.
 * Undefined unless the target has a block of several lines to itself.
 */
export function insertPod(
  podfile: Podfile,
  target: Target,
  name: string,
  requirements: readonly string[],
): TextEdit | undefined {
  const { text } = podfile;
  const scope = scopeOf(podfile, target);
  if (!scope) return undefined;
  const line = `pod ${[name, ...requirements].map((each) => quoted(each, preferredQuote(text))).join(", ")}`;

  const pods = podLinesIn(text, scope.body);
  const next = isSorted(pods) ? pods.find((pod) => compareNames(name, pod.name) < 0) : undefined;
  const previous = next ? pods[pods.indexOf(next) - 1] : pods.at(-1);
  if (previous) {
    const indented = indentationAt(text, previous.node.start) + line;
    return insert(previous.end, text[previous.end - 1] === "\n" ? `${indented}\n` : `\n${indented}`);
  }
  // A comment above the first pod is usually the heading of them all.
  if (next)
    return insert(lineStart(text, next.node.start), `${indentationAt(text, next.node.start)}${line}\n`);

  const follower = scope.body.find((node) => node.kind === "call" && AFTER_PODS.test(node.name));
  if (!follower && !target.parent) return text === "" ? insert(0, `${line}\n`) : appendLine(text, line);
  const below = lineStart(text, follower?.start ?? scope.end);
  if (target.parent && below <= scope.start) return undefined;
  return insert(follower ? aboveComments(text, below) : below, `${scope.indentation}${line}\n`);
}

interface Scope {
  readonly body: Body;
  readonly start: number;
  readonly end: number;
  readonly indentation: string;
}

function scopeOf({ text, evaluation, targets }: Podfile, target: Target): Scope | undefined {
  if (!target.parent) return { body: evaluation.file.body, start: 0, end: text.length, indentation: "" };
  const node = target.declaration?.node;
  const block = node?.kind === "call" ? node.block : undefined;
  const isShared = targets.some((other) => other !== target && other.declaration?.node === node);
  if (!node || !block || isShared) return undefined;

  const { body, inside } = block;
  const endsAlone = text.slice(lineStart(text, inside.end), inside.end).trim() === "";
  if (!endsAlone) return undefined;
  const first = body.find((statement) => startsLine(text, statement));
  const indentation = first
    ? indentationAt(text, first.start)
    : indentationAt(text, node.start) + indentationUnit(text);
  return { body, ...inside, indentation };
}

function appendLine(text: string, line: string): TextEdit {
  return insertLinesAfter(text, lineStart(text, text.length - 1), [line]);
}

function startsLine(text: string, { start }: Node): boolean {
  return text.slice(lineStart(text, start), start).trim() === "";
}

/** Moves up from the start of a line, past the comments and blank lines that lead to it. */
function aboveComments(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && /^\s*(#|$)/.test(text.slice(lineStart(text, start - 1), start)))
    start = lineStart(text, start - 1);
  // The comments that open a file may be magic ones, which must stay first.
  return start === 0 ? offset : start;
}

/** One pod alone shows no order. */
function isSorted(pods: readonly PodLines[]): boolean {
  return (
    pods.length > 1 && pods.every(({ name }, index) => compareNames(pods[index - 1]?.name ?? "", name) <= 0)
  );
}

function compareNames(a: string, b: string): number {
  return a.localeCompare(b, "en", { sensitivity: "base" });
}
