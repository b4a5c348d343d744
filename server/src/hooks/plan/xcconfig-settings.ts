// The settings in the xcconfig files that CocoaPods generates.

import { type UserTarget, valuesOfSetting } from "../../install/xcode-targets.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import type { Aggregate, InstallPlan } from "./index.js";
import {
  type Defaults,
  type InitialSetting,
  type InitialSettings,
  setByCocoaPods,
  unknownValues,
} from "./initial-settings.js";
import { declaredSettings } from "./pod-facts.js";
import type { PodVariant } from "./pod-variants.js";

/** These lists depend on each pod's headers, modules and binaries, which podls does not work out. */
const COMPUTED_LISTS = [
  "FRAMEWORK_SEARCH_PATHS",
  "HEADER_SEARCH_PATHS",
  "LD_RUNPATH_SEARCH_PATHS",
  "LIBRARY_SEARCH_PATHS",
  "OTHER_CFLAGS",
  "OTHER_LDFLAGS",
  "OTHER_MODULE_VERIFIER_FLAGS",
  "OTHER_SWIFT_FLAGS",
  "SWIFT_INCLUDE_PATHS",
  "SYSTEM_FRAMEWORK_SEARCH_PATHS",
];

const SHARED = {
  CLANG_WARN_QUOTED_INCLUDE_IN_FRAMEWORK_HEADER: "NO",
  GCC_PREPROCESSOR_DEFINITIONS: "$(inherited) COCOAPODS=1",
  USE_RECURSIVE_SCRIPT_INPUTS_IN_SCRIPT_PHASES: "YES",
  ...unknownValues(
    "PODS_ROOT",
    "PODS_BUILD_DIR",
    "PODS_CONFIGURATION_BUILD_DIR",
    "PODS_XCFRAMEWORKS_BUILD_DIR",
  ),
};

const EXTENSION_TYPE = /^(app|watchkit2?|tv-app)-extension/;

export function podXcconfig({ aggregates }: InstallPlan, pod: PodVariant): InitialSettings {
  const users = aggregates.filter(({ request }) => pod.users.includes(request)).map(({ user }) => user);
  const isInExtension = users.some((user) => EXTENSION_TYPE.test(user?.native.productType ?? ""));
  const entries = setByCocoaPods({
    ...SHARED,
    ...unknownValues("CONFIGURATION_BUILD_DIR", "PODS_DEVELOPMENT_LANGUAGE", "PODS_TARGET_SRCROOT"),
    ...handedDown(users, "APPLICATION_EXTENSION_API_ONLY"),
    ...handedDown(users, "BUILD_LIBRARY_FOR_DISTRIBUTION"),
    ...(isInExtension && { APPLICATION_EXTENSION_API_ONLY: "YES" }),
    PRODUCT_BUNDLE_IDENTIFIER: "org.cocoapods.${PRODUCT_NAME:rfc1034identifier}",
    SKIP_INSTALL: "YES",
  });
  const openReason = pod.specs ? undefined : "the pod's podspec is unknown";
  return withDeclared(entries, declaredSettings([pod], "pod_target_xcconfig"), openReason);
}

export function aggregateXcconfig(plan: InstallPlan, { request }: Aggregate): InitialSettings {
  const entries = setByCocoaPods({
    ...SHARED,
    ...unknownValues("ALWAYS_EMBED_SWIFT_STANDARD_LIBRARIES", "PODS_PODFILE_DIR_PATH"),
  });
  const pods = plan.pods.filter(({ users }) => users.includes(request));
  const openReason = pods.every(({ specs }) => specs) ? undefined : "some podspecs are unknown";
  return withDeclared(entries, declaredSettings(pods, "user_target_xcconfig"), openReason);
}

/** A pod gets this switch if any of the targets that use it has it. */
function handedDown(users: readonly (UserTarget | undefined)[], key: string): Defaults {
  if (users.some((user) => user && valuesOfSetting(user, key).includes("YES"))) return { [key]: "YES" };
  return users.includes(undefined) ? unknownValues(key) : {};
}

function withDeclared(
  entries: Map<string, InitialSetting>,
  declared: ReadonlyMap<string, string>,
  openReason: string | undefined,
): InitialSettings {
  for (const key of COMPUTED_LISTS) {
    entries.set(key, { value: "$(inherited)", setBy: "cocoapods", isPartial: true });
  }
  for (const [key, value] of declared) {
    const own = entries.get(key);
    const isJoined = buildSettingNamed(key)?.isJoined && typeof own?.value === "string";
    const joined = `${String(own?.value)} ${value.replace("$(inherited)", "").trim()}`.trim();
    entries.set(key, { value: isJoined ? joined : value, setBy: "podspec", isPartial: own?.isPartial });
  }
  const macros = entries.get("GCC_PREPROCESSOR_DEFINITIONS");
  if (macros && openReason) entries.set("GCC_PREPROCESSOR_DEFINITIONS", { ...macros, isPartial: true });
  return { entries, openReason };
}
