// Puts the providers' answers together. One that throws is logged, and the others go on.

import { attempt } from "../base/failures.js";
import { fileKindOf } from "../base/file-kind.js";
import { withLineEndsOf } from "../base/text/line-ends.js";
import type { Project } from "../base/query/project.js";
import type { Span } from "../base/text/span.js";
import type {
  Completions,
  Cursor,
  Definition,
  Hover,
  InlayHint,
  OpenFile,
  FeatureProvider,
  Refactoring,
} from "./feature.js";

/** Returns undefined for a file that podls does not know or cannot read. */
export function openFile(project: Project, path: string): OpenFile | undefined {
  const kind = fileKindOf(path, () => project.read(path).text);
  const text = kind && project.read(path).text;
  return kind && text !== undefined ? { project, path, kind, text } : undefined;
}

export function complete(cursor: Cursor, providers: readonly FeatureProvider[]): Completions {
  const lists = answers("completion", cursor, providers, (provider) => provider.complete?.(cursor));
  return { items: lists.flatMap((list) => list.items), incomplete: lists.some((list) => list.incomplete) };
}

export function hover(cursor: Cursor, providers: readonly FeatureProvider[]): Hover | undefined {
  const hovers = answers("hover", cursor, providers, (provider) => provider.hover?.(cursor));
  if (!hovers[0]) return undefined;
  const sections = new Set(hovers.map(({ markdown }) => markdown));
  return { span: hovers[0].span, markdown: [...sections].join("\n\n---\n\n") };
}

export function define(cursor: Cursor, providers: readonly FeatureProvider[]): Definition | undefined {
  return answers("definition", cursor, providers, (provider) => provider.define?.(cursor))[0];
}

export function hints(file: OpenFile, providers: readonly FeatureProvider[]): InlayHint[] {
  return answers("inlay hints", file, providers, (provider) => provider.hints?.(file))
    .flat()
    .sort((a, b) => a.offset - b.offset);
}

export function refactor(
  file: OpenFile,
  selection: Span,
  providers: readonly FeatureProvider[],
): Refactoring[] {
  return answers("refactoring", file, providers, (provider) => provider.refactor?.(file, selection))
    .flat()
    .map((refactoring) => ({ ...refactoring, edits: withLineEndsOf(file.text, refactoring.edits) }));
}

function answers<T>(
  feature: string,
  { path, kind }: OpenFile,
  providers: readonly FeatureProvider[],
  ask: (provider: FeatureProvider) => T | undefined,
): T[] {
  return providers
    .filter((provider) => provider.kinds.includes(kind))
    .map((provider) => attempt(`${feature} in ${path}`, () => ask(provider)))
    .filter((answer) => answer !== undefined);
}
