// Xcode has hundreds of settings and CocoaPods checks none, so these are suggestions, never grounds for an error.

import { byName, choicesOf } from "./entries.js";
import { PLATFORMS } from "./platforms.js";
import type { Documented, Option } from "./types.js";

export interface BuildSetting extends Option {
  /** Its value is words separated by spaces, or an array in a hook, and usually starts with `$(inherited)`. */
  readonly isList?: boolean;
  /** Values from several specs are joined. For any other setting they must agree. */
  readonly isJoined?: boolean;
}

const YES_OR_NO = choicesOf({ YES: "Turns it on.", NO: "Turns it off." });

const ARCHITECTURES = choicesOf({
  arm64: "Current devices, and Macs and simulators on Apple silicon.",
  arm64e: "arm64 with pointer authentication.",
  arm64_32: "Apple Watch Series 4 and later.",
  x86_64: "Intel Macs and their simulators.",
  i386: "Old 32-bit simulators.",
  armv7: "Old 32-bit iPhones and iPads.",
  armv7s: "The iPhone 5 and 5c.",
  armv7k: "Apple Watch Series 3 and earlier.",
  "$(ARCHS_STANDARD)": "Xcode's default architectures for the platform.",
});

const COMPILER_DEFAULT = choicesOf({ "compiler-default": "Whatever the compiler chooses." });

const SWIFT: readonly BuildSetting[] = [
  oneOf("SWIFT_VERSION", "The Swift language mode, which is not the compiler's version: 5.9 counts as 5.", {
    "5.0": "Swift 5, which most pods are written in.",
    "6.0": "Swift 6, in which possible data races are errors.",
    "4.2": "Swift 4.2.",
    "4.0": "Swift 4.",
  }),
  oneOf("SWIFT_OPTIMIZATION_LEVEL", "How much Swift code is optimized.", {
    "-Onone": "Not at all: builds quickly and debugs well.",
    "-O": "For speed.",
    "-Osize": "For a small binary.",
    "-Owholemodule": "An old way to write `-O` with `SWIFT_COMPILATION_MODE` set to `wholemodule`.",
  }),
  oneOf("SWIFT_COMPILATION_MODE", "Whether a module's Swift files are compiled one by one or together.", {
    singlefile: "Recompiles only what changed; usual for debug builds.",
    wholemodule: "Compiles all files together, which optimizes better.",
  }),
  oneOf("SWIFT_STRICT_CONCURRENCY", "How strictly Swift 5 code is checked for data races.", {
    minimal: "Checks only explicit uses of `Sendable`.",
    targeted: "Checks code that has adopted concurrency.",
    complete: "Checks all code, as Swift 6 does.",
  }),
  joined("SWIFT_ACTIVE_COMPILATION_CONDITIONS", "The names that are true in Swift's `#if`.", "STAGING"),
  joined("OTHER_SWIFT_FLAGS", "Extra flags for the Swift compiler.", "-no-verify-emitted-module-interface"),
  joined(
    "SWIFT_INCLUDE_PATHS",
    "Folders in which Swift looks for modules.",
    "$(PODS_TARGET_SRCROOT)/Modules",
  ),
  text(
    "SWIFT_OBJC_BRIDGING_HEADER",
    "The header through which Swift sees Objective-C code. Frameworks cannot have one.",
  ),
  flag("SWIFT_SUPPRESS_WARNINGS", "Hides all Swift warnings."),
  flag(
    "BUILD_LIBRARY_FOR_DISTRIBUTION",
    "Makes a Swift module usable from other compiler versions, as dependencies of a binary SDK must be.",
  ),
];

