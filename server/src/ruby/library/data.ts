// Reads JSON and YAML. Values read from a file remember their place in it.

import type { Document, Node as YamlNode } from "yaml";
import { yamlLibrary } from "../../base/libraries.js";
import type { Invocation } from "../evaluator/invocation.js";
import { hash, symbolEntry } from "../values/hash.js";
import { generateJson, PartialJson, readJson } from "../values/json.js";
import {
  array,
  boolean,
  float,
  integer,
  NIL,
  string,
  symbol,
  Unknowable,
  unknown,
  type Value,
} from "../values/value.js";
import { OpenFile, readFile } from "./files.js";
import { asSymbol, withKeysThroughout } from "./hash.js";
import { functions, isOptionSet } from "./methods.js";
import { Pathname } from "./pathname.js";

const MAX_YAML_DEPTH = 64;

export const JSON_FUNCTIONS = functions({
  "parse load": (call) => parseJson(contentsOf(call), call),
  load_file: (call) => parseJson(readFile(call, call.path(0)), call),
  "generate dump": (call) => call.ask(call.arg(0), "to_json"),
  pretty_generate: (call) => generateJson(call.snapshot(call.arg(0)), true),
});

export const YAML_FUNCTIONS = functions({
  "load safe_load unsafe_load": (call) => parseYaml(contentsOf(call), call),
  "load_file safe_load_file unsafe_load_file": (call) => parseYaml(readFile(call, call.path(0)), call),
});

function contentsOf(call: Invocation): Value {
  const source = call.arg(0);
  if (source instanceof Pathname) return readFile(call, call.path(0));
  return source instanceof OpenFile ? source.contents : source;
}

export function parseJson(source: Value, call: Invocation): Value {
  if (source instanceof PartialJson) return source.parse();
  if (source.kind !== "string") return call.misuse(source);
  call.run.budget.spend(source.text.length / 8);
  const { value, error } = readJson(source.text, source.contentsOf, call.run.project);
  return error ? malformed(source.contentsOf, "JSON", call) : withKeysAsAsked(value, call);
}

function parseYaml(source: Value, call: Invocation): Value {
  if (source.kind !== "string") return call.misuse(source);
  call.run.budget.spend(source.text.length);
  const document = yamlLibrary().parseDocument(source.text, { version: "1.1", uniqueKeys: false });
  // Ruby's parser forgives more than this one, so a complaint proves nothing.
  if (document.errors.length > 0)
    throw new Unknowable(`podls cannot read ${source.contentsOf ?? "the text"} as YAML`);
  return withKeysAsAsked(fromYaml(document.contents, { document, path: source.contentsOf, call }, 0), call);
}

function malformed(path: string | undefined, format: string, call: Invocation): Value {
  return path === undefined ? call.misuse() : call.fail({ kind: "malformed-file", path, format });
}

interface YamlSource {
  readonly document: Document;
  readonly path: string | undefined;
  readonly call: Invocation;
}

function fromYaml(node: unknown, source: YamlSource, depth: number): Value {
  const { isAlias, isMap, isNode, isScalar, isSeq } = yamlLibrary();
  source.call.run.budget.spend(1);
  if (!isNode(node)) return NIL;
  if (depth > MAX_YAML_DEPTH) return unknown("the YAML is nested too deeply");
  const inner = (child: unknown): Value => fromYaml(child, source, depth + 1);
  if (isAlias(node)) return inner(node.resolve(source.document));
  if (isSeq(node)) return placed(array(node.items.map(inner)), node, source);
  if (isMap(node)) {
    const entries = node.items.map(({ key, value }) => ({ key: inner(key), value: inner(value) }));
    const isPlain = entries.every(({ key }) => key.kind !== "unknown");
    return isPlain ? placed(hash(entries), node, source) : unknown("the YAML uses merge keys");
  }
  return isScalar(node)
    ? placed(fromScalar(node.value, node.source ?? "", node.type === "PLAIN"), node, source)
    : NIL;
}

function fromScalar(value: unknown, written: string, isPlain: boolean): Value {
  if (value === null) return NIL;
  if (typeof value === "string")
    return isPlain && /^:\w/.test(value) ? symbol(value.slice(1)) : string(value);
  // Ruby takes neither `y` and `n` for booleans nor `1.2.3` and `1e3` for numbers.
  if (typeof value === "boolean") return written.length > 1 ? boolean(value) : string(written);
  if (typeof value !== "number") return unknown("podls does not evaluate this kind of YAML value");
  if (/^[-+]?\d*\.\d*$/.test(written)) return float(value);
  return /[.e]/i.test(written) && !written.includes("x") ? string(written) : integer(value);
}

function placed(value: Value, { range }: YamlNode, { path }: YamlSource): Value {
  if (value.kind === "object" || !range || path === undefined) return value;
  return { ...value, origin: { path, start: range[0], end: range[1] } };
}

function withKeysAsAsked(value: Value, call: Invocation): Value {
  const options = call.args.at(-1);
  if (options?.kind !== "hash") return value;
  if (symbolEntry(options, "object_class")) return call.misuse();
  return isOptionSet(call, "symbolize_names") ? withKeysThroughout(value, asSymbol) : value;
}
