// The settings of a generated project itself, which its targets inherit.

import type { Platform } from "../../schema/platforms.js";
import type { ConfigurationType } from "./index.js";
import { type Defaults, type InitialSettings, setByCocoaPods } from "./initial-settings.js";

const SWITCHED_ON = `
  CLANG_ANALYZER_LOCALIZABILITY_NONLOCALIZED CLANG_ANALYZER_NONNULL CLANG_ENABLE_MODULES CLANG_ENABLE_OBJC_ARC
  CLANG_ENABLE_OBJC_WEAK CLANG_WARN__DUPLICATE_METHOD_MATCH CLANG_WARN_BLOCK_CAPTURE_AUTORELEASING
  CLANG_WARN_BOOL_CONVERSION CLANG_WARN_COMMA CLANG_WARN_CONSTANT_CONVERSION
  CLANG_WARN_DEPRECATED_OBJC_IMPLEMENTATIONS CLANG_WARN_DOCUMENTATION_COMMENTS CLANG_WARN_EMPTY_BODY
  CLANG_WARN_ENUM_CONVERSION CLANG_WARN_INFINITE_RECURSION CLANG_WARN_INT_CONVERSION
  CLANG_WARN_NON_LITERAL_NULL_CONVERSION CLANG_WARN_OBJC_IMPLICIT_RETAIN_SELF CLANG_WARN_OBJC_LITERAL_CONVERSION
  CLANG_WARN_QUOTED_INCLUDE_IN_FRAMEWORK_HEADER CLANG_WARN_RANGE_LOOP_ANALYSIS CLANG_WARN_STRICT_PROTOTYPES
  CLANG_WARN_SUSPICIOUS_MOVE CLANG_WARN_UNREACHABLE_CODE ENABLE_STRICT_OBJC_MSGSEND GCC_NO_COMMON_BLOCKS
  GCC_WARN_64_TO_32_BIT_CONVERSION GCC_WARN_UNDECLARED_SELECTOR GCC_WARN_UNUSED_FUNCTION
  GCC_WARN_UNUSED_VARIABLE MTL_FAST_MATH`;

const ALWAYS: Defaults = {
  ...Object.fromEntries(
    SWITCHED_ON.trim()
      .split(/\s+/)
      .map((key) => [key, "YES"]),
  ),
  ALWAYS_SEARCH_USER_PATHS: "NO",
  CLANG_ANALYZER_NUMBER_OBJECT_CONVERSION: "YES_AGGRESSIVE",
  CLANG_CXX_LANGUAGE_STANDARD: "gnu++14",
  CLANG_CXX_LIBRARY: "libc++",
  CLANG_WARN_DIRECT_OBJC_ISA_USAGE: "YES_ERROR",
  CLANG_WARN_OBJC_ROOT_CLASS: "YES_ERROR",
  CLANG_WARN_UNGUARDED_AVAILABILITY: "YES_AGGRESSIVE",
  COPY_PHASE_STRIP: "NO",
  GCC_C_LANGUAGE_STANDARD: "gnu11",
  GCC_WARN_ABOUT_RETURN_TYPE: "YES_ERROR",
  GCC_WARN_UNINITIALIZED_AUTOS: "YES_AGGRESSIVE",
  PRODUCT_NAME: "$(TARGET_NAME)",
  STRIP_INSTALLED_PRODUCT: "NO",
  SWIFT_VERSION: "5.0",
  SYMROOT: "${SRCROOT}/../build",
};

const BY_TYPE: Record<ConfigurationType, Defaults> = {
  debug: {
    DEBUG_INFORMATION_FORMAT: "dwarf",
    ENABLE_TESTABILITY: "YES",
    GCC_DYNAMIC_NO_PIC: "NO",
    GCC_OPTIMIZATION_LEVEL: "0",
    MTL_ENABLE_DEBUG_INFO: "INCLUDE_SOURCE",
    ONLY_ACTIVE_ARCH: "YES",
    SWIFT_ACTIVE_COMPILATION_CONDITIONS: "DEBUG",
    SWIFT_OPTIMIZATION_LEVEL: "-Onone",
  },
  release: {
    DEBUG_INFORMATION_FORMAT: "dwarf-with-dsym",
    ENABLE_NS_ASSERTIONS: "NO",
    MTL_ENABLE_DEBUG_INFO: "NO",
    SWIFT_COMPILATION_MODE: "wholemodule",
    SWIFT_OPTIMIZATION_LEVEL: "-O",
  },
};

/** `deploymentTargets` has the lowest version for each platform of the project's targets, where it is known. */
export function projectSettings(
  configuration: string,
  type: ConfigurationType,
  deploymentTargets: ReadonlyMap<Platform, string | undefined>,
): InitialSettings {
  const name = configuration.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$&_").replace(/\W/g, "_");
  const macros = [`POD_CONFIGURATION_${name.toUpperCase()}=1`, ...(type === "debug" ? ["DEBUG=1"] : [])];
  const versions = [...deploymentTargets].map(([platform, version]) => [platform.deploymentSetting, version]);
  return {
    entries: setByCocoaPods({
      ...ALWAYS,
      ...BY_TYPE[type],
      ...(Object.fromEntries(versions) as Defaults),
      GCC_PREPROCESSOR_DEFINITIONS: [...macros, "$(inherited)"],
    }),
  };
}