const CLANG: readonly BuildSetting[] = [
  joined(
    "GCC_PREPROCESSOR_DEFINITIONS",
    "Macros for C, C++ and Objective-C, as `NAME=value`.",
    "PERMISSION_CAMERA=1",
  ),
  joined(
    "GCC_PREPROCESSOR_DEFINITIONS_NOT_USED_IN_PRECOMPS",
    "Macros that do not apply to the precompiled prefix header.",
  ),
  joined("OTHER_CFLAGS", "Extra flags for compiling C and Objective-C.", "-DSQLITE_HAS_CODEC"),
  joined("OTHER_CPLUSPLUSFLAGS", "Extra flags for compiling C++ and Objective-C++.", "-fexceptions"),
  joined("WARNING_CFLAGS", "Extra warning flags for C, C++ and Objective-C.", "-Wall"),
  joined(
    "HEADER_SEARCH_PATHS",
    "Folders in which `#import` and `#include` look. Quote each path.",
    '"$(PODS_TARGET_SRCROOT)/include"',
  ),
  joined("USER_HEADER_SEARCH_PATHS", "Folders searched only for includes written in quotes."),
  joined(
    "SYSTEM_HEADER_SEARCH_PATHS",
    "Folders of headers that count as the system's, and so give no warnings.",
  ),
  flag(
    "USE_HEADERMAP",
    "Lets the target include any of its headers by name alone. Turn it off if two share a name.",
  ),
  flag("DEFINES_MODULE", "Gives the target a module, so that Swift can import it even as a static library."),
  flag("CLANG_ENABLE_MODULES", "Allows `@import`, and links imported system frameworks automatically."),
  flag(
    "CLANG_ALLOW_NON_MODULAR_INCLUDES_IN_FRAMEWORK_MODULES",
    "Silences the error “Include of non-modular header inside framework module”.",
  ),
  flag("ENABLE_MODULE_VERIFIER", "Checks during the build that a framework's headers work as a module."),
  joined("OTHER_MODULE_VERIFIER_FLAGS", "Extra flags for the module verifier."),
  flag(
    "CLANG_ENABLE_OBJC_WEAK",
    "Allows weak references in Objective-C files that are compiled without ARC.",
  ),
  flag("GCC_ENABLE_CPP_EXCEPTIONS", "Allows `throw` and `catch` in C++."),
  flag("GCC_GENERATE_DEBUGGING_SYMBOLS", "Generates the symbols that debuggers and crash reports need."),
  flag("CLANG_WARN_OBJC_IMPLICIT_RETAIN_SELF", "Warns when a block retains `self` without naming it.", "NO"),
  flag("GCC_WARN_INHIBIT_ALL_WARNINGS", "Hides all C, C++ and Objective-C warnings."),
  flag("GCC_TREAT_WARNINGS_AS_ERRORS", "Fails the build on any C, C++ or Objective-C warning."),
  oneOf(
    "CLANG_WARN_QUOTED_INCLUDE_IN_FRAMEWORK_HEADER",
    "Whether a framework's header may include others in quotes instead of angle brackets.",
    {
      NO: "Allows it.",
      YES: "Warns about it.",
      YES_ERROR: "Fails the build on it.",
    },
  ),
  withChoices("CLANG_CXX_LANGUAGE_STANDARD", "The version of C++ that the code is compiled as.", [
    ...standards("C++", ["20", "23", "17", "14", "11", "0x", "98"]),
    ...COMPILER_DEFAULT,
  ]),
  oneOf("CLANG_CXX_LIBRARY", "The C++ standard library.", {
    "libc++": "The only one that Xcode ships.",
    "libstdc++": "GNU's library, which Xcode no longer has.",
  }),
  withChoices("GCC_C_LANGUAGE_STANDARD", "The version of C that the code is compiled as.", [
    ...standards("C", ["17", "23", "11", "99", "89"]),
    { name: "ansi", summary: "The original ANSI C." },
    ...COMPILER_DEFAULT,
  ]),
  oneOf("GCC_OPTIMIZATION_LEVEL", "How much C, C++ and Objective-C code is optimized.", {
    0: "Not at all: builds quickly and debugs well.",
    1: "A little.",
    2: "For speed.",
    3: "For speed, even where the code grows.",
    s: "For speed, without growing; usual for releases.",
    fast: "For speed, even against strict floating-point rules.",
    z: "For the smallest binary.",
  }),
];

