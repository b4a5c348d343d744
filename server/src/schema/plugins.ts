import { byName, choicesOf, field, optionsParameter } from "./entries.js";
import type { Documented, Method, Option, Parameter } from "./types.js";

/** A plugin is a gem that extends CocoaPods. Releases differ, so a name that is not listed here proves nothing. */
export interface Plugin extends Documented {
  /** These are the options of its `plugin` line. */
  readonly options: readonly Option[];
  readonly directives: readonly Method[];
  /** It takes them away before the source is read, so they may stand beside a version. */
  readonly podOptions: readonly Option[];
  readonly specMethods: readonly Method[];
  readonly installerMethods: readonly Method[];
  /** These are the pods that it adds or redirects without a `pod` line saying so. */
  readonly addsPods?: readonly string[] | "unknown";
  readonly addsSources?: boolean;
}

const BINARY = field(
  "binary",
  "Uses a prebuilt copy of this pod instead of compiling it with the app.",
  "boolean",
);

const SWIFT_PACKAGE_KEYS: readonly Option[] = [
  { ...field("url", "The package's Git URL.", "string"), meaning: "url" },
  { ...field("git", "The package's Git URL; the same as `:url`.", "string"), meaning: "url" },
  { ...field("path", "The folder of a local package.", "string"), meaning: "path" },
  {
    ...field("relative_path", "The folder of a local package, as a relative path.", "string"),
    meaning: "path",
  },
  field("version", "The exact version to use.", "string"),
  field("tag", "The Git tag to use.", "string"),
  field("branch", "The Git branch to follow.", "string"),
  field("commit", "The Git commit to use.", "string"),
  field(
    "up_to_next_major_version",
    "Accepts this version and later ones below the next major release.",
    "string",
  ),
  field(
    "up_to_next_minor_version",
    "Accepts this version and later ones below the next minor release.",
    "string",
  ),
  field("version_range", "The lowest version to accept and the limit above.", "array"),
  field("requirement", "The requirement as Xcode stores it.", "hash"),
  field("products", "The package's products to link.", "array"),
  field("linking", "How the products are linked.", "hash"),
];

const BINARY_CACHE_KEYS: readonly Option[] = [
  field("cache_repo", "The Git repository that stores the prebuilt pods, and its local clone.", "hash"),
  field("prebuild_config", "The build configuration in which pods are prebuilt.", "string"),
  field("prebuild_sandbox_path", "The folder in which pods are prebuilt.", "string"),
  field("excluded_pods", "Pods that are never prebuilt.", "array"),
  field("dev_pods_enabled", "Prebuilds `:path` pods too.", "boolean"),
  field("device_build_enabled", "Builds for devices as well as simulators.", "boolean"),
  field("bitcode_enabled", "Embeds bitcode in the prebuilt pods.", "boolean"),
  field("disable_dsym", "Skips the dSYM files.", "boolean"),
  field("xcframework", "Makes `.xcframework` bundles.", "boolean"),
  field("build_args", "Extra arguments for `xcodebuild`.", "hash"),
];

