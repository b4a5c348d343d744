// The build settings that CocoaPods puts into the xcconfig files of a user's target.

import { isObject } from "../base/objects.js";
import { inheritanceOf, linkageOf, UNKNOWN } from "../manifests/podfile/inheritance.js";
import { configurationsOf } from "../manifests/podfile/pod.js";
import { effectiveValue } from "../manifests/specification/attribute.js";
import { factsOf } from "../manifests/specification/facts.js";
import { asTexts } from "../manifests/specification/json.js";
import type { Spec } from "../manifests/specification/spec.js";
import { buildSettingNamed } from "../schema/build-settings.js";
import type { PodTarget } from "./pod-targets.js";
import type { TargetRequest } from "./requested-pods.js";

/** CocoaPods sets these for every target, whatever its pods. */
export const ALWAYS_SET = [
  "CLANG_WARN_QUOTED_INCLUDE_IN_FRAMEWORK_HEADER",
  "GCC_PREPROCESSOR_DEFINITIONS",
  "PODS_BUILD_DIR",
  "PODS_CONFIGURATION_BUILD_DIR",
  "PODS_PODFILE_DIR_PATH",
  "PODS_ROOT",
  "PODS_XCFRAMEWORKS_BUILD_DIR",
  "USE_RECURSIVE_SCRIPT_INPUTS_IN_SCRIPT_PHASES",
];

/** Returns the keys that the pods surely add in every configuration. There may be more. */
export function keysSetByPods({ target }: TargetRequest, all: readonly PodTarget[]): Set<string> {
  const pods = all.filter(({ requested }) => !requested.pod || configurationsOf(requested.pod).length === 0);
  const keys = new Set(declaredKeys(pods, all));
  const linkage = linkageOf(target);
  // A target that inherits search paths does not link the pods that its parent has too.
  if (linkage === UNKNOWN || inheritanceOf(target) === "search_paths") return keys;
  for (const pod of pods) {
    for (const key of keysForLinking(pod, linkage.packaging, linkage.linkage)) keys.add(key);
  }
  return keys;
}

/** Returns what one spec gives to its own pod's target or to the user's. `xcconfig` counts for both. */
export function declaredBy(
  spec: Spec,
  attribute: "pod_target_xcconfig" | "user_target_xcconfig",
  platform: string | undefined,
): Map<string, string> {
  const settings = new Map<string, string>();
  for (const written of ["xcconfig", attribute].map((name) => effectiveValue(spec, name, platform))) {
    for (const [key, value] of Object.entries(isObject(written) ? written : {})) {
      const texts = [...asTexts(settings.get(key)), ...asTexts(value)];
      if (texts.length > 0) settings.set(key, texts.join(" "));
    }
  }
  // CocoaPods keeps this one from the user's target.
  if (attribute === "user_target_xcconfig") settings.delete("USE_HEADERMAP");
  return settings;
}

/** CocoaPods leaves out a setting that takes one value if any pods disagree on it. */
function declaredKeys(pods: readonly PodTarget[], all: readonly PodTarget[]): string[] {
  const settingsOf = ({ specs, platform }: PodTarget): [string, string][] =>
    specs.flatMap((spec) => [...declaredBy(spec, "user_target_xcconfig", platform)]);
  const everyones = all.flatMap(settingsOf);
  return pods.flatMap(settingsOf).flatMap(([key, value]) => {
    const isDisputed = everyones.some((other) => other[0] === key && other[1] !== value);
    const isDropped = isDisputed && !buildSettingNamed(key)?.isJoined;
    return isDropped || /^\s*(\$[({]inherited[)}])?\s*$/.test(value) ? [] : key;
  });
}

function* keysForLinking(pod: PodTarget, packaging: string, linkage: string): Generator<string> {
  const root = pod.specs[0]?.root;
  const isStatic = linkage === "static" || (root !== undefined && factsOf(root).staticFramework);
  const language = pod.language();
  const isBuilt = language === "swift" || language === "c-family";
  if (isStatic || isBuilt) yield "OTHER_LDFLAGS";
  if (!isBuilt) return;
  if (!isStatic) yield "LD_RUNPATH_SEARCH_PATHS";
  if (packaging === "framework") yield* ["FRAMEWORK_SEARCH_PATHS", "HEADER_SEARCH_PATHS"];
  else yield "LIBRARY_SEARCH_PATHS";
  if (packaging === "library" && language === "c-family" && listsHeaders(pod)) yield "HEADER_SEARCH_PATHS";
  if (language !== "swift") return;
  yield* ["ALWAYS_EMBED_SWIFT_STANDARD_LIBRARIES", "LIBRARY_SEARCH_PATHS", "OTHER_SWIFT_FLAGS"];
  if (packaging === "library") yield* ["OTHER_CFLAGS", "SWIFT_INCLUDE_PATHS"];
}

/** Tells whether a pattern ends in `.h`, in `{h,m}` or in a wildcard. */
function listsHeaders({ specs, platform }: PodTarget): boolean {
  const patterns = specs.flatMap((spec) => asTexts(effectiveValue(spec, "source_files", platform)));
  return patterns.some((pattern) => /(\.h|[{,]h[,}][\w,+}]*|\*)$/.test(pattern));
}
