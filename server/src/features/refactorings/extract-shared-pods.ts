import { encloses, insert, replace } from "../../base/text/span.js";
import { counted } from "../../base/text/words.js";
import type { Pod, Podfile, Target } from "../../manifests/podfile/index.js";
import { walk } from "../../ruby/syntax/walk.js";
import { indentationAt, lineStart } from "../../ruby/syntax/lines.js";
import { indentationUnit } from "../../edits/ruby.js";
import type { Refactoring } from "../feature.js";
import { type PodLines, podLinesIn, textOfLines } from "./pod-lines.js";

/** Moves into a method the lines that all targets with this pod's line have in common. */
export function extractSharedPods(
  { text, targets, evaluation: { file } }: Podfile,
  { statement: { node } }: Pod,
): Refactoring[] {
  const codeOf = ({ node: { start, end } }: PodLines): string =>
    text.slice(start, end).replace(/\s+/g, " ").replaceAll('"', "'");
  const lists = [...new Set(targets.map(blockOf))].map((block) =>
    podLinesIn(text, block?.body ?? []).filter(seesNoVariable),
  );
  const chosen = lists.flat().find((lines) => lines.node === node);
  const sharing = lists.filter((list) => chosen && list.some((lines) => codeOf(lines) === codeOf(chosen)));
  const [first = [], ...others] = sharing;
  const codes = others.map((list) => new Set(list.map(codeOf)));
  const common = first.filter((lines) => codes.every((set) => set.has(codeOf(lines))));
  const top = file.body.find((statement) => first[0] && encloses(statement, first[0].node));
  if (others.length === 0 || !top) return [];

  let name = "shared_pods";
  for (let count = 2; new RegExp(`\\b${name}\\b`).test(text); count++) name = `shared_pods_${count}`;
  const body = common.map((lines) => {
    const old = indentationAt(text, lines.node.start);
    return textOfLines(text, lines).replace(
      /^[ \t]*(?=\S)/gm,
      (own) => indentationUnit(text) + own.slice(old.length),
    );
  });
  const shared = new Set(common.map(codeOf));
  const removals = sharing.flatMap((list) =>
    list
      .filter((lines) => shared.has(codeOf(lines)))
      .map((lines, index) => {
        // Only the first target's comments move; the others' stay where they are.
        const note = list === first ? "" : text.slice(lines.node.end, lines.end).trim();
        const span = list === first ? lines : { start: lineStart(text, lines.node.start), end: lines.end };
        const kept = [index === 0 ? name : "", note].filter(Boolean).join(" ");
        return replace(span, kept && `${indentationAt(text, lines.node.start)}${kept}\n`);
      }),
  );
  const title = `Move ${counted(common.length, "pod")} that ${sharing.length} targets share into a helper`;
  return [
    {
      title,
      kind: "extract",
      edits: [insert(lineStart(text, top.start), `def ${name}\n${body.join("")}end\n\n`), ...removals],
    },
  ];
}

function blockOf({ declaration }: Target) {
  return declaration?.node?.kind === "call" ? declaration.node.block : undefined;
}

/** A method cannot see the file's variables. */
function seesNoVariable({ node }: PodLines): boolean {
  return [...walk([node])].every(({ kind }) => kind !== "identifier");
}
