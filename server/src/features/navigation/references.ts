import { locate, type Location, type Span, touches } from "../../base/text/span.js";
import { manifestAt } from "../../manifests/index.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { Node } from "../../ruby/syntax/tree.js";
import { walk } from "../../ruby/syntax/walk.js";
import { type Binding, bindingAt, bindingsOf } from "../context/bindings.js";
import { placeAt } from "../context/place.js";
import type { Cursor } from "../feature.js";
import { type Mention, mentionsAt, mentionsIn } from "./mentions.js";
import { definitionOf, nameSpanOf } from "./names.js";

/** A referent is what the cursor is on. */
export type Referent =
  | { readonly kind: "local"; readonly origin: Span; readonly binding: Binding }
  | {
      readonly kind: "name";
      readonly origin: Span;
      readonly name: string;
      readonly definition: Location;
      readonly node: Node;
    }
  | { readonly kind: "pod"; readonly origin: Span; readonly mention: Mention };

export interface Reference extends Location {
  readonly isDeclaration: boolean;
}

export function referentAt(cursor: Cursor): Referent | undefined {
  const { project, path, offset } = cursor;
  const place = placeAt(cursor);
  for (const binding of place ? bindingsOf(place.evaluation.file) : []) {
    const origin = binding.occurrences.find((span) => touches(span, offset));
    if (origin) return { kind: "local", origin, binding };
  }
  const node = place?.nodes.at(-1);
  const origin = node && nameSpanOf(node);
  const definition =
    place && node && origin && touches(origin, offset) ? definitionOf(place, node) : undefined;
  if (node && origin && definition && definition.start < definition.end) {
    return { kind: "name", origin, name: cursor.text.slice(origin.start, origin.end), definition, node };
  }
  const mention = mentionsAt(project, path, offset)[0];
  return mention && { kind: "pod", origin: mention.written.at, mention };
}

/** Finds the references in `manifests`, which are the workspace's Podfiles and podspecs. */
export function referencesTo(
  cursor: Cursor,
  referent: Referent,
  manifests: () => readonly string[],
): Reference[] {
  const { project, path } = cursor;
  if (referent.kind === "local") {
    return referent.binding.occurrences.map((span, index) => ({
      ...locate(path, span),
      isDeclaration: index === 0,
    }));
  }
  const wanted = referent.kind === "pod" ? referent.mention.name : referent.name;
  const files = new Set([
    path,
    ...(referent.kind === "name" ? [referent.definition.path] : []),
    ...manifests(),
  ]);
  const found = [...files].flatMap((file): Reference[] => {
    if (referent.kind === "name")
      return project.read(file).text?.includes(wanted) ? usesIn({ ...cursor, path: file }, referent) : [];
    return mentionsIn(project, file)
      .filter(({ name }) => name === wanted || name.startsWith(`${wanted}/`))
      .filter(
        ({ name, written }) =>
          name === wanted || project.read(file).text?.slice(written.at.start, written.at.end).includes("/"),
      )
      .map(({ name, written, isDeclaration }) => ({
        ...written.at,
        isDeclaration: name === wanted && isDeclaration === true,
      }));
  });
  return [...new Map(found.map((each) => [`${each.path} ${each.start}`, each])).values()];
}

function usesIn(
  { project, path }: Cursor,
  { name, definition }: Extract<Referent, { kind: "name" }>,
): Reference[] {
  const manifest = manifestAt(project, path);
  const file =
    manifest?.evaluation?.file ?? (path === definition.path ? rubyFileAt(project, path) : undefined);
  return [...walk(file?.body ?? [])].flatMap((node) => {
    const span = nameSpanOf(node);
    if (!file || !span || !("name" in node) || node.name !== name || bindingAt(file, node)?.name === name)
      return [];
    // A helper file is not evaluated on its own, so there the name decides.
    const found = manifest?.evaluation
      ? definitionOf({ project, path, manifest, evaluation: manifest.evaluation }, node)
      : node.kind === "call" && node.receiver && node.receiver.kind !== "self"
        ? undefined
        : definition;
    if (found?.path !== definition.path || found.start !== definition.start) return [];
    return {
      ...locate(path, span),
      isDeclaration: path === definition.path && span.start === definition.start,
    };
  });
}
