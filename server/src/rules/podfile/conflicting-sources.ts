import { isOtherThan, kindOf } from "../../manifests/certainty.js";
import { hasOptions } from "../../manifests/podfile/pod.js";
import { POD_OPTIONS } from "../../schema/podfile/index.js";
import { itemsOfCall, removeItem } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

const SOURCE_KEYS = new Set(POD_OPTIONS.filter(({ companions }) => companions).map(({ name }) => name));
const COMPANIONS = new Set(POD_OPTIONS.flatMap(({ companions }) => companions ?? []));

export const conflictingSources = defineRule({
  id: "podfile/conflicting-sources",
  severity: "error",
  summary: "One `pod` line names two places to get the pod from.",
  explanation: "`:podspec` together with `:path` is only a warning: CocoaPods uses `:podspec`.",
  example: {
    wrong: "pod 'Kit', :git => 'https://example.com/Kit.git', :path => 'Kit'",
    right: "pod 'Kit', :path => 'Kit'",
  },
  toolOutput: [
    "specifies more than one download strategy",
    "in combination with other download strategies",
    "A dependency with a specified podspec repo may not include other source parameters",
  ],
  on: podfiles,

  *check({ text, pods }) {
    for (const { name, sourceOptions, statement } of pods.filter(hasOptions)) {
      const given = sourceOptions.filter(
        ({ key, value }) => kindOf(key) === "symbol" && isOtherThan(value, "nil"),
      );
      const sources = given.filter((entry) => SOURCE_KEYS.has(entry.name ?? ""));
      const [first] = sources;
      const second =
        sources[1] ??
        (first?.name === "source" ? given.find((entry) => COMPANIONS.has(entry.name ?? "")) : undefined);
      if (!first || !second) continue;
      const items = itemsOfCall(statement.node);
      yield {
        at: second.key.at,
        severity: [first, second].every((entry) => /^(path|podspec)$/.test(entry.name ?? ""))
          ? "warning"
          : "error",
        message: `${name ?? "This pod"} has both :${first.name} and :${second.name}. Keep one.`,
        fixes: [second, first].flatMap(({ name: key, pair }) =>
          pair && items.includes(pair)
            ? { title: `Remove :${key}`, edits: removeItem(text, items, pair) }
            : [],
        ),
      };
    }
  },
});
