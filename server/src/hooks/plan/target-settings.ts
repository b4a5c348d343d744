// The settings that CocoaPods and Xcodeproj put on each generated target. All others are nil there.

import { valuesOfSetting } from "../../install/xcode-targets.js";
import { type Platform, type PlatformName, PLATFORMS } from "../../schema/platforms.js";
import type { Aggregate, ConfigurationType, InstallPlan } from "./index.js";
import {
  commonTo,
  type Defaults,
  type InitialSettings,
  setByCocoaPods,
  unknownValues,
} from "./initial-settings.js";
import {
  declaredSettings,
  deploymentTargetOf,
  highestVersion,
  moduleNameOf,
  swiftVersionsOf,
} from "./pod-facts.js";
import { BUILD_TYPES, type BuildType, type PodVariant } from "./pod-variants.js";

const DEVICE_FAMILIES: Partial<Record<PlatformName, string>> = { ios: "1,2", tvos: "3", watchos: "4" };

const UNSIGNED: Defaults = {
  "CODE_SIGN_IDENTITY[sdk=appletvos*]": "",
  "CODE_SIGN_IDENTITY[sdk=iphoneos*]": "",
  "CODE_SIGN_IDENTITY[sdk=watchos*]": "",
};

const FRAMEWORK: Defaults = {
  CURRENT_PROJECT_VERSION: "1",
  DEFINES_MODULE: "YES",
  DYLIB_COMPATIBILITY_VERSION: "1",
  DYLIB_CURRENT_VERSION: "1",
  DYLIB_INSTALL_NAME_BASE: "@rpath",
  INSTALL_PATH: "$(LOCAL_LIBRARY_DIR)/Frameworks",
  PRODUCT_NAME: "$(TARGET_NAME:c99extidentifier)",
  SKIP_INSTALL: "YES",
  VERSION_INFO_PREFIX: "",
  VERSIONING_SYSTEM: "apple-generic",
  INFOPLIST_FILE: undefined,
};

/** A pod with nothing to compile gets a placeholder, which Xcodeproj sets up like an app. */
const PLACEHOLDER: Defaults = {
  ENABLE_USER_SCRIPT_SANDBOXING: "NO",
  ...unknownValues("ASSETCATALOG_COMPILER_APPICON_NAME", "ASSETCATALOG_COMPILER_GLOBAL_ACCENT_COLOR_NAME"),
  ...unknownValues("LD_RUNPATH_SEARCH_PATHS", "TARGETED_DEVICE_FAMILY", "SKIP_INSTALL"),
};

export function podTargetSettings(
  plan: InstallPlan,
  pod: PodVariant,
  type: ConfigurationType,
): InitialSettings {
  const compiled = (pod.buildType ? [pod.buildType] : BUILD_TYPES).map((buildType) => ({
    ...withoutPodspecKeys(pod, {
      ...platformSettings(pod.platform, deploymentTargetOf(pod), type),
      ...productSettings(pod.platform, buildType),
      ...UNSIGNED,
      ...(buildType.endsWith("library") && {
        PRIVATE_HEADERS_FOLDER_PATH: "",
        PUBLIC_HEADERS_FOLDER_PATH: "",
      }),
      ...swiftVersionSetting(plan, pod),
      PRODUCT_NAME: buildType.endsWith("framework") ? moduleNameOf(pod) : pod.label,
      PRODUCT_MODULE_NAME: moduleNameOf(pod),
      SWIFT_ACTIVE_COMPILATION_CONDITIONS: "$(inherited) ",
      GENERATE_INFOPLIST_FILE: "NO",
      SWIFT_INSTALL_OBJC_HEADER: "YES",
    }),
    ...unknownValues("GCC_PREFIX_HEADER", "MODULEMAP_FILE"),
    ...(pod.specs?.every(({ json }) => !json.info_plist) ? {} : unknownValues("PRODUCT_BUNDLE_IDENTIFIER")),
  }));
  const placeholder = { ...platformSettings(pod.platform, deploymentTargetOf(pod), type), ...PLACEHOLDER };
  const alternatives = [
    ...(pod.language === "nothing" ? [] : compiled),
    ...(pod.language === "nothing" || pod.language === "unknown" ? [placeholder] : []),
  ];
  return { entries: setByCocoaPods(commonTo(alternatives), !pod.specs) };
}

export function resourceBundleSettings(pod: PodVariant, name: string): InitialSettings {
  const defaults = {
    ...systemSettings(pod.platform, deploymentTargetOf(pod)),
    ...unknownValues("CONFIGURATION_BUILD_DIR", "INFOPLIST_FILE", "INSTALL_PATH", "TARGETED_DEVICE_FAMILY"),
    ...unknownValues("COMBINE_HIDPI_IMAGES", "SWIFT_VERSION", "VALIDATE_PRODUCT"),
    CODE_SIGNING_ALLOWED: "NO",
    IBSC_MODULE: moduleNameOf(pod),
    PRODUCT_NAME: name,
    SKIP_INSTALL: "YES",
    WRAPPER_EXTENSION: "bundle",
  };
  return { entries: setByCocoaPods(withoutPodspecKeys(pod, defaults)) };
}

