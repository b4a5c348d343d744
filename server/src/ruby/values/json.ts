import { type Node as JsonNode, type ParseError, parseTree } from "jsonc-parser";
import type { Location } from "../../base/text/span.js";
import { unknownIn } from "./deep.js";
import { RubyObject } from "./object.js";
import { hash } from "./hash.js";
import { display, scalarText } from "./text.js";
import { array, boolean, float, integer, NIL, string, type Value } from "./value.js";

export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

/** Ruby's parser refuses more, too. */
const MAX_NESTING = 100;

/** A snapshot as Ruby's `to_json` writes it. What is unknown becomes null. */
export function toJson(value: Value): Json {
  switch (value.kind) {
    case "nil":
    case "unknown":
      return null;
    case "boolean":
    case "integer":
    case "float":
      return value.value;
    case "array":
      return value.items.map(toJson);
    case "hash":
      return Object.fromEntries(
        [...value.entries.values()].map((entry) => [jsonText(entry.key), toJson(entry.value)]),
      );
    default:
      return jsonText(value);
  }
}

/** JSON text of which some values are unknown. It keeps the rest, so that parsing it gives that back. */
export class PartialJson extends RubyObject {
  readonly className = "String";

  /** `value` is a snapshot. */
  constructor(private readonly value: Value) {
    super();
  }

  parse(): Value {
    return asParsed(this.value);
  }
}

/** What `to_json` gives for a snapshot. */
export function generateJson(value: Value): Value {
  if (value.kind === "unknown") return value;
  return unknownIn(value) ? new PartialJson(value) : string(JSON.stringify(toJson(value)));
}

function asParsed(value: Value): Value {
  if (value.kind === "array") return array(value.items.map(asParsed));
  if (value.kind === "hash") {
    const entries = [...value.entries.values()];
    return hash(
      entries.map((entry) => ({ ...entry, key: string(jsonText(entry.key)), value: asParsed(entry.value) })),
    );
  }
  return /^(string|symbol|object)$/.test(value.kind) ? string(jsonText(value)) : value;
}

export type JsonReading =
  | { readonly value: Value; readonly error?: undefined }
  | { readonly value?: Value; readonly error: ParseError | "too-deep" };

/** With `path`, each value knows its place in that file. After an error, `value` is what could be read. */
export function readJson(text: string, path?: string): JsonReading {
  if (nestingOf(text) > MAX_NESTING) return { error: "too-deep" };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors);
  const value = tree ? fromNode(tree, text, path) : NIL;
  return { value, error: errors[0] };
}

function fromNode(node: JsonNode, text: string, path: string | undefined): Value {
  const origin: Location | undefined =
    path === undefined ? undefined : { path, start: node.offset, end: node.offset + node.length };
  const children = node.children ?? [];
  switch (node.type) {
    case "array":
      return { ...array(children.map((child) => fromNode(child, text, path))), origin };
    case "object": {
      const entries = children.flatMap(({ children: [key, value] = [] }) =>
        key && value ? [{ key: fromNode(key, text, path), value: fromNode(value, text, path) }] : [],
      );
      return { ...hash(entries), origin };
    }
    case "string":
      return { ...string(node.value as string), origin };
    case "number": {
      const isFloat = /[.eE]/.test(text.slice(node.offset, node.offset + node.length));
      return { ...(isFloat ? float : integer)(node.value as number), origin };
    }
    case "boolean":
      return { ...boolean(node.value as boolean), origin };
    default:
      return { ...NIL, origin };
  }
}

/** Measured beforehand, since the parser recurses. */
function nestingOf(text: string): number {
  let deepest = 0;
  let inString = false;
  for (let index = 0, depth = 0; index < text.length; index++) {
    const character = text[index];
    if (character === "\\") index++;
    else if (character === '"' || (inString && character === "\n")) inString = !inString;
    else if (inString) continue;
    else if (character === "[" || character === "{") deepest = Math.max(deepest, ++depth);
    else if (character === "]" || character === "}") depth = Math.max(0, depth - 1);
  }
  return deepest;
}

function jsonText(value: Value): string {
  return scalarText(value) ?? display(value);
}
