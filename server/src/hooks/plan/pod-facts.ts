// What a pod's specs say about how it is built. Each answer is undefined if it is unknown.

import { isObject } from "../../base/objects.js";
import { declaredBy } from "../../install/user-settings.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asText, asTexts } from "../../manifests/specification/json.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import { compareSegments, parseVersion } from "../../versions/version.js";
import type { PodVariant } from "./pod-variants.js";

/** Frameworks need iOS 8, so CocoaPods builds none for an older system. */
const OLDEST_IOS_FOR_FRAMEWORKS = "8.0";

/** The highest that the pod's own specs ask for, whatever the Podfile's `platform` is. */
export function deploymentTargetOf({ specs, platform, buildType }: PodVariant): string | undefined {
  if (!specs || !platform) return undefined;
  const own = highestVersion(
    specs.map((it) => it.deploymentTarget(platform.name) ?? platform.defaultVersion),
  );
  if (own === undefined || platform.name !== "ios" || buildType === "static_library") return own;
  const raised = highestVersion([own, OLDEST_IOS_FOR_FRAMEWORKS]);
  return buildType || raised === own ? raised : undefined;
}

/** Undefined if there is none, or if one is malformed. */
export function highestVersion(texts: readonly string[]): string | undefined {
  const versions = texts.flatMap((text) => parseVersion(text) ?? []);
  return versions.length < texts.length ? undefined : versions.sort((a, b) => compareSegments(b, a))[0]?.text;
}

export function swiftVersionsOf({ specs }: PodVariant): string[] | undefined {
  const json = specs?.[0]?.root.json;
  return json && [...asTexts(json.swift_versions), ...asTexts(json.swift_version)];
}

/** The values of a list attribute, over all specs in use. */
export function attributeTexts({ specs, platform }: PodVariant, name: string): string[] | undefined {
  return specs?.flatMap((spec) => asTexts(effectiveValue(spec, name, platform?.name)));
}

export function resourceBundlesOf({ specs, platform }: PodVariant): string[] | undefined {
  const bundles = specs?.map((spec) => effectiveValue(spec, "resource_bundles", platform?.name));
  return bundles?.flatMap((each) => (isObject(each) ? Object.keys(each) : []));
}

export function moduleNameOf({ specs, podName }: PodVariant): string | undefined {
  const json = specs?.[0]?.root.json;
  const name = json && (asText(json.module_name) ?? asText(json.header_dir) ?? podName);
  return json?.module_name ? name : name?.replace(/^(?=\d)/, "_").replace(/\W/g, "_");
}

export const XCCONFIG_ATTRIBUTES = ["user_target_xcconfig", "pod_target_xcconfig"] as const;
export type XcconfigAttribute = (typeof XCCONFIG_ATTRIBUTES)[number];

/** The settings that specs give to the pods' own targets or to the user's. Of clashing values, none is kept. */
export function declaredSettings(
  pods: readonly PodVariant[],
  attribute: XcconfigAttribute,
): Map<string, string> {
  const values = new Map<string, Set<string>>();
  for (const { specs = [], platform } of pods) {
    for (const [key, value] of specs.flatMap((spec) => [...declaredBy(spec, attribute, platform?.name)])) {
      values.set(key, (values.get(key) ?? new Set<string>()).add(value));
    }
  }
  const mergeable = [...values].filter(([key, all]) => all.size === 1 || buildSettingNamed(key)?.isJoined);
  return new Map(mergeable.map(([key, all]) => [key, [...all].join(" ")]));
}
