import { replace } from "../../base/text/span.js";
import type { Pod, Podfile } from "../../manifests/podfile/index.js";
import { childrenOf, nodesAt } from "../../ruby/syntax/walk.js";
import { lineStart } from "../../ruby/syntax/lines.js";
import type { Refactoring } from "../feature.js";
import { type PodLines, podLinesIn, textOfLines } from "./pod-lines.js";

/** Sorts the pods between two blank lines or other statements. Each takes its comments along. */
export function sortPods(
  { text, evaluation: { file } }: Podfile,
  { statement: { node } }: Pod,
): Refactoring[] {
  const enclosing = node ? nodesAt(file.body, node.start) : [];
  const parent = enclosing[enclosing.findIndex((each) => each === node) - 1];
  const runs: PodLines[][] = [];
  for (const lines of podLinesIn(text, parent ? childrenOf(parent) : file.body)) {
    const last = runs.at(-1);
    if (last?.at(-1)?.end === lines.start) last.push(lines);
    else runs.push([lines]);
  }
  const [first, ...others] = runs.find((run) => run.some((lines) => lines.node === node)) ?? [];
  const last = others.at(-1);
  if (!first || !last) return [];

  // A comment above the first is a heading, unless the others have theirs too.
  const isHeading = others.every((lines) => lines.start === lineStart(text, lines.node.start));
  const run = [isHeading ? { ...first, start: lineStart(text, first.node.start) } : first, ...others];
  const sorted = run.toSorted((a, b) => a.name.localeCompare(b.name, "en", { sensitivity: "base" }));
  if (sorted.every((lines, index) => lines === run[index])) return [];
  const joined = sorted.map((lines) => textOfLines(text, lines)).join("");
  const span = { start: run[0]?.start ?? first.start, end: last.end };
  return [
    {
      title: "Sort these pods",
      kind: "rewrite",
      edits: [replace(span, text[span.end - 1] === "\n" ? joined : joined.slice(0, -1))],
    },
  ];
}
