import { type Node as JsonNode, type ParseError, parseTree } from "jsonc-parser";
import type { Project } from "../../base/query/project.js";
import { unknownIn } from "./deep.js";
import { RubyObject } from "./object.js";
import { hash } from "./hash.js";
import { display, scalarText } from "./text.js";
import { array, boolean, type Entry, float, integer, NIL, string, type Value } from "./value.js";

export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

/** Ruby's parser refuses more, too. */
const MAX_NESTING = 100;

/** Returns a snapshot as Ruby's `to_json` writes it. What is unknown becomes null. */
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

/** What `to_json` gives for a snapshot, or `JSON.pretty_generate` with `isPretty`. */
export function generateJson(value: Value, isPretty = false): Value {
  if (value.kind === "unknown") return value;
  return unknownIn(value) ? new PartialJson(value) : string(jsonSource(value, isPretty ? "\n" : ""));
}

/** JavaScript's own writer would turn 15.0 into 15. `lineStart` is empty for compact text. */
function jsonSource(value: Value, lineStart: string): string {
  if (value.kind === "float") return jsonText(value);
  if (value.kind !== "array" && value.kind !== "hash") return JSON.stringify(toJson(value));
  const inner = lineStart && `${lineStart}  `;
  const member = ({ key, value: item }: Entry): string =>
    `${JSON.stringify(jsonText(key))}:${lineStart && " "}${jsonSource(item, inner)}`;
  const parts =
    value.kind === "array"
      ? value.items.map((item) => jsonSource(item, inner))
      : [...value.entries.values()].map(member);
  const body = parts.length > 0 ? inner + parts.join(`,${inner}`) + lineStart : "";
  return value.kind === "array" ? `[${body}]` : `{${body}}`;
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
export function readJson(text: string, path?: string, project?: Project): JsonReading {
  const saved = path === undefined ? undefined : project?.query(syntaxAt, path);
  const { tree, error } = saved?.text === text ? saved : syntaxOf(text);
  if (error === "too-deep") return { error };
  const value = tree ? fromNode(tree, text, path) : NIL;
  return { value, error };
}

/** Podspecs read their package.json again after each edit of the Podfile, dozens of them the same one. */
function syntaxAt(project: Project, path: string) {
  const { text = "" } = project.read(path);
  return { text, ...syntaxOf(text) };
}

function syntaxOf(text: string): { tree?: JsonNode; error?: ParseError | "too-deep" } {
  if (nestingOf(text) > MAX_NESTING) return { error: "too-deep" };
  const errors: ParseError[] = [];
  return { tree: parseTree(text, errors), error: errors[0] };
}

function fromNode(node: JsonNode, text: string, path: string | undefined): Value {
  const value = valueOfNode(node, text, path);
  value.origin =
    path === undefined ? undefined : { path, start: node.offset, end: node.offset + node.length };
  return value;
}

function valueOfNode(node: JsonNode, text: string, path: string | undefined): Value {
  const children = node.children ?? [];
  switch (node.type) {
    case "array":
      return array(children.map((child) => fromNode(child, text, path)));
    case "object": {
      const entries: Entry[] = [];
      for (const property of children) {
        const [key, value] = property.children ?? [];
        if (key && value)
          entries.push({ key: fromNode(key, text, path), value: fromNode(value, text, path) });
      }
      return hash(entries);
    }
    case "string":
      return string(node.value as string);
    case "number": {
      const isFloat = /[.eE]/.test(text.slice(node.offset, node.offset + node.length));
      return (isFloat ? float : integer)(node.value as number);
    }
    case "boolean":
      return boolean(node.value as boolean);
    default:
      return { kind: "nil" };
  }
}

/** Measures the nesting beforehand, since the parser recurses. */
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
