import { choicesOf, optionsParameter } from "../entries.js";
import type { Directive } from "../types.js";
import { SCRIPT_PHASE_KEYS } from "./script-phase.js";

export const TARGET_DIRECTIVES: readonly Directive[] = [
  {
    name: "target",
    summary: "Holds the pods and settings of one target of your Xcode project.",
    details:
      "A nested target also gets the pods of the blocks around it, unless `inherit!` says otherwise or its `platform` differs from theirs, if only in version.",
    example:
      "target 'Shop' do\n  pod 'Alamofire', '~> 5.9'\n\n  target 'ShopTests' do\n    inherit! :search_paths\n  end\nend",
    parameters: [
      {
        name: "name",
        summary: "The target's name, exactly as in Xcode.",
        types: ["string", "symbol"],
        meaning: "target",
      },
    ],
    block: "optional",
    snippet: "target '$1' do\n\t$0\nend",
    scope: "target",
    repeated: "appends",
  },
  {
    name: "abstract_target",
    summary: "Groups pods and settings that several targets share, without being an Xcode target itself.",
    details: "Its pods reach an app only through the `target` blocks inside it.",
    example: "abstract_target 'Shared' do\n  pod 'Alamofire'\n\n  target 'Shop'\n  target 'ShopWidget'\nend",
    since: "1.0",
    parameters: [
      {
        name: "name",
        summary: "Any name that no other target in the Podfile has.",
        types: ["string", "symbol"],
      },
    ],
    block: "optional",
    snippet: "abstract_target '${1:Shared}' do\n\t$0\nend",
    scope: "target",
    repeated: "appends",
  },
  {
    name: "abstract!",
    summary: "Makes the current target a mere group, which needs no counterpart in Xcode.",
    details: "`abstract_target` says the same in one line.",
    example: "target 'Shared' do\n  abstract!\n  pod 'Alamofire'\n\n  target 'Shop'\nend",
    since: "1.0",
    parameters: [
      {
        name: "abstract",
        summary: "`false` makes the target concrete again.",
        types: ["boolean"],
        default: "true",
        optional: true,
      },
    ],
    scope: "target",
    repeated: "replaces",
  },
  {
    name: "inherit!",
    summary: "Chooses what a nested target gets from the target around it.",
    details:
      "Unit tests that run inside the app want `:search_paths`. The platform, the project and `use_frameworks!` are inherited whatever you choose.",
    example: "target 'ShopTests' do\n  inherit! :search_paths\n  pod 'Quick'\nend",
    since: "1.0",
    parameters: [
      {
        name: "mode",
        summary: "How much is inherited.",
        types: ["symbol", "string"],
        default: ":complete",
        choices: [
          {
            name: "search_paths",
            summary: "The parent's pods can be imported, but are not linked a second time.",
            details:
              "Right for unit tests hosted by the app, where a second copy causes “Class is implemented in both”. UI tests run in a process of their own and need the pods linked.",
            example: "inherit! :search_paths",
          },
          {
            name: "complete",
            summary: "The target links all of its parent's pods, as it does without `inherit!`.",
            example: "inherit! :complete",
          },
          {
            name: "none",
            summary: "The target gets none of its parent's pods.",
            details:
              "Its own pods are then linked in no configuration unless they name `:configurations`. Moving the target out of its parent is usually what you want.",
            example: "inherit! :none",
          },
        ],
      },
    ],
    snippet: "inherit! :${1|search_paths,complete,none|}",
    scope: "nested",
    concreteOnly: true,
    repeated: "replaces",
  },
  {
    name: "project",
    summary:
      "Names the Xcode project that holds the target, and says which configurations are for debugging.",
    details:
      "You need it when the Podfile's folder has no project, or several. Pods are built optimized in every configuration but `Debug`, unless you map it to `:debug` here.",
    example: "project 'Shop.xcodeproj', 'Staging' => :debug, 'App Store' => :release",
    since: "1.0",
    parameters: [
      {
        name: "path",
        summary: "The project, relative to the Podfile. `.xcodeproj` may be left out if the name has no dot.",
        types: ["string"],
        meaning: "path",
      },
      {
        name: "configurations",
        summary: "Each build configuration's name, mapped to `:debug` or `:release`.",
        types: ["hash"],
        meaning: "configuration",
        optional: true,
        choices: choicesOf({
          debug: "Builds pods in this configuration without optimization and with `DEBUG` defined.",
          release: "Builds pods in this configuration with optimization, as for the App Store.",
        }),
      },
    ],
    snippet: "project '$1'",
    scope: "target",
    repeated: "replaces",
  },
  {
    name: "script_phase",
    summary: "Adds a Run Script build phase to the target in your Xcode project.",
    details:
      "CocoaPods keeps the phase in step with the Podfile, and removes it when the line goes. It must stand inside a `target` block; nested targets don't inherit it.",
    example: `script_phase :name => 'SwiftLint', :script => '"\${PODS_ROOT}/SwiftLint/swiftlint"'`,
    since: "1.4",
    parameters: [optionsParameter(SCRIPT_PHASE_KEYS)],
    snippet: "script_phase :name => '$1', :script => '$2'",
    scope: "nested",
    concreteOnly: true,
    repeated: "appends",
  },
];