const LINKING: readonly BuildSetting[] = [
  { ...joined("ARCHS", "The processor architectures to build for."), choices: ARCHITECTURES },
  {
    ...list("EXCLUDED_ARCHS", "Processor architectures to leave out."),
    details:
      "Excluding `arm64` for the simulator gets an old binary to link, but forces Rosetta on Apple silicon.",
    example: "config.build_settings['EXCLUDED_ARCHS[sdk=iphonesimulator*]'] = 'arm64'",
    choices: ARCHITECTURES,
  },
  {
    ...list("VALID_ARCHS", "An obsolete limit on architectures; use `EXCLUDED_ARCHS`."),
    choices: ARCHITECTURES,
  },
  flag(
    "ONLY_ACTIVE_ARCH",
    "Builds only for the selected device's architecture, which speeds up debug builds.",
  ),
  joined(
    "OTHER_LDFLAGS",
    "Extra flags for the linker. Without `$(inherited)`, the flags that link the pods are lost.",
    "-ObjC",
  ),
  joined("WARNING_LDFLAGS", "Extra warning flags for the linker."),
  joined("SECTORDER_FLAGS", "Linker flags that order the symbols within sections."),
  joined("FRAMEWORK_SEARCH_PATHS", "Folders in which the compiler and linker look for frameworks."),
  joined(
    "SYSTEM_FRAMEWORK_SEARCH_PATHS",
    "Folders of frameworks that count as the system's, and so give no warnings.",
  ),
  joined("LIBRARY_SEARCH_PATHS", "Folders in which the linker looks for libraries."),
  joined(
    "LD_RUNPATH_SEARCH_PATHS",
    "Folders in which the running app looks for dynamic frameworks.",
    "@executable_path/Frameworks",
  ),
  flag("ENABLE_TESTING_SEARCH_PATHS", "Lets a library that is not a test bundle import XCTest."),
  flag("DEAD_CODE_STRIPPING", "Has the linker drop code that nothing calls."),
  flag("ENABLE_BITCODE", "Embeds bitcode, which is deprecated since Xcode 14. Leave it off.", "NO"),
  oneOf(
    "MACH_O_TYPE",
    "The kind of binary that the linker makes. For pods, prefer `use_frameworks! :linkage`.",
    {
      staticlib: "A static library.",
      mh_dylib: "A dynamic library or framework.",
      mh_execute: "A program.",
      mh_bundle: "A bundle that is loaded on request.",
      mh_object: "One relocatable object file.",
    },
  ),
  oneOf("DEBUG_INFORMATION_FORMAT", "Where debug symbols go.", {
    dwarf: "They stay in the object files, which builds faster.",
    "dwarf-with-dsym": "Into a dSYM file too, which crash reports need.",
  }),
];

const PRODUCT: readonly BuildSetting[] = [
  ...PLATFORMS.map(({ deploymentSetting, display }): BuildSetting => ({
    ...text(deploymentSetting, `The oldest ${display} version that the target runs on.`),
    details:
      "Each pod gets its podspec's version, not the Podfile's, and Xcode complains about very old ones. Raising it is safe up to the app's; lowering it can break the pod.",
    meaning: "deployment-target",
  })),
  flag(
    "CODE_SIGNING_ALLOWED",
    "Whether the product is signed. Turn it off for resource bundles that ask for a development team.",
    "NO",
  ),
  flag("CODE_SIGNING_REQUIRED", "Whether the build fails when the product cannot be signed.", "NO"),
  text(
    "CODE_SIGN_IDENTITY",
    "The certificate to sign with; `-` signs ad hoc, and an empty string not at all.",
  ),
  text(
    "EXPANDED_CODE_SIGN_IDENTITY",
    "The signing certificate as Xcode worked it out; emptied to skip signing.",
  ),
  oneOf("CODE_SIGN_STYLE", "Who manages certificates and provisioning profiles.", {
    Automatic: "Xcode does.",
    Manual: "You name them in build settings.",
  }),
  text("DEVELOPMENT_TEAM", "The ten-character id of the Apple developer team that signs the product."),
  text(
    "PRODUCT_BUNDLE_IDENTIFIER",
    "The product's bundle id; for a pod, `org.cocoapods.` and its name by default.",
  ),
  oneOf(
    "TARGETED_DEVICE_FAMILY",
    "The kinds of device that the product runs on, as numbers separated by commas.",
    {
      1: "iPhone.",
      2: "iPad.",
      3: "Apple TV.",
      4: "Apple Watch.",
      6: "Mac.",
      7: "Apple Vision Pro.",
      "1,2": "iPhone and iPad.",
    },
  ),
  text("PRODUCT_NAME", "The name of the built product, without its extension."),
  text(
    "PRODUCT_MODULE_NAME",
    "The name by which code imports the target. In a podspec, prefer `module_name`.",
  ),
  text("INFOPLIST_FILE", "The product's Info.plist. In a podspec, `info_plist` adds to the generated one."),
  text("CODE_SIGN_ENTITLEMENTS", "The file that lists the entitlements that the product is signed with."),
  list(
    "SUPPORTED_PLATFORMS",
    "The SDKs that the target can be built with, such as `iphoneos` and `iphonesimulator`.",
  ),
  flag("SUPPORTS_MACCATALYST", "Lets an iOS target be built for the Mac with Catalyst."),
  flag(
    "APPLICATION_EXTENSION_API_ONLY",
    "Refuses APIs that app extensions may not use, such as `UIApplication.shared`.",
    "NO",
  ),
  flag("ENABLE_TESTABILITY", "Allows `@testable import` of the module."),
  flag(
    "ENABLE_USER_SCRIPT_SANDBOXING",
    "Limits scripts to their declared files, which makes CocoaPods' own fail with “Sandbox: rsync deny”.",
    "NO",
  ),
  flag("SKIP_INSTALL", "Keeps the product from being added to archives on its own, as is right for pods."),
  joined("EXCLUDED_SOURCE_FILE_NAMES", "Patterns of files that the build skips."),
  joined("INCLUDED_SOURCE_FILE_NAMES", "Patterns of files that are built although they are excluded."),
  joined("INFOPLIST_PREPROCESSOR_DEFINITIONS", "Macros for preprocessing Info.plist."),
  joined("LOCALIZED_STRING_MACRO_NAMES", "The functions whose strings are exported for translation."),
  joined("BUILD_VARIANTS", "The variants of the binary to build, such as `normal` and `profile`."),
  joined("ALTERNATE_PERMISSIONS_FILES", "Installed files that get the alternate owner and permissions."),
  joined("REZ_SEARCH_PATHS", "Folders in which the old Carbon resource compiler looks for files."),
];

