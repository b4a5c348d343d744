import { basename } from "pathe";
import { isCertain } from "../../manifests/certainty.js";
import { attributeOf } from "../../manifests/podspec/attributes.js";
import type { Podspec, SpecDefinition } from "../../manifests/podspec/index.js";
import type { Value } from "../../ruby/values/value.js";
import { ATTRIBUTES } from "../../schema/podspec/index.js";
import { option, preferredHashStyle, preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { addAttribute, variableOf } from "./add-attribute.js";
import { isSurelyUnset } from "../../manifests/podspec/assignments.js";

export const missingAttribute = defineRule({
  id: "podspec/missing-attribute",
  severity: "error",
  summary: "A required attribute is missing or empty.",
  explanation:
    "`name`, `version`, `summary`, `homepage`, `authors` and `source` are required even for a pod that is only used by path. A missing `license` is a warning.",
  example: {
    wrong: "s.summary = ''",
    right: "s.summary = 'Does one thing well.'",
  },
  toolOutput: ["Missing required attribute `{attribute}`", "A version is required"],
  on: podspecs,

  *check(podspec) {
    const { root } = podspec;
    if (!root || podspec.endsInSpec === false) return;
    for (const { name } of ATTRIBUTES.filter(({ required }) => required)) {
      const stored = attributeOf(root, name);
      if (stored && (!isCertain(stored) || !isEmpty(stored.value, name))) continue;
      if (!isSurelyUnset(podspec, root, name)) continue;
      const isLicense = name === "license";
      const { statement } = stored ?? {};
      yield {
        at: stored && statement ? stored.at : root.declaration.at,
        severity: isLicense ? "warning" : "error",
        onlyForPublishing: isLicense,
        message: `${statement ? `${name} is empty here` : `The podspec has no ${name}`}, and CocoaPods ${isLicense ? "warns without" : "requires"} one.`,
        fixes: statement ? [] : addAttribute(podspec, root, name, exampleFor(podspec, root, name)),
      };
    }
  },
});

function isEmpty(value: Value, name: string): boolean {
  if (value.kind === "string") return value.text === "" && name !== "authors" && name !== "license";
  return (
    value.kind === "nil" ||
    (value.kind === "array" && value.items.length === 0) ||
    (value.kind === "hash" && value.entries.size === 0)
  );
}

function exampleFor(
  { path, text }: Podspec,
  root: SpecDefinition,
  attribute: string,
): string | { ruby: string } {
  const name = basename(path, ".podspec");
  const style = preferredHashStyle(text);
  const git = option("git", quoted(`https://example.com/${name}.git`, preferredQuote(text)), style);
  const examples: Record<string, string | { ruby: string }> = {
    name,
    version: "0.1.0",
    summary: `What ${name} does.`,
    homepage: `https://example.com/${name}`,
    license: "MIT",
    authors: `The ${name} authors`,
    source: { ruby: `{ ${git}, ${option("tag", `${variableOf(root)}.version.to_s`, style)} }` },
  };
  return examples[attribute] ?? "";
}