export function aggregateSettings(
  { request, buildType }: Aggregate,
  type: ConfigurationType,
): InitialSettings {
  const alternatives = (buildType ? [buildType] : BUILD_TYPES).map((each) => ({
    ...platformSettings(request.platform, request.deploymentTarget, type),
    ...productSettings(request.platform, each),
    ...UNSIGNED,
    ALWAYS_EMBED_SWIFT_STANDARD_LIBRARIES: "NO",
    MACH_O_TYPE: "staticlib",
    MODULEMAP_FILE: undefined,
    OTHER_LDFLAGS: "",
    OTHER_LIBTOOLFLAGS: "",
    PODS_ROOT: "$(SRCROOT)",
    PRODUCT_BUNDLE_IDENTIFIER: "org.cocoapods.${PRODUCT_NAME:rfc1034identifier}",
    SKIP_INSTALL: "YES",
  }));
  return { entries: setByCocoaPods(commonTo(alternatives)) };
}

function platformSettings(
  platform: Platform | undefined,
  deploymentTarget: string | undefined,
  type: ConfigurationType,
): Defaults {
  const validates = type === "release" && (!platform || platform.name in DEVICE_FAMILIES);
  return {
    // These depend on the format of the user's project, and on a comparison of versions as text.
    ...unknownValues("ARCHS", "CLANG_ENABLE_OBJC_WEAK", "COMBINE_HIDPI_IMAGES"),
    ...(validates && { VALIDATE_PRODUCT: platform && "YES" }),
    ...systemSettings(platform, deploymentTarget),
  };
}

function systemSettings(platform: Platform | undefined, deploymentTarget: string | undefined): Defaults {
  if (platform) return { SDKROOT: platform.sdk, [platform.deploymentSetting]: deploymentTarget };
  return unknownValues("SDKROOT", ...PLATFORMS.map(({ deploymentSetting }) => deploymentSetting));
}

function productSettings(platform: Platform | undefined, buildType: BuildType): Defaults {
  if (!platform) return commonTo(PLATFORMS.map((each) => productSettings(each, buildType)));
  const family = DEVICE_FAMILIES[platform.name];
  const shared = {
    ENABLE_MODULE_VERIFIER: "NO",
    ENABLE_USER_SCRIPT_SANDBOXING: "NO",
    ...(family && { TARGETED_DEVICE_FAMILY: family }),
    ...(platform.name !== "visionos" && { SKIP_INSTALL: "YES" }),
  };
  if (buildType.endsWith("library")) {
    const prefix = platform.name === "osx" && { EXECUTABLE_PREFIX: "lib" };
    return { ...shared, ...prefix, OTHER_LDFLAGS: "", OTHER_LIBTOOLFLAGS: "" };
  }
  const frameworks =
    platform.name === "osx" ? "@executable_path/../Frameworks" : "@executable_path/Frameworks";
  return {
    ...shared,
    ...FRAMEWORK,
    ...(buildType === "static_framework" && { MACH_O_TYPE: "staticlib" }),
    ...(platform.name === "watchos" && { APPLICATION_EXTENSION_API_ONLY: "YES" }),
    ...(platform.name !== "visionos" && {
      LD_RUNPATH_SEARCH_PATHS: `$(inherited) ${frameworks} @loader_path/Frameworks`,
    }),
  };
}

/** The highest that the podspec lists, or else that of the user's target. */
function swiftVersionSetting({ podfile, aggregates }: InstallPlan, pod: PodVariant): Defaults {
  const listed = swiftVersionsOf(pod);
  const isRestricted = podfile.directives.some(({ name }) => name === "supports_swift_versions");
  if (!listed || isRestricted) return { SWIFT_VERSION: undefined };
  if (listed.length > 0) return { SWIFT_VERSION: highestVersion(listed) };
  const user = aggregates.find(({ request }) => pod.users.includes(request))?.user;
  return { SWIFT_VERSION: user && valuesOfSetting(user, "SWIFT_VERSION")[0] };
}

/** CocoaPods takes out of the target whatever would hide the podspec's value in the xcconfig file. */
function withoutPodspecKeys(pod: PodVariant, defaults: Defaults): Defaults {
  const declared = declaredSettings([pod], "pod_target_xcconfig");
  return Object.fromEntries(Object.entries(defaults).filter(([key]) => !declared.has(key)));
}
