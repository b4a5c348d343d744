import { SCRIPT_PHASE_KEYS } from "../podfile/script-phase.js";
import type { Attribute } from "../types.js";

const SHARED = { perPlatform: true, inherited: true } as const;
const LIST = { types: ["string", "array"], container: "array" } as const;
const MAP = { types: ["hash"], tolerated: ["string"], container: "hash" } as const;

/** These attributes say how the pod is compiled. */
export const BUILD_ATTRIBUTES: readonly Attribute[] = [
  {
    name: "compiler_flags",
    singular: "compiler_flag",
    summary: "Flags for compiling each of the pod's C, C++ and Objective-C files.",
    details:
      "For Swift, set `OTHER_SWIFT_FLAGS` in `pod_target_xcconfig`. The linter warns about flags that start with `-Wno`.",
    example: "s.compiler_flags = '-DSQLITE_ENABLE_FTS5'",
    ...LIST,
    ...SHARED,
  },
  {
    name: "pod_target_xcconfig",
    summary: "Xcode build settings for the pod's own target.",
    details:
      "Start lists with `$(inherited)`, and paths with `$(PODS_TARGET_SRCROOT)`. It cannot be read back, and assigning again replaces all of it.",
    example:
      "s.pod_target_xcconfig = { 'DEFINES_MODULE' => 'YES', 'CLANG_CXX_LANGUAGE_STANDARD' => 'c++20' }",
    since: "0.38",
    ...MAP,
    meaning: "build-settings",
    ...SHARED,
    snippet: "{ '$1' => '$2' }",
  },
  {
    name: "user_target_xcconfig",
    summary: "Xcode build settings forced on every app that uses the pod.",
    details:
      "Avoid it where you can: it changes other people's builds and clashes with pods that want another value. `pod_target_xcconfig` is almost always enough.",
    example: "s.user_target_xcconfig = { 'OTHER_LDFLAGS' => '$(inherited) -ObjC' }",
    since: "0.38",
    ...MAP,
    meaning: "build-settings",
    ...SHARED,
    snippet: "{ '$1' => '$2' }",
  },
  {
    name: "xcconfig",
    summary: "Xcode build settings for both the pod and every app that uses it.",
    details:
      "It is deprecated, though CocoaPods prints no warning. Use `pod_target_xcconfig`, and `user_target_xcconfig` for the few settings that the app needs.",
    example: "s.xcconfig = { 'OTHER_LDFLAGS' => '$(inherited) -ObjC' }",
    link: "https://guides.cocoapods.org/syntax/podspec.html#pod_target_xcconfig",
    ...MAP,
    meaning: "build-settings",
    ...SHARED,
    snippet: "{ '$1' => '$2' }",
  },
  {
    name: "requires_arc",
    summary: "Whether Objective-C files are compiled with automatic reference counting.",
    details:
      "Only old code that calls `retain` and `release` needs `false`. Patterns pick the files that do use ARC, so `'true'` in quotes is taken for a file name.",
    example: "s.requires_arc = 'Sources/Modern/**/*.m'",
    types: ["boolean", "string", "array"],
    default: "true",
    meaning: "pattern",
    filePatterns: true,
    readable: true,
    ...SHARED,
    snippet: "${1|true,false|}",
  },
  {
    name: "prefix_header_contents",
    summary: "Code to include before each of the pod's C and Objective-C files.",
    details: "Items of a list become lines. Prefer explicit imports: the pod's users don't get this code.",
    example: "s.prefix_header_contents = '#import <UIKit/UIKit.h>'",
    types: ["string", "array"],
    ...SHARED,
  },
  {
    name: "prefix_header_file",
    summary: "A header to include before each of the pod's C and Objective-C files.",
    details:
      "It is a path, not a pattern. `false` on the root spec leaves out even the default prefix header.",
    example: "s.prefix_header_file = 'Sources/DesignKit-Prefix.pch'",
    types: ["string", "boolean"],
    meaning: "path",
    readable: true,
    ...SHARED,
  },
  {
    name: "info_plist",
    summary: "Entries to add to the Info.plist that CocoaPods generates.",
    details:
      "It reaches the pod's framework, or a test or app spec's bundle, never the user's app. A static library has no Info.plist.",
    example: "s.info_plist = { 'CFBundleIdentifier' => 'com.example.DesignKit' }",
    since: "1.8",
    ...MAP,
    perPlatform: true,
    notInLibrarySubspecs: true,
    readable: true,
    snippet: "{ '$1' => '$2' }",
  },
  {
    name: "prepare_command",
    summary: "A Bash script that runs in the pod's root once it is downloaded, to generate or fetch files.",
    details:
      "It runs before unused files are deleted, and for a `:path` pod when that is installed. Since May 2025 the public repo refuses new pods that have one.",
    example: "s.prepare_command = <<-CMD\n  ./scripts/generate-tokens.sh\nCMD",
    since: "0.23",
    types: ["string"],
    meaning: "shell",
    rootOnly: true,
    readable: true,
    snippet: "<<-CMD\n\t$1\nCMD",
  },
  {
    name: "script_phases",
    singular: "script_phase",
    summary: "Scripts that Xcode runs each time it builds the pod.",
    details:
      "`pod install` warns users that the pod has added them. Assigning again replaces the first, so give several as a list.",
    example:
      "s.script_phase = { :name => 'Generate', :script => 'make tokens', :execution_position => :before_compile }",
    since: "1.4",
    types: ["hash", "array"],
    container: "array",
    keys: SCRIPT_PHASE_KEYS.map((key) =>
      key.name === "execution_position" ? { ...key, types: ["symbol", "string"] } : key,
    ),
    perPlatform: true,
    readable: true,
    snippet: "{ :name => '$1', :script => '$2' }",
  },
];
