// Implements how each writer changes a spec's attributes.

import type { Invocation } from "../../ruby/evaluator/invocation.js";
import { strip, stripIndentation } from "../../ruby/library/string.js";
import { flattened } from "../../ruby/values/deep.js";
import { hash, stringEntry, symbolEntry } from "../../ruby/values/hash.js";
import { scalarText } from "../../ruby/values/text.js";
import { array, type HashValue, NIL, string, unknown, type Value } from "../../ruby/values/value.js";
import type { PlatformName } from "../../schema/platforms.js";
import type { SpecDefinition, SpecStatement } from "./model.js";

export function storeAttribute(
  spec: SpecDefinition,
  name: string,
  given: Value,
  platform: string | undefined,
  call: Invocation,
): void {
  // A list is stored as it is, so that later additions to it count.
  const value = given.kind === "array" || name === "name" ? given : normalized(call.snapshot(given));
  storeAt(spec.attributes, platform ? [platform, name] : [name], value, call);
}

export function storePlatform({ spec, args: [given] }: SpecStatement, call: Invocation): void {
  const [name = NIL, version = NIL] = given?.value.kind === "array" ? given.value.items : [given?.value];
  const text = scalarText(name);
  const key = string(text === "macos" ? "osx" : (text ?? ""));
  const platforms =
    text === undefined ? asUnknown(name) : hash(name.kind === "nil" ? [] : [{ key, value: version }]);
  storeAt(spec.attributes, ["platforms"], platforms, call);
}

export function storeDeploymentTarget(
  { spec, args }: SpecStatement,
  platform: PlatformName,
  call: Invocation,
): void {
  storeAt(spec.attributes, ["platforms", platform], args[0]?.value ?? NIL, call);
}

export function storeDependency(
  { spec, platform, args, hasUnknownSplat }: SpecStatement,
  call: Invocation,
): void {
  const name = args[0]?.value ?? NIL;
  const rest = args.slice(1).map(({ value }) => value);
  const section = platform ? [platform, "dependencies"] : ["dependencies"];
  const text = scalarText(name);
  if (text === undefined) return storeAt(spec.attributes, section, asUnknown(name), call);

  const configurations = platform ? undefined : rest.map(configurationsIn).find(Boolean);
  const requirements = configurations ? rest.filter((value) => !configurationsIn(value)) : rest;
  storeAt(
    spec.attributes,
    section.concat(text),
    hasUnknownSplat ? asUnknown(NIL) : array(requirements),
    call,
  );
  if (configurations) storeAt(spec.attributes, ["configuration_pod_whitelist", text], configurations, call);
}

function configurationsIn(value: Value): Value | undefined {
  const given = value.kind === "hash" ? symbolEntry(value, "configurations")?.value : undefined;
  const lowered = (item: Value): Value =>
    item.kind === "unknown" ? item : string(scalarText(item)?.toLowerCase() ?? "");
  return given && array(flattened(given).map(lowered));
}

function storeAt(container: HashValue, path: readonly string[], value: Value, call: Invocation): void {
  const { journal } = call.run;
  const name = path[0] ?? "";
  if (path.length === 1) return journal.store(container, { key: string(name), value });
  const existing = stringEntry(container, name)?.value;
  if (existing?.kind === "unknown") return;
  const section = existing?.kind === "hash" ? existing : hash();
  if (section !== existing) journal.store(container, { key: string(name), value: section });
  storeAt(section, path.slice(1), value, call);
}

function normalized(value: Value): Value {
  return value.kind === "string"
    ? { ...value, text: strip(stripIndentation(value.text)) }
    : withStringKeys(value);
}

function withStringKeys(value: Value): Value {
  if (value.kind !== "hash") return value;
  const entries = [...value.entries.values()].map((entry) => {
    const key = { ...string(scalarText(entry.key) ?? ""), origin: entry.key.origin };
    return { ...entry, key, value: withStringKeys(entry.value) };
  });
  return { ...value, entries: hash(entries).entries };
}

function asUnknown(value: Value): Value {
  return value.kind === "unknown" ? value : unknown("podls cannot tell what is stored here");
}
