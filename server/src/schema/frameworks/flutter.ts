import { field, optionsParameter } from "../entries.js";
import type { Parameter } from "../types.js";
import { INSTALLER } from "./installer.js";
import type { HelperEntry } from "./types.js";

const APP_FOLDER: Parameter = {
  ...field("app_folder", "The folder of the Xcode project; by default the Podfile's.", "string"),
  meaning: "path",
  optional: true,
};

export const FLUTTER_HELPERS: readonly HelperEntry[] = [
  ...platformHelpers("ios", "Flutter"),
  ...platformHelpers("macos", "FlutterMacOS"),
  {
    name: "flutter_install_plugin_pods",
    summary: "Adds a pod for each Flutter plugin with native code, but not the engine.",
    parameters: [
      { ...APP_FOLDER, optional: false },
      field("symlink_folder", "The folder in which links to the plugins are made.", "string"),
      field("platform", "`'ios'` or `'macos'`.", "string"),
    ],
    effect: "adds-pods",
  },
  {
    name: "install_all_flutter_pods",
    summary: "Adds a Flutter module, with its engine and plugins, to an existing iOS app.",
    details:
      "It comes from the module's `.ios/Flutter/podhelper.rb`, which `flutter pub get` writes. Also call `flutter_post_install`.",
    example: "install_all_flutter_pods('../shop_module')",
    parameters: [{ ...field("module_folder", "The Flutter module's folder.", "string"), meaning: "path" }],
    effect: "adds-pods",
  },
  {
    name: "flutter_post_install",
    summary:
      "Applies Flutter's build settings in an app that embeds a Flutter module. Call it in `post_install`.",
    example: "flutter_post_install(installer) if defined?(flutter_post_install)",
    parameters: [INSTALLER, optionsParameter([field("skip", "Leaves the build settings alone.", "boolean")])],
    snippet: "flutter_post_install(${1:installer})",
  },
];

function platformHelpers(platform: "ios" | "macos", engine: string): HelperEntry[] {
  const installAll = `flutter_install_all_${platform}_pods`;
  const buildSettings = `flutter_additional_${platform}_build_settings`;
  return [
    {
      name: `flutter_${platform}_podfile_setup`,
      summary: "Flutter's place for setup before any target. It does nothing at present; leave it in.",
    },
    {
      name: installAll,
      summary: `Adds the \`${engine}\` pod and a pod for each plugin with native code.`,
      details:
        "The plugins are read from `.flutter-plugins-dependencies`, so run `flutter pub get` after changing pubspec.yaml.",
      example: `${installAll} File.dirname(File.realpath(__FILE__))`,
      parameters: [APP_FOLDER],
      effect: "adds-pods",
    },
    {
      name: `flutter_install_${platform}_engine_pod`,
      summary: `Adds only the \`${engine}\` pod, a placeholder that plugins depend on.`,
      details: "Its version is always 1.0.0, whichever Flutter you use.",
      parameters: [APP_FOLDER],
      effect: "adds-pods",
    },
    {
      name: buildSettings,
      summary: "Gives a pod's target the build settings that let it find the Flutter engine.",
      details:
        "Call it for every target in `post_install`, before your own changes. Without it, plugins cannot import Flutter.",
      example: `installer.pods_project.targets.each do |target|\n  ${buildSettings}(target)\nend`,
      parameters: [field("target", "A target of the Pods project.")],
      snippet: `${buildSettings}(\${1:target})`,
    },
  ];
}
