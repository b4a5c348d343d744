import { field, optionsParameter } from "../entries.js";
import type { Option } from "../types.js";
import { INSTALLER } from "./installer.js";
import type { HelperEntry } from "./types.js";

const PACKAGE_PATH: Option = {
  ...field("path", "The `react-native` package, relative to the Podfile.", "string"),
  default: "'../node_modules/react-native'",
  meaning: "path",
};

const SPEC = field("spec", "The spec that the podspec's block receives.");

const IN_PODFILES: readonly HelperEntry[] = [
  {
    name: "prepare_react_native_project!",
    summary: "Sets the install options that React Native needs.",
    details:
      "It calls `install!`, so it belongs outside any target and discards the options of an earlier `install!`.",
    example: "prepare_react_native_project!",
    effect: "calls-install",
  },
  {
    name: "use_react_native!",
    summary: "Adds React Native's own pods, some sixty of them, to the current target.",
    details: "They come from `node_modules`, so run `pod install` again after upgrading React Native.",
    example:
      'use_react_native!(\n  :path => config[:reactNativePath],\n  :app_path => "#{Pod::Config.instance.installation_root}/.."\n)',
    parameters: [
      optionsParameter([
        PACKAGE_PATH,
        {
          ...field("app_path", "The app's root folder, which holds its package.json.", "string"),
          default: "'..'",
          meaning: "path",
        },
        {
          ...field(
            "config_file_dir",
            "The folder of the package.json that configures code generation.",
            "string",
          ),
          default: "''",
          meaning: "path",
        },
        {
          ...field(
            "privacy_file_aggregation_enabled",
            "Merges the pods' privacy manifests into the app's.",
            "boolean",
          ),
          default: "true",
        },
        field(
          "fabric_enabled",
          "Turns on the Fabric renderer, which the New Architecture does anyway.",
          "boolean",
        ),
        field(
          "hermes_enabled",
          "Chose Hermes as the JavaScript engine. Deprecated in current releases.",
          "boolean",
        ),
        field(
          "new_arch_enabled",
          "Turned on the New Architecture. Deprecated in current releases.",
          "boolean",
        ),
        field("production", "Marked a release install. Deprecated in current releases.", "boolean"),
        field(
          "flipper_configuration",
          "`FlipperConfiguration.enabled` or `.disabled`, in releases that still have Flipper.",
        ),
      ]),
    ],
    effect: "adds-pods",
  },
  {
    name: "use_native_modules!",
    summary: "Adds a pod for each npm dependency that has a podspec: React Native's autolinking.",
    details:
      "A pod that the target has already declared is skipped. The result's `:reactNativePath` is meant for `use_react_native!`.",
    example: "config = use_native_modules!",
    parameters: [
      {
        ...field("command", "The command that prints the autolinking configuration.", "array"),
        optional: true,
      },
    ],
    effect: "adds-pods",
  },
  {
    name: "react_native_post_install",
    summary: "Applies the build settings that React Native needs. Call it in `post_install`.",
    details: "Put your own changes after it, or it may overwrite them.",
    example: "react_native_post_install(installer, config[:reactNativePath], :mac_catalyst_enabled => false)",
    parameters: [
      INSTALLER,
      { ...PACKAGE_PATH, optional: true },
      optionsParameter([
        {
          ...field("mac_catalyst_enabled", "Applies the fixes that a Mac Catalyst build needs.", "boolean"),
          default: "false",
        },
        {
          ...field("ccache_enabled", "Compiles through ccache, which speeds up repeated builds.", "boolean"),
          default: "ENV['USE_CCACHE'] == '1'",
        },
      ]),
    ],
    snippet: "react_native_post_install(${1:installer})",
  },
  {
    name: "setup_permissions",
    summary: "Chooses which permission handlers react-native-permissions compiles.",
    details: "Each one needs its usage description in Info.plist. Run `pod install` after changing the list.",
    example: "setup_permissions(['Camera', 'Notifications'])",
    parameters: [field("permissions", "The names of the permissions.", "array")],
    snippet: "setup_permissions(['$1'])",
  },
  {
    name: "get_default_flags",
    summary: "The defaults for `:hermes_enabled` and `:fabric_enabled`, as a hash.",
    details: "It is deprecated; current templates leave both options out.",
    example: "flags = get_default_flags()",
  },
  {
    name: "use_flipper!",
    isLegacy: true,
    summary: "Adds the pods of the Flipper debugger.",
    details: "Current React Native no longer has it, so delete the line when you upgrade.",
    example: "use_flipper!({ 'Flipper' => '0.125.0' })",
    parameters: [
      { ...field("versions", "The version of each Flipper pod.", "hash"), optional: true },
      optionsParameter([
        {
          ...field("configurations", "The build configurations that link Flipper.", "array"),
          default: "['Debug']",
          meaning: "configuration",
        },
      ]),
    ],
    effect: "adds-pods",
  },
  {
    name: "flipper_post_install",
    isLegacy: true,
    summary: "Applies the build settings that Flipper needs.",
    details: "It belongs to older templates; delete it together with `use_flipper!`.",
    parameters: [INSTALLER],
  },
  {
    name: "__apply_Xcode_12_5_M1_post_install_workaround",
    isLegacy: true,
    summary: "Patches older React Native releases so that they build with Xcode 12.5 on Apple silicon.",
    details: "It belongs to older templates; delete the line when you upgrade.",
    parameters: [INSTALLER],
  },
];

