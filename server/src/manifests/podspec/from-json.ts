// Reads a `.podspec.json` in the shape of an evaluated podspec, so that rules need not tell them apart.

import { printParseErrorCode } from "jsonc-parser";
import { dirname } from "pathe";
import type { Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { hash, stringEntry } from "../../ruby/values/hash.js";
import { type JsonReading, readJson } from "../../ruby/values/json.js";
import { type HashValue, nameOf, type Value } from "../../ruby/values/value.js";
import { type PlatformName, platformNamed } from "../../schema/platforms.js";
import { attributeNamed } from "../../schema/podspec/index.js";
import type { LocatedValue } from "../statement.js";
import type { SpecRecords } from "./dsl.js";
import type { PodspecParts } from "./index.js";
import type { Podspec, SpecDefinition } from "./model.js";

const CHILD_KINDS = new Map<string, SpecDefinition["kind"]>([
  ["subspecs", "library"],
  ["testspecs", "test"],
  ["appspecs", "app"],
]);

const EXPECTATIONS: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a key in double quotes is missing here; JSON allows no comma after the last entry",
  ValueExpected: "a value is missing here",
  ColonExpected: "a colon is missing after the key",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is text after the closing brace",
  UnexpectedEndOfString: "a string lacks its closing quote",
  InvalidEscapeCharacter: "a backslash in this string must be doubled",
  InvalidCharacter: "a tab or line break in this string must be escaped",
};

export function readJsonPodspec(project: Project, path: string): PodspecParts | undefined {
  const { text } = project.read(path);
  if (text === undefined) return undefined;
  const { value, error } = readJson(text, path);
  const records: SpecRecords = { specs: [], statements: [] };
  const start = { path, start: 0, end: 0 };
  const root = value?.kind === "hash" ? define(value, "library", undefined, records, start) : undefined;
  const jsonProblem = error && problemOf(error, path);
  if (jsonProblem) for (const spec of records.specs) spec.amendedBy = "unknown";
  const gaps = jsonProblem ? [{ at: jsonProblem.at, reason: "the file is not valid JSON" }] : [];
  const base = { path, directory: dirname(path), text, gaps, scripts: [], helperCalls: [], memberUses: [] };
  return { ...base, ...records, root, endsInSpec: jsonProblem ? undefined : root !== undefined, jsonProblem };
}

function define(
  object: HashValue,
  listedAs: SpecDefinition["kind"],
  parent: SpecDefinition | undefined,
  records: SpecRecords,
  fallback: Location,
): SpecDefinition {
  const written = (value: Value): LocatedValue => ({ value, at: value.origin ?? fallback });
  const name = stringEntry(object, "name")?.value;
  const opener = object.origin ?? fallback;
  const at = name?.origin ?? { ...opener, end: opener.start + 1 };
  const entries = [...object.entries.values()];
  const spec: SpecDefinition = {
    kind: parent && listedAs === "library" && stringEntry(object, "test_type") ? "test" : listedAs,
    parent,
    children: [],
    declaration: { name: "spec", at, args: name ? [written(name)] : [], reach: "taken" },
    reach: "taken",
    attributes: hash(entries.filter(({ key }) => !CHILD_KINDS.has(nameOf(key) ?? ""))),
    statements: [],
  };
  records.specs.push(spec);

  const record = (section: HashValue, platform?: PlatformName): void => {
    for (const { key, value } of section.entries.values()) {
      const keyText = nameOf(key) ?? "";
      const below = platform ? undefined : platformNamed(keyText);
      if (below?.name === keyText && value.kind === "hash") {
        record(value, below.name);
        continue;
      }
      // In JSON the singular spellings are no aliases.
      const attribute = attributeNamed(keyText)?.name === keyText ? attributeNamed(keyText) : undefined;
      const common = { spec, platform, reach: "taken" } as const;
      spec.statements.push({
        ...common,
        name: `${keyText}=`,
        at: written(key).at,
        args: [written(value)],
        attribute,
      });
      for (const entry of keyText === "dependencies" && value.kind === "hash" ? value.entries.values() : []) {
        const args = [entry.key, ...(entry.value.kind === "array" ? entry.value.items : [entry.value])].map(
          written,
        );
        spec.statements.push({ ...common, name: "dependency", at: written(entry.key).at, args });
      }
    }
  };
  record(spec.attributes);
  for (const statement of spec.statements) records.statements.push(statement);

  for (const [key, kind] of CHILD_KINDS) {
    const list = stringEntry(object, key)?.value;
    for (const child of list?.kind === "array" ? list.items : []) {
      if (child.kind === "hash") spec.children.push(define(child, kind, spec, records, fallback));
    }
  }
  return spec;
}

function problemOf(error: NonNullable<JsonReading["error"]>, path: string): Podspec["jsonProblem"] {
  if (error === "too-deep")
    return { at: { path, start: 0, end: 1 }, message: "This JSON is nested too deeply to read." };
  const cause =
    EXPECTATIONS[printParseErrorCode(error.error)] ?? "this is no JSON value; strings need double quotes";
  return {
    at: { path, start: error.offset, end: error.offset + error.length },
    message: `Invalid JSON: ${cause}.`,
  };
}