export const BUILD_SETTINGS: readonly BuildSetting[] = [...PRODUCT, ...SWIFT, ...CLANG, ...LINKING];

/** This is what CocoaPods defines for use in settings and scripts, as `$(PODS_ROOT)`. */
export const PODS_VARIABLES: readonly Documented[] = choicesOf({
  PODS_ROOT: "The `Pods` folder. A `:path` pod's files are not in it.",
  PODS_TARGET_SRCROOT: "The pod's own root folder, wherever it lies. Defined only in pods' targets.",
  PODS_DEVELOPMENT_LANGUAGE:
    "The development language for the pod's Info.plist. Defined only in pods' targets.",
  PODS_BUILD_DIR: "The folder in which pods are built.",
  PODS_CONFIGURATION_BUILD_DIR:
    "The folder of the pods' products for the current configuration and platform.",
  PODS_XCFRAMEWORKS_BUILD_DIR: "The folder into which the fitting part of each `.xcframework` is copied.",
  PODS_PODFILE_DIR_PATH: "The folder that holds the Podfile. Defined only in your own targets.",
});

const BY_NAME = byName(BUILD_SETTINGS);

/** Conditions after the name, as in `EXCLUDED_ARCHS[sdk=iphonesimulator*]`, are ignored. */
export function buildSettingNamed(key: string): BuildSetting | undefined {
  return BY_NAME.get(key.replace(/\[.*/s, ""));
}

function text(name: string, summary: string, value?: string): BuildSetting {
  const example = value && `config.build_settings['${name}'] = '${value}'`;
  return { name, summary, example, types: ["string"] };
}

function flag(name: string, summary: string, usual = "YES"): BuildSetting {
  return { ...text(name, summary, usual), choices: YES_OR_NO };
}

function oneOf(name: string, summary: string, summaries: Readonly<Record<string, string>>): BuildSetting {
  return withChoices(name, summary, choicesOf(summaries));
}

function withChoices(name: string, summary: string, choices: readonly Documented[]): BuildSetting {
  return { ...text(name, summary, choices[0]?.name), choices };
}

function list(name: string, summary: string, item?: string): BuildSetting {
  return { ...text(name, summary, item && `$(inherited) ${item}`), types: ["string", "array"], isList: true };
}

function joined(name: string, summary: string, item?: string): BuildSetting {
  return { ...list(name, summary, item), isJoined: true };
}

function standards(language: "C" | "C++", editions: readonly string[]): Documented[] {
  return editions.flatMap((edition) => [
    { name: `${language.toLowerCase()}${edition}`, summary: `Standard ${language}${edition}.` },
    { name: `gnu${language.slice(1)}${edition}`, summary: `${language}${edition} with GNU extensions.` },
  ]);
}
