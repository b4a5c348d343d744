// Completes and explains keys in a `.podspec.json`.

import { findNodeAtLocation, getLocation, type JSONPath, parseTree } from "jsonc-parser";
import type { Span } from "../../base/text/span.js";
import { manifestAt } from "../../manifests/index.js";
import { describeAttribute, describeOption } from "../../schema/describe.js";
import { platformNamed } from "../../schema/platforms.js";
import { attributeNamed, ATTRIBUTES } from "../../schema/podspec/index.js";
import type { Attribute, Option } from "../../schema/types.js";
import type { Completion, Cursor, Hover } from "../feature.js";
import { compareUsage, USAGE } from "./usage.js";

interface Key {
  readonly name: string;
  readonly shape: Attribute | Option;
  readonly documentation: () => string;
}

interface KeyPlace {
  readonly span: Span;
  /** This is the path of the object that the key is in. */
  readonly steps: JSONPath;
  readonly name: unknown;
  /** These may stand here. */
  readonly keys: Key[];
}

/** These attributes have one usual shape among the many that their types allow. */
const VALUE_SNIPPETS = new Map([
  ["authors", '{ "${1:name}": "${2:email}" }'],
  ["dependencies", '{ "$1": [$2] }'],
  ["license", '{ "type": "${1:MIT}", "file": "${2:LICENSE}" }'],
  ["platforms", '{ "ios": "${1:15.1}" }'],
  ["resource_bundles", '{ "$1": ["$2"] }'],
  ["source", '{ "git": "$1", "tag": "$2" }'],
]);

export function completeJson(cursor: Cursor): Completion[] {
  const found = keyAt(cursor);
  if (!found) return [];
  const { span, steps, keys } = found;
  const after = cursor.text.slice(span.end).trimStart();
  const hasValue = after.startsWith(":");
  const comma = after.startsWith('"') ? "," : "";
  const given = otherKeys(cursor.text, steps, span);
  const usage =
    typeof steps.at(-1) === "string" && attributeNamed(String(steps.at(-1))) ? USAGE.keys : USAGE.specMembers;
  return keys
    .filter(({ name }) => !given.has(name))
    .sort((a, b) => compareUsage(usage, a.name, b.name))
    .map(({ name, shape, documentation }) => ({
      label: name,
      kind: "property",
      span,
      insert: hasValue ? `"${name}"` : `"${name}": ${valueSnippet(shape)}${comma}`,
      isSnippet: true,
      filter: `"${name}"`,
      documentation,
    }));
}

export function hoverInJson(cursor: Cursor): Hover | undefined {
  const found = keyAt(cursor);
  const key = found?.keys.find(({ name }) => name === found.name);
  return found && key && { span: found.span, markdown: key.documentation() };
}

function keyAt({ project, path, text, offset }: Cursor): KeyPlace | undefined {
  // Without a root, the text may be nested too deeply for the parser's recursion.
  const manifest = manifestAt(project, path);
  if (manifest?.kind !== "podspec" || !manifest.root) return undefined;
  const { isAtPropertyKey, previousNode: node, path: steps } = getLocation(text, offset);
  if (!isAtPropertyKey) return undefined;
  const isOnKey = node !== undefined && node.offset <= offset && offset <= node.offset + node.length;
  const span = isOnKey
    ? { start: node.offset, end: node.offset + node.length }
    : { start: offset, end: offset };
  return { span, steps: steps.slice(0, -1), name: steps.at(-1), keys: keysUnder(steps.slice(0, -1)) };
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
      shape: key,
      documentation: () => describeOption(key),
    }));
  const fitting = ATTRIBUTES.filter(({ perPlatform, rootOnly }) =>
    isPlatform ? perPlatform : steps.length === 0 || !rootOnly,
  );
  return fitting.map((attribute) => ({
    name: attribute.name,
    shape: attribute,
    documentation: () => describeAttribute(attribute),
  }));
}

function otherKeys(text: string, steps: JSONPath, current: Span): Set<unknown> {
  const root = parseTree(text);
  const properties = (root && findNodeAtLocation(root, steps))?.children ?? [];
  return new Set(
    properties
      .filter(({ offset }) => offset !== current.start)
      .map(({ children }): unknown => children?.[0]?.value),
  );
}

function valueSnippet(shape: Attribute | Option): string {
  const usual = "container" in shape || shape.keys ? VALUE_SNIPPETS.get(shape.name) : undefined;
  if (usual) return usual;
  const [type] = shape.types;
  if (type === "boolean") return `\${1:${shape.default === "true" ? "false" : "true"}}`;
  const container = "container" in shape ? shape.container : type;
  if (container === "array") return shape.keys ? "[{ $1 }]" : '["$1"]';
  return container === "hash" ? "{ $1 }" : '"$1"';
}
