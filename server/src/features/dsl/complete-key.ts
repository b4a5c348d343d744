import type { Node } from "../../ruby/syntax/tree.js";
import { option, preferredHashStyle } from "../../edits/ruby.js";
import { BUILD_SETTINGS } from "../../schema/build-settings.js";
import { describeBuildSetting, describeOption } from "../../schema/describe.js";
import type { Option } from "../../schema/types.js";
import type { Place } from "../context/place.js";
import { type Slot, textAt } from "../context/slot.js";
import { typedTextAt, wordAt } from "../context/typed-text.js";
import type { Completion } from "../feature.js";
import { stylerFor, valueSnippet } from "./snippets.js";
import { compareUsage, USAGE } from "./usage.js";

export function completeKey(place: Place, { node, owner, key }: Slot): Completion[] {
  if (!key) return [];
  if (key.of.meaning === "build-settings") return buildSettingItems(place, node);
  if (!["symbol", "identifier", "broken"].includes(node.kind)) return [];

  const { text, offset } = place;
  const args = owner.kind === "call" && !key.hash?.braced ? owner.args : [];
  const hashes = key.hash ? [key.hash] : args.filter((arg) => arg.kind === "hash");
  const pairs = hashes
    .flatMap(({ entries }) => entries)
    .filter((entry) => entry.kind === "pair")
    .filter((pair) => pair !== key.pair);
  const given = pairs.flatMap((pair) => textAt(place, pair.key) ?? []);
  const hasVersion =
    owner.kind === "call" && owner.name === "pod" && args.slice(1).some(({ kind }) => kind === "string");

  const span = wordAt(text, offset);
  const hasColon = text[span.start] === ":";
  const hasValue = key.pair !== undefined && /^\s*(=>|:)/.test(text.slice(span.end, span.end + 40));
  const style = pairs[0]?.style ?? (hasColon ? "rocket" : preferredHashStyle(text));
  const styled = stylerFor(text);
  const options = fitting(key.of.keys ?? [], given, hasVersion).sort(
    (a, b) => Number(!a.required) - Number(!b.required) || compareUsage(USAGE.keys, a.name, b.name),
  );
  return options.map((each) => ({
    label: style === "colon" && !hasColon ? `${each.name}:` : `:${each.name}`,
    kind: "property",
    span,
    filter: hasColon ? `:${each.name}` : each.name,
    detail: each.required ? "required" : undefined,
    documentation: () => describeOption(each),
    ...(hasValue
      ? { insert: hasColon ? `:${each.name}` : each.name }
      : {
          insert: option(each.name, styled(valueSnippet(each)), style),
          isSnippet: true,
          continues: !!(each.choices ?? each.meaning),
        }),
  }));
}

/** Keeps the keys that fit: one source at most, and a companion such as `:tag` only beside a source that takes it. */
function fitting(keys: readonly Option[], given: readonly string[], hasVersion: boolean): Option[] {
  const source = keys.find(({ name, companions }) => companions && given.includes(name));
  const allCompanions = new Set(keys.flatMap(({ companions }) => companions ?? []));
  return keys.filter(({ name, companions }) => {
    if (given.some((each) => each === name || each === `${name}s` || `${each}s` === name)) return false;
    if (companions) return !source && (!hasVersion || name === "source");
    return !allCompanions.has(name) || source?.companions?.includes(name);
  });
}

function buildSettingItems(place: Place, node: Node): Completion[] {
  const typed = typedTextAt(place, node);
  if (!typed || typed.typed.includes("[")) return [];
  const settings = BUILD_SETTINGS.toSorted((a, b) => compareUsage(USAGE.buildSettings, a.name, b.name));
  return settings.map((setting) => ({
    label: setting.name,
    kind: "property",
    ...typed.item(setting.name),
    documentation: () => describeBuildSetting(setting),
  }));
}
