import { insert, type TextEdit } from "../../base/text/span.js";
import { isCertain, kindOf } from "../../manifests/certainty.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { hasOptions, optionNamed } from "../../manifests/podfile/pod.js";
import { textOf, type LocatedEntry } from "../../manifests/statement.js";
import { parseRequirement } from "../../versions/requirement.js";
import { itemsOfCall, option, quoted, quoteOf, removeItem } from "../../edits/ruby.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const requirementWithSource = defineRule({
  id: "version/requirement-with-source",
  severity: "error",
  summary: "A pod has a version requirement together with `:git`, `:path` or another external source.",
  explanation:
    "Such a pod has only the version that its podspec states, and CocoaPods rejects the line. To get a release from git, use `:tag`.",
  example: {
    wrong: "pod 'Maps', '2.1.0', :git => 'https://example.com/Maps.git'",
    right: "pod 'Maps', :git => 'https://example.com/Maps.git', :tag => '2.1.0'",
  },
  toolOutput: ["A dependency with an external source may not specify version requirements"],
  on: podfiles,

  *check({ text, pods }) {
    for (const pod of pods.filter(hasOptions)) {
      const { origin, requirements } = pod;
      const [first] = requirements;
      if (!("option" in origin) || !first || kindOf(first) === "symbol") continue;
      if (!isCertain(first) || !isCertain(origin.option.value)) continue;
      yield {
        at: first.at,
        message: `${pod.name ?? "This pod"} comes from :${origin.option.name}, so it cannot also have a version requirement. Remove the version, or the :${origin.option.name}.`,
        fixes: fixesFor(text, pod, origin.option),
      };
    }
  },
});

function fixesFor(text: string, pod: Pod, source: LocatedEntry): Fix[] {
  const items = itemsOfCall(pod.statement.node);
  const versions = items
    .slice(1)
    .filter(({ kind }) => kind !== "pair" && kind !== "hash" && kind !== "splat");
  const removal: TextEdit[] = versions.flatMap((item) => removeItem(text, items, item));
  if (versions.length === 0 || !source.value.node) return [];
  const fixes: Fix[] = [{ title: "Remove the version", edits: removal }];

  const [only, ...others] = pod.requirements;
  const requirement = others.length === 0 ? parseRequirement(textOf(only) ?? "") : undefined;
  const isPinned = ["tag", "branch", "commit"].some((key) => optionNamed(pod, key));
  if (source.name !== "git" || !source.pair || isPinned || !only || requirement?.operator !== "=")
    return fixes;
  const tag = option("tag", quoted(requirement.version.text, quoteOf(text, only.at)), source.pair.style);
  return [{ title: `Use ${tag}`, edits: [...removal, insert(source.pair.end, `, ${tag}`)] }, ...fixes];
}
