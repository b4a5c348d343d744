import { basename, dirname, relative } from "pathe";
import type { Project } from "../../base/query/project.js";
import { linesOf } from "../../base/text/line-index.js";
import { BUILD_ADVICE, type Conversion } from "../../swiftpm/convert/index.js";

/** The manifest, followed in comments by the notes and by all else that would be written. */
export function previewOf(
  project: Project,
  podspec: string,
  { manifest, additions, notes }: Conversion,
): string {
  const shown = (path: string) => relative(dirname(podspec), path);
  const noteLines = notes.map(
    ({ kind, at, message }) =>
      `${basename(podspec)}:${linesOf(project, podspec).lineAt(at.start) + 1}: ${kind}: ${message}`,
  );
  const files = additions.map(
    (each) => `  ${shown(each.path)}${"linkTo" in each ? ` -> ${shown(each.linkTo)}` : ""}`,
  );
  const closing = manifest
    ? ["This is a preview of:", `  ${shown(manifest.path)}`, ...files, BUILD_ADVICE]
    : [];
  const comments = [noteLines, closing].map((lines) => lines.map(asComment).join(""));
  return [manifest?.text, ...comments].filter(Boolean).join("\n");
}

/** Breaks the text between words. Nothing in it can end the comment. */
function asComment(text: string): string {
  const lines = text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").match(/.{1,96}(?: |$)|\S+ ?/g) ?? [];
  return `// ${lines.map((line) => line.trimEnd()).join("\n//     ")}\n`;
}
