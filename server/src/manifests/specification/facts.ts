import { memoizeWeak } from "../../base/memo.js";
import { isObject } from "../../base/objects.js";
import { DOWNLOADERS } from "../../schema/downloads.js";
import { asText, asTexts, entryOf } from "./json.js";
import type { Spec } from "./spec.js";

/** These facts are what a podspec says about the pod as a whole. Texts and URLs are its author's, and unchecked. */
export interface PodFacts {
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly authors: readonly string[];
  /** This is the license's type, such as `MIT`. */
  readonly license: string | undefined;
  readonly homepage: string | undefined;
  readonly documentationUrl: string | undefined;
  readonly readme: string | undefined;
  readonly changelog: string | undefined;
  /** This is the repository or archive that it is downloaded from. */
  readonly sourceUrl: string | undefined;
  readonly deprecated: boolean;
  readonly successor: string | undefined;
  /** This is a requirement. */
  readonly cocoapodsVersion: string | undefined;
  readonly swiftVersions: readonly string[];
  readonly staticFramework: boolean;
}

/** Returns the facts, which are the same for every spec of a pod. */
export function factsOf({ root }: Spec): PodFacts {
  return factsOfRoot(root);
}

const factsOfRoot = memoizeWeak(({ json }: Spec): PodFacts => {
  const text = (value: unknown): string | undefined => asText(value)?.trim() || undefined;
  const successor = text(json.deprecated_in_favor_of);
  return {
    summary: text(json.summary),
    description: text(json.description),
    authors: isObject(json.authors) ? Object.keys(json.authors) : asTexts(json.authors),
    license: text(json.license) ?? text(entryOf(json.license, "type")),
    homepage: text(json.homepage),
    documentationUrl: text(json.documentation_url),
    readme: text(json.readme),
    changelog: text(json.changelog),
    sourceUrl: [...DOWNLOADERS].map((key) => text(entryOf(json.source, key))).find(Boolean),
    deprecated: isTruthy(json.deprecated) || successor !== undefined,
    successor,
    cocoapodsVersion: text(json.cocoapods_version),
    swiftVersions: [...new Set([...asTexts(json.swift_versions), ...asTexts(json.swift_version)])],
    staticFramework: isTruthy(json.static_framework),
  };
});

/** Tells whether a value is truthy as in Ruby, where even `"false"` is. */
function isTruthy(value: unknown): boolean {
  return value !== undefined && value !== null && value !== false;
}