const IN_PODSPECS: readonly HelperEntry[] = [
  {
    name: "install_modules_dependencies",
    summary: "Gives a library the React Native dependencies, flags and search paths that it needs.",
    details:
      "Call it last, because it adds to what the spec has set. It exists only while an app's Podfile is running, so `pod lib lint` does not know it.",
    example: "install_modules_dependencies(s)",
    parameters: [
      SPEC,
      optionsParameter([
        field("new_arch_enabled", "Whether to set the library up for the New Architecture.", "boolean"),
      ]),
    ],
    snippet: "install_modules_dependencies(${1:s})",
    effect: "adds-dependencies",
  },
  {
    name: "add_dependency",
    summary:
      "Adds a dependency on one of React Native's pods, with the header paths it needs in framework builds.",
    example:
      "add_dependency(s, 'React-graphics', :additional_framework_paths => ['react/renderer/graphics/platform/ios'])",
    parameters: [
      SPEC,
      { ...field("name", "The pod's name.", "string"), meaning: "pod" },
      optionsParameter([
        field("subspec", "The subspec to depend on.", "string"),
        field("additional_framework_paths", "More header folders inside the framework.", "array"),
        field("framework_name", "The framework's name, if it is not the pod's.", "string"),
        { ...field("version", "The versions that you accept.", "string"), meaning: "requirement" },
        field("base_dir", "The build variable that names the folder of the built frameworks.", "string"),
      ]),
    ],
    effect: "adds-dependencies",
  },
  {
    name: "spm_dependency",
    summary: "Makes a library depend on a Swift package.",
    example:
      "spm_dependency(s,\n  url: 'https://github.com/apple/swift-atomics.git',\n  requirement: { kind: 'upToNextMajorVersion', minimumVersion: '1.1.0' },\n  products: ['Atomics']\n)",
    parameters: [
      SPEC,
      optionsParameter([
        { ...field("url", "The package's Git URL.", "string"), meaning: "url" },
        field("requirement", "The versions that you accept, as Xcode stores them.", "hash"),
        field("products", "The package's products to link.", "array"),
        field(
          "embed_frameworks",
          "The dynamic frameworks to embed in the app; by default the products.",
          "array",
        ),
      ]),
    ],
  },
  {
    name: "resolve_use_frameworks",
    summary: "Sets the header folder and module name, but only when the app builds pods as frameworks.",
    example: "resolve_use_frameworks(s, header_mappings_dir: './', module_name: 'React_Charts')",
    parameters: [
      SPEC,
      optionsParameter([
        field("header_mappings_dir", "The folder below which the headers' layout is kept.", "string"),
        field("module_name", "The name of the framework's module.", "string"),
      ]),
    ],
    effect: "changes-spec",
  },
  {
    name: "folly_flags",
    summary: "The compiler flags for code that includes Folly.",
    example: "s.compiler_flags = folly_flags",
  },
  {
    name: "get_folly_config",
    summary: "The `:version` and `:compiler_flags` of React Native's Folly, as a hash.",
  },
  {
    name: "get_boost_config",
    summary: "The settings of React Native's Boost, such as `:compiler_flags`, as a hash.",
  },
  {
    name: "rct_cxx_language_standard",
    summary: "The C++ standard that React Native is compiled as.",
    example: "s.pod_target_xcconfig = { 'CLANG_CXX_LANGUAGE_STANDARD' => rct_cxx_language_standard }",
  },
  {
    name: "podspec_sources",
    summary: "Picks file patterns by whether React Native is built from source or comes prebuilt.",
    example: "s.source_files = podspec_sources('**/*.{cpp,h}', '**/*.h')",
    parameters: [
      field("sources", "The patterns for a build from source.", "string", "array"),
      field("prebuilt", "The patterns for a prebuilt React Native.", "string", "array"),
    ],
  },
];

const IN_BOTH: readonly HelperEntry[] = [
  {
    name: "min_ios_version_supported",
    summary: "The oldest iOS version that the installed React Native runs on.",
    details: "It rises with React Native. If a pod needs a newer iOS, write that version in its place.",
    example: "platform :ios, min_ios_version_supported",
  },
  {
    name: "min_supported_versions",
    summary: "React Native's platforms with their oldest versions, as a hash for `platforms`.",
    example: "s.platforms = min_supported_versions",
  },
];

export const REACT_NATIVE_HELPERS: readonly HelperEntry[] = [
  ...IN_PODFILES,
  ...IN_BOTH.map((helper): HelperEntry => ({ ...helper, usedIn: ["podfile", "podspec"] })),
  ...IN_PODSPECS.map((helper): HelperEntry => ({ ...helper, usedIn: ["podspec"] })),
];
