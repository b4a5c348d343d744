import { field } from "../entries.js";
import {
  BOOLEAN,
  listOfObjects,
  mapOf,
  objectType,
  PATHNAME,
  plain,
  SETTINGS,
  STRING,
  STRINGS,
} from "../type-refs.js";
import type { HookType, Member } from "../types.js";
import { CONFIGURATION, member } from "./member.js";

const COMMON: readonly Member[] = [
  member("name", STRING, "The name of the Xcode target that is generated for it."),
  member("label", STRING, "The same as `name`."),
  member("product_name", STRING, "The file name of the framework or library that it builds."),
  member("product_module_name", STRING, "The name by which code imports it."),
  member("platform", objectType("Platform"), "The platform and system version that it is built for."),
  member("specs", listOfObjects("Specification"), "The specs and subspecs that go into it."),
  member(
    "user_build_configurations",
    mapOf(),
    "Your project's configuration names, each mapped to `:debug` or `:release`.",
  ),
  member("support_files_dir", PATHNAME, "Its folder in `Pods/Target Support Files`."),
  member("xcconfig_path", PATHNAME, "The path of its generated xcconfig file for a configuration.", {
    parameters: [CONFIGURATION],
  }),
  member("uses_swift?", BOOLEAN, "Whether it has Swift code."),
  member("build_as_framework?", BOOLEAN, "Whether it is built as a framework, static or dynamic."),
  member("build_as_static?", BOOLEAN, "Whether it is linked statically, as a library or a framework."),
  member("build_as_dynamic?", BOOLEAN, "Whether it is linked dynamically."),
  member("build_as_static_framework?", BOOLEAN, "Whether it is built as a static framework."),
  member("build_as_static_library?", BOOLEAN, "Whether it is built as a static library."),
  member("requires_frameworks?", BOOLEAN, "An older name for `build_as_framework?`."),
  member("static_framework?", BOOLEAN, "An older name for `build_as_static_framework?`."),
];

const UNAVAILABLE = {
  build_configurations:
    "Only Xcode targets have build settings. Go through `installer.pods_project.targets`.",
  native_target: "CocoaPods 1.6 removed it. Use `installer.target_installation_results`.",
  build_type: "It is private. Ask `build_as_framework?` or `build_as_static?`.",
};

export const TARGET_TYPES: readonly HookType[] = [
  {
    name: "PodTarget",
    summary: "CocoaPods' description of one pod to build. It is not an Xcode target.",
    members: [
      member("pod_name", STRING, "The pod's name, without the suffix that `name` has for a variant."),
      ...COMMON,
      member("version", STRING, "The pod's version, as three numbers."),
      member("swift_version", STRING, "The Swift language version that it is compiled in."),
      member("root_spec", objectType("Specification"), "The pod's podspec."),
      member("library_specs", listOfObjects("Specification"), "Its specs, without test and app specs."),
      member("test_specs", listOfObjects("Specification"), "The test specs that the Podfile asked for."),
      member("app_specs", listOfObjects("Specification"), "The app specs that the Podfile asked for."),
      member("dependent_targets", listOfObjects("PodTarget"), "The pods that it depends on directly."),
      member(
        "recursive_dependent_targets",
        listOfObjects("PodTarget"),
        "The pods that it depends on, directly or not.",
      ),
      member("dependencies", STRINGS, "The names of the pods that it depends on."),
      member("file_accessors", plain("Array"), "For each of its specs, the files that the patterns match."),
      member(
        "spec_consumers",
        plain("Array"),
        "For each of its specs, the attributes as they apply on its platform.",
      ),
      member("target_definitions", listOfObjects("TargetDefinition"), "The Podfile's targets that use it."),
      member("should_build?", BOOLEAN, "Whether it has code to compile, and not only binaries or resources."),
      member("defines_module?", BOOLEAN, "Whether it has a module map, which Swift needs to import it."),
    ],
    unavailable: UNAVAILABLE,
  },
  {
    name: "AggregateTarget",
    summary: "All the pods of one Podfile target, and their link to your project. It is not an Xcode target.",
    members: [
      member("user_project", objectType("Project"), "Your own Xcode project.", {
        details: "Call `save` on it after a change.",
        example:
          "installer.aggregate_targets.each do |target|\n  target.user_project.build_settings('Debug')['ONLY_ACTIVE_ARCH'] = 'YES'\n  target.user_project.save\nend",
      }),
      member("user_project_path", PATHNAME, "The path of your own Xcode project."),
      member(
        "user_targets",
        listOfObjects("XcodeTarget"),
        "The targets of your project that get these pods.",
      ),
      member("client_root", PATHNAME, "The folder that holds your project."),
      member("target_definition", objectType("TargetDefinition"), "The Podfile's `target` block."),
      member("pod_targets", listOfObjects("PodTarget"), "Its pods, in any configuration."),
      member(
        "pod_targets_for_build_configuration",
        listOfObjects("PodTarget"),
        "The pods that are linked in one configuration.",
        { parameters: [CONFIGURATION] },
      ),
      member(
        "xcconfigs",
        mapOf(objectType("Xcconfig")),
        "The settings generated for your target, by configuration name.",
      ),
      ...COMMON,
    ],
    unavailable: UNAVAILABLE,
  },
  {
    name: "Xcconfig",
    summary: "The contents of a generated xcconfig file.",
    members: [
      member("attributes", SETTINGS, "Its build settings, apart from the linker flags.", { writable: true }),
      member("other_linker_flags", mapOf(plain("Set")), "The parts of `OTHER_LDFLAGS`, by kind."),
      member("frameworks", plain("Set"), "The frameworks that it links."),
      member("weak_frameworks", plain("Set"), "The frameworks that it links weakly."),
      member("libraries", plain("Set"), "The libraries that it links."),
      member("merge!", undefined, "Adds build settings, appending to those that exist.", {
        parameters: [
          { ...field("settings", "The build settings to add.", "hash"), meaning: "build-settings" },
        ],
      }),
      member("to_hash", SETTINGS, "A copy of all its build settings."),
      member("save_as", undefined, "Writes the file; changes are lost without it.", {
        parameters: [field("path", "A `Pathname`, not a string.")],
        example: "xcconfig.save_as(target.xcconfig_path('Debug'))",
      }),
    ],
  },
  {
    name: "BuildType",
    summary:
      "`Pod::BuildType`: the ways to build a pod. A `pre_install` hook can redefine a pod's `build_type` to return one.",
    members: [
      member("static_library", undefined, "A static library, as without `use_frameworks!`."),
      member("static_framework", undefined, "A framework that is linked into the app's binary."),
      member("dynamic_framework", undefined, "A framework that is loaded at launch."),
      member("dynamic_library", undefined, "A bare dynamic library."),
    ],
  },
];