export const PLUGINS: readonly Plugin[] = [
  plugin("cocoapods-acknowledgements", "Collects the pods' licenses in a plist that your app can show.", {
    options: [
      field("settings_bundle", "Also writes the licenses into the app's Settings bundle.", "boolean"),
      field("settings_post_process", "Code that edits the Settings plist once it is written.", "proc"),
      field("exclude", "Pods to leave out.", "array", "string"),
      { ...field("targets", "The targets that get the plist.", "array"), meaning: "target" },
    ],
  }),
  plugin("cocoapods-amimono", "Links the pods' code into the app's binary, for a faster launch."),
  plugin("cocoapods-art", "Reads spec repos from JFrog Artifactory.", {
    details: "Without a `source` line, its repos are the only ones.",
    example: "plugin 'cocoapods-art', :sources => ['mobile-pods']",
    options: [field("sources", "The names of the repos, as given to `pod repo-art add`.", "array")],
    addsSources: true,
  }),
  plugin("cocoapods-bin", "Switches pods between source and binary releases kept in two spec repos.", {
    directives: [
      method("use_binaries!", "Takes pods from the binary repo where it has them.", {
        ...field("flag", "`false` goes back to source.", "boolean"),
        default: "true",
        optional: true,
      }),
      {
        ...method(
          "use_binaries_with_spec_selector!",
          "Takes as binaries the pods whose spec the block accepts.",
        ),
        block: "required",
      },
      method(
        "set_use_source_pods",
        "Keeps these pods as source.",
        field("names", "The pods' names.", "array"),
      ),
      method("allow_prerelease!", "Lets prerelease versions satisfy any requirement."),
    ],
    addsSources: true,
  }),
  plugin("cocoapods-binary", "Compiles chosen pods during `pod install`, so that app builds skip them.", {
    details: "It needs `use_frameworks!`.",
    directives: [
      method("all_binary!", "Prebuilds every pod that does not say `:binary => false`."),
      method("enable_bitcode_for_prebuilt_frameworks!", "Embeds bitcode in the prebuilt pods."),
      method(
        "keep_source_code_for_prebuilt_frameworks!",
        "Keeps the prebuilt pods' sources instead of deleting them.",
      ),
      method(
        "set_custom_xcodebuild_options_for_prebuilt_frameworks",
        "Passes extra options to the `xcodebuild` that prebuilds pods.",
        field(
          "options",
          "The options, or a hash of them for `:device` and `:simulator`.",
          "string",
          "array",
          "hash",
        ),
      ),
    ],
    podOptions: [BINARY],
  }),
  plugin("cocoapods-binary-cache", "Prebuilds pods and shares the results through a Git repository.", {
    directives: [
      method(
        "config_cocoapods_binary_cache",
        "Says where prebuilt pods are kept and how they are built.",
        optionsParameter(BINARY_CACHE_KEYS),
      ),
    ],
    podOptions: [BINARY],
  }),
  plugin("cocoapods-bugsnag", "Adds a build phase that uploads debug symbols to Bugsnag."),
  plugin("cocoapods-catalyst-support", "Keeps pods that don't support Mac Catalyst out of the Mac build.", {
    details: "It is loaded with `require`, not with `plugin`.",
    example: "require 'cocoapods-catalyst-support'",
    directives: [
      {
        ...method("catalyst_configuration", "Lists the pods that are only for iOS or only for the Mac."),
        block: "required",
      },
      method("ios", "In `catalyst_configuration`: links this pod only on iOS.", podName()),
      method("macos", "In `catalyst_configuration`: links this pod only on the Mac.", podName()),
      method("verbose!", "In `catalyst_configuration`: prints what the plugin changes."),
    ],
    installerMethods: [
      method("configure_catalyst", "Applies `catalyst_configuration`. Call it in `post_install`."),
    ],
  }),
  plugin(
    "cocoapods-keys",
    "Keeps API keys out of the repository, and generates a pod named `Keys` that holds them.",
    {
      example: "plugin 'cocoapods-keys', :project => 'Shop', :keys => ['APIToken']",
      options: [
        field(
          "project",
          "The name under which the keys are stored, and the prefix of the generated class.",
          "string",
        ),
        field("keys", "The names of the keys. `pod install` asks for those that are missing.", "array"),
        {
          ...field(
            "target",
            "The top-level target that gets the `Keys` pod; by default all do.",
            "string",
            "array",
          ),
          meaning: "target",
        },
        { ...field("targets", "The top-level targets that get the `Keys` pod.", "array"), meaning: "target" },
      ],
      addsPods: ["Keys"],
    },
  ),
  plugin(
    "cocoapods-patch",
    "Applies your changes in `patches/<Pod>.diff` to pods after they are downloaded.",
  ),
  plugin("cocoapods-pod-linkage", "Chooses static or dynamic linking pod by pod.", {
    podOptions: [
      {
        ...field("linkage", "How this pod is linked, whatever `use_frameworks!` says.", "symbol"),
        choices: choicesOf({
          static: "Links it into the app's binary.",
          dynamic: "Loads it when the app starts.",
        }),
      },
    ],
  }),
  plugin(
    "cocoapods-pod-merge",
    "Merges the pods listed in a `MergeFile` into fewer frameworks, for a faster launch.",
    {
      addsPods: "unknown",
    },
  ),
  plugin(
    "cocoapods-rome",
    "Builds the pods into frameworks in a `Rome` folder, and leaves your project alone.",
    {
      options: [
        field("dsym", "Also keeps the dSYM files.", "boolean"),
        field("configuration", "The build configuration to use.", "string"),
        field("pre_compile", "Code that runs before the pods are built.", "proc"),
        field("post_compile", "Code that runs after the pods are built.", "proc"),
      ],
    },
  ),
  plugin("cocoapods-spm", "Lets Podfiles and podspecs depend on Swift packages.", {
    directives: [
      {
        ...method(
          "spm_pkg",
          "Adds a Swift package to the current target.",
          field("name", "The package's name.", "string"),
          optionsParameter(SWIFT_PACKAGE_KEYS),
        ),
        example: "spm_pkg 'SnapKit', :url => 'https://github.com/SnapKit/SnapKit.git', :version => '5.7.1'",
      },
      method("config_cocoapods_spm", "Sets the plugin's options.", field("options", "The options.", "hash")),
    ],
    podOptions: [field("macro", "Makes this pod from a Swift macro package, given by its source.", "hash")],
    specMethods: [
      method(
        "spm_dependency",
        "Makes the pod need a Swift package that the Podfile declares with `spm_pkg`.",
        field("product", "`Package/Product`.", "string"),
      ),
    ],
  }),
  plugin(
    "cocoapods-user-defined-build-types",
    "Chooses between library and framework, static and dynamic, pod by pod.",
    {
      options: [field("verbose", "Prints what the plugin changes.", "boolean")],
      directives: [
        method("enable_user_defined_build_types!", "Makes the `:build_type` option of `pod` take effect."),
      ],
      podOptions: [
        {
          ...field("build_type", "What this pod is built as.", "symbol"),
          choices: choicesOf({
            static_library: "A library that is linked into the app's binary.",
            static_framework: "A framework that is linked into the app's binary.",
            dynamic_library: "A library that is loaded at launch.",
            dynamic_framework: "A framework that is loaded at launch.",
          }),
        },
      ],
    },
  ),
  plugin(
    "cocoapods-xcconfig-hooks",
    "Includes xcconfig files of your own in those that CocoaPods generates.",
  ),
  plugin("cocoapods-xcremotecache", "Reuses build products from a shared XCRemoteCache server.", {
    directives: [
      method(
        "xcremotecache",
        "Sets up the remote cache.",
        field("options", "The cache's addresses and mode.", "hash"),
      ),
    ],
  }),
  plugin("slather", "Prepares the Pods project for Slather's code coverage reports."),
];

const BY_GEM = byName(PLUGINS);

export function pluginNamed(gem: string): Plugin | undefined {
  return BY_GEM.get(gem);
}

function plugin(name: string, summary: string, more: Partial<Plugin> = {}): Plugin {
  const nothing = { options: [], directives: [], podOptions: [], specMethods: [], installerMethods: [] };
  return { name, summary, ...nothing, ...more };
}

function method(name: string, summary: string, ...parameters: Parameter[]): Method {
  return { name, summary, parameters };
}

function podName(): Parameter {
  return { ...field("name", "The pod's name.", "string"), meaning: "pod" };
}
