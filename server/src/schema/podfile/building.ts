import { optionsParameter } from "../entries.js";
import { PLATFORM_CHOICES } from "../platforms.js";
import type { Directive } from "../types.js";

export const BUILD_DIRECTIVES: readonly Directive[] = [
  {
    name: "platform",
    summary: "Sets the operating system, and the oldest version of it, that the pods must support.",
    details:
      "Keep it equal to your app's deployment target: a pod version that needs a newer system cannot be installed. Without a version, a very old one applies (iOS 4.3). Without the line, it is read from the Xcode project.",
    example: "platform :ios, '15.1'",
    parameters: [
      {
        name: "name",
        summary: "The operating system, as a symbol.",
        types: ["symbol"],
        choices: PLATFORM_CHOICES,
      },
      {
        name: "version",
        summary: "The oldest system version that the app runs on.",
        types: ["string"],
        meaning: "deployment-target",
        optional: true,
      },
    ],
    snippet: "platform :${1|ios,osx,tvos,watchos,visionos|}, '${2:15.1}'",
    scope: "target",
    repeated: "raises",
  },
  {
    name: "use_frameworks!",
    summary: "Builds pods as frameworks instead of static libraries.",
    details:
      "On its own it makes dynamic frameworks, and each of those adds to the app's launch time. `:linkage => :static` avoids that. `use_frameworks! false` turns it off for a nested target.",
    example: "use_frameworks! :linkage => :static",
    since: "0.36",
    parameters: [
      {
        ...optionsParameter([
          {
            name: "linkage",
            summary: "Whether the frameworks are linked into the app's binary or loaded when it starts.",
            details: "It must be a symbol; convert a string with `.to_sym`.",
            example: "use_frameworks! :linkage => :static",
            since: "1.9",
            types: ["symbol"],
            required: true,
            choices: [
              {
                name: "static",
                summary: "Links the frameworks into the app's binary, so that it launches faster.",
                details: "It also cures “transitive dependencies that include statically linked binaries”.",
                example: "use_frameworks! :linkage => :static",
              },
              {
                name: "dynamic",
                summary: "Embeds the frameworks in the app, to be loaded at launch.",
                details:
                  "An app and its extensions can then share one copy. A bare `use_frameworks!` does the same.",
                example: "use_frameworks! :linkage => :dynamic",
              },
            ],
          },
        ]),
        summary: "`:linkage => :static` or `:dynamic`, or `false` for static libraries.",
        types: ["hash", "boolean"],
        default: "true",
        optional: true,
      },
    ],
    scope: "target",
    repeated: "replaces",
  },
  {
    name: "use_modular_headers!",
    summary: "Gives every pod a module map, so that Swift can `import` pods built as static libraries.",
    details:
      "Some C++ pods don't compile this way; `:modular_headers => true` on single pods is gentler. Write it once: repeating it in a nested target can crash the install.",
    example: "use_modular_headers!",
    since: "1.5",
    parameters: [],
    scope: "target",
    repeated: "harmless",
  },
  {
    name: "inhibit_all_warnings!",
    summary: "Hides the compiler's warnings about the pods' code, so that your own stand out.",
    details: "It covers `:path` pods too. Exempt one with `:inhibit_warnings => false`.",
    example: "inhibit_all_warnings!",
    parameters: [],
    scope: "target",
    repeated: "harmless",
  },
  {
    name: "supports_swift_versions",
    summary: "Limits the Swift language versions in which pods are compiled.",
    details:
      "Each pod is built with the newest of its `swift_versions` that fits. Use it when a pod offers a version that your Xcode lacks.",
    example: "supports_swift_versions '>= 5.0', '< 6.0'",
    since: "1.7",
    parameters: [
      {
        name: "requirements",
        summary: "The Swift versions that you accept. All of them must hold.",
        types: ["string", "array"],
        meaning: "requirement",
        optional: true,
        repeats: true,
      },
    ],
    snippet: "supports_swift_versions '${1:>= 5.0}'",
    scope: "target",
    repeated: "replaces",
  },
  {
    name: "generate_bridge_support!",
    summary: "Writes BridgeSupport metadata for the pods' headers.",
    details: "Only language bridges such as RubyMotion read it; Swift and Objective-C apps don't need it.",
    example: "generate_bridge_support!",
    parameters: [],
    scope: "global",
    repeated: "harmless",
  },
  {
    name: "set_arc_compatibility_flag!",
    summary: "Adds `-fobjc-arc` to the linker flags.",
    details:
      "It worked round a linker bug in projects without ARC that Xcode fixed long ago. You can delete it.",
    example: "set_arc_compatibility_flag!",
    parameters: [],
    scope: "global",
    repeated: "harmless",
  },
];
