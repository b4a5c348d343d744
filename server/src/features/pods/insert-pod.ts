import { insert, replace, type Span, type TextEdit } from "../../base/text/span.js";
import { indentationUnit, insertLinesAfter, preferredQuote, quoted } from "../../edits/ruby.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { indentationAt, lineEnd, lineStart } from "../../ruby/syntax/lines.js";
import type { Block, Body, Call } from "../../ruby/syntax/tree.js";
import { type PodLines, podLinesIn } from "../refactorings/pod-lines.js";

/** These calls conventionally follow a target's pods. */
const AFTER_PODS = /^((abstract_)?target|(pre|post)_(install|integrate))$/;

/**
 * Inserts a `pod` line into a target: in order if its pods are sorted, and otherwise after the last.
 * Undefined if the target shares its declaration with others, or its lines with other code.
 */
export function insertPod(
  podfile: Podfile,
  target: Target,
  name: string,
  requirements: readonly string[],
): TextEdit | undefined {
  const { text, evaluation, targets } = podfile;
  const line = `pod ${[name, ...requirements].map((each) => quoted(each, preferredQuote(text))).join(", ")}`;
  if (!target.parent) {
    const { body } = evaluation.file;
    return amongPods(text, body, name, line) ?? beforeTargets(text, body, line) ?? atEndOfFile(text, line);
  }

  const call = target.declaration?.node;
  const isShared = targets.some((other) => other !== target && other.declaration?.node === call);
  if (call?.kind !== "call" || isShared) return undefined;
  const { block } = call;
  if (!block) return inNewBlock(text, call, line);
  if (!startsLine(text, block.inside.end)) return undefined;
  return (
    amongPods(text, block.body, name, line) ??
    beforeTargets(text, block.body, line) ??
    atEndOfBlock(text, block, line)
  );
}

function amongPods(text: string, body: Body, name: string, line: string): TextEdit | undefined {
  const pods = podLinesIn(text, body);
  const next = isSorted(pods) ? pods.find((pod) => compareNames(name, pod.name) < 0) : undefined;
  const previous = next ? pods[pods.indexOf(next) - 1] : pods.at(-1);
  if (previous) {
    const indented = indentedLike(text, previous.node, line);
    return insert(previous.end, text[previous.end - 1] === "\n" ? `${indented}\n` : `\n${indented}`);
  }
  // A comment above the first pod is usually the heading of them all.
  return next && insert(lineStart(text, next.node.start), `${indentedLike(text, next.node, line)}\n`);
}

function beforeTargets(text: string, body: Body, line: string): TextEdit | undefined {
  const follower = body.find(
    (node) => node.kind === "call" && AFTER_PODS.test(node.name) && startsLine(text, node.start),
  );
  return follower && insert(aboveComments(text, follower), `${indentedLike(text, follower, line)}\n`);
}

function atEndOfBlock(text: string, { body, inside }: Block, line: string): TextEdit {
  const last = body.findLast(({ start }) => startsLine(text, start));
  const indentation = last
    ? indentationAt(text, last.start)
    : indentationAt(text, inside.end) + indentationUnit(text);
  return insert(lineStart(text, inside.end), `${indentation}${line}\n`);
}

function atEndOfFile(text: string, line: string): TextEdit {
  return text === ""
    ? insert(0, `${line}\n`)
    : insertLinesAfter(text, lineStart(text, text.length - 1), [line]);
}

function inNewBlock(text: string, call: Call, line: string): TextEdit | undefined {
  const rest = { start: call.end, end: lineEnd(text, call.end) };
  const comment = text.slice(rest.start, rest.end);
  if (!startsLine(text, call.start) || !/^\s*(#|$)/.test(comment)) return undefined;
  const lines = [indentationUnit(text) + line, "end"].map((each) => indentedLike(text, call, each));
  return replace(rest, [` do${comment}`, ...lines].join("\n"));
}

function indentedLike(text: string, { start }: Span, line: string): string {
  return indentationAt(text, start) + line;
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === "";
}

/** The start of the comments and blank lines that lead up to a statement. */
function aboveComments(text: string, statement: Span): number {
  const own = lineStart(text, statement.start);
  let start = own;
  while (start > 0 && /^\s*(#|$)/.test(text.slice(lineStart(text, start - 1), start)))
    start = lineStart(text, start - 1);
  // The comments that open a file may be magic ones, which must stay first.
  return start === 0 ? own : start;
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
