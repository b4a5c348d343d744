// Keys in a `.podspec.json`.

import { getLocation, type JSONPath } from "jsonc-parser";
import type { Span } from "../../base/text/span.js";
import { describeAttribute, describeOption } from "../../schema/describe.js";
import { platformNamed } from "../../schema/platforms.js";
import { attributeNamed, ATTRIBUTES } from "../../schema/podspec/index.js";
import type { Completion, Cursor, Hover } from "../feature.js";
import { manifestAt } from "../../manifests/index.js";

interface Key {
  readonly name: string;
  readonly documentation: () => string;
}

export function completeJson(cursor: Cursor): Completion[] {
  const found = keyAt(cursor);
  return (found?.keys ?? []).flatMap(({ name, documentation }) =>
    found
      ? {
          label: name,
          kind: "property",
          span: found.span,
          insert: `"${name}"`,
          filter: `"${name}"`,
          documentation,
        }
      : [],
  );
}

export function hoverInJson(cursor: Cursor): Hover | undefined {
  const found = keyAt(cursor);
  const key = found?.keys.find(({ name }) => name === found.name);
  return found && key && { span: found.span, markdown: key.documentation() };
}

function keyAt({
  project,
  path,
  text,
  offset,
}: Cursor): { span: Span; name: unknown; keys: Key[] } | undefined {
  // Without a root, the text may be nested too deeply for the parser's recursion.
  const manifest = manifestAt(project, path);
  if (manifest?.kind !== "podspec" || !manifest.root) return undefined;
  const { isAtPropertyKey, previousNode: node, path: steps } = getLocation(text, offset);
  if (!isAtPropertyKey) return undefined;
  const isOnKey = node !== undefined && node.offset <= offset && offset <= node.offset + node.length;
  const span = isOnKey
    ? { start: node.offset, end: node.offset + node.length }
    : { start: offset, end: offset };
  return { span, name: steps.at(-1), keys: keysUnder(steps.slice(0, -1)) };
}

function keysUnder(steps: JSONPath): Key[] {
  const [first = "", second = ""] = steps
    .filter((step) => typeof step === "string" && !/^(sub|test|app)specs$/.test(step))
    .map(String);
  const isPlatform = platformNamed(first) !== undefined;
  const owner = isPlatform ? second : first;
  if (owner !== "")
    return (attributeNamed(owner)?.keys ?? []).map((key) => ({
      name: key.name,
      documentation: () => describeOption(key),
    }));
  const fitting = ATTRIBUTES.filter(({ perPlatform, rootOnly }) =>
    isPlatform ? perPlatform : steps.length === 0 || !rootOnly,
  );
  return fitting.map((attribute) => ({
    name: attribute.name,
    documentation: () => describeAttribute(attribute),
  }));
}
