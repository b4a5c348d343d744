import { type Span, touches } from "../../base/text/span.js";
import { podspecAt } from "../../manifests/podspec/index.js";
import type { OpenFile } from "../feature.js";

/** Conversion is offered on the lines that open and name the spec, so that the light bulb is not on every line. */
export function offersConversion({ project, path, kind, text }: OpenFile, selection: Span): boolean {
  const root = kind === "podspec" || kind === "podspec-json" ? podspecAt(project, path)?.root : undefined;
  if (!root) return false;
  const names = root.statements.filter(({ attribute }) => attribute?.name === "name");
  return [root.declaration, ...names].some(({ at }) => {
    const lineEnd = text.indexOf("\n", at.start);
    const line = { start: text.lastIndexOf("\n", at.start) + 1, end: lineEnd < 0 ? text.length : lineEnd };
    return touches(line, selection.start) || touches(selection, at.start);
  });
}
