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
  SYMBOL,
} from "../type-refs.js";
import type { HookType, Member } from "../types.js";
import { CONFIGURATION, member, POD, SETTING } from "./member.js";

const CONFIGURED: readonly Member[] = [
  member(
    "build_configurations",
    listOfObjects("BuildConfiguration"),
    "Its build configurations, such as Debug and Release, each with its own settings.",
    {
      example:
        "target.build_configurations.each do |config|\n  config.build_settings['ENABLE_USER_SCRIPT_SANDBOXING'] = 'NO'\nend",
    },
  ),
  member(
    "build_configuration_list",
    objectType("ConfigurationList"),
    "Its build configurations as one object, which can change a setting in all of them.",
  ),
  member("build_settings", SETTINGS, "The build settings of one configuration, which you can change.", {
    parameters: [CONFIGURATION],
    example: "target.build_settings('Debug')['ONLY_ACTIVE_ARCH'] = 'YES'",
  }),
];

const NATIVE_ONLY: readonly Member[] = [
  member(
    "product_type",
    STRING,
    "What it builds, such as `'com.apple.product-type.bundle'` for a resource bundle.",
    {
      example:
        "is_bundle = target.respond_to?(:product_type) && target.product_type == 'com.apple.product-type.bundle'",
    },
  ),
  member("symbol_type", SYMBOL, "What it builds, as `:framework`, `:static_library`, `:bundle` and so on."),
  member("product_reference", objectType("FileReference"), "The file that it builds."),
  member("source_build_phase", objectType("BuildPhase"), "Its Compile Sources phase."),
  member("headers_build_phase", objectType("BuildPhase"), "Its Headers phase."),
  member("resources_build_phase", objectType("BuildPhase"), "Its Copy Bundle Resources phase."),
  member("frameworks_build_phase", objectType("BuildPhase"), "Its Link Binary With Libraries phase."),
  member("build_rules", plain("Array"), "Its custom build rules."),
  member("test_target_type?", BOOLEAN, "Whether it builds a test bundle."),
  member("add_file_references", undefined, "Adds source files and headers to the target.", {
    parameters: [field("files", "File references, as `new_file` returns them.", "array")],
  }),
  member("add_resources", undefined, "Adds files to the target's resources.", {
    parameters: [field("files", "File references, as `new_file` returns them.", "array")],
  }),
].map((entry) => ({
  ...entry,
  details:
    "The target of a pod with nothing to compile lacks it and raises, so check with `respond_to?` first.",
}));

const NEW_FILE = member(
  "new_file",
  objectType("FileReference"),
  "Adds a file to the navigator, but to no target.",
  {
    parameters: [{ ...field("path", "The file's path.", "string"), meaning: "path" }],
  },
);

const NEW_GROUP = member("new_group", objectType("Group"), "Adds a group to the navigator.", {
  parameters: [field("name", "The group's name.", "string")],
});

export const PROJECT_TYPES: readonly HookType[] = [
  {
    name: "Project",
    summary: "An Xcode project: the generated one or your own.",
    members: [
      member("targets", listOfObjects("XcodeTarget"), "All targets of the project.", {
        details:
          "The Pods project has one per pod, one `Pod-Bundle` per resource bundle and one `Pods-App` per Podfile target.",
        example: "installer.pods_project.targets.each { |target| puts target.name }",
      }),
      member(
        "native_targets",
        listOfObjects("XcodeTarget"),
        "The targets that build something, so all have a `product_type`.",
      ),
      ...CONFIGURED,
      member("path", PATHNAME, "The path of the `.xcodeproj`."),
      member("project_dir", PATHNAME, "The folder that holds the `.xcodeproj`."),
      member("main_group", objectType("Group"), "The top group of Xcode's navigator."),
      member("groups", listOfObjects("Group"), "The groups directly below the top one."),
      member("files", listOfObjects("FileReference"), "Every file that the project refers to."),
      member("root_object", objectType("RootObject"), "The project's own attributes and Swift packages."),
      member("object_version", STRING, "The version of the project's file format."),
      member(
        "add_build_configuration",
        objectType("BuildConfiguration"),
        "Adds a build configuration to the project.",
        {
          parameters: [CONFIGURATION, field("type", "`:debug` or `:release`.", "symbol")],
        },
      ),
      NEW_FILE,
      NEW_GROUP,
      member("recreate_user_schemes", undefined, "Replaces the current user's schemes with one per target."),
      member("save", undefined, "Writes the project to disk.", {
        details:
          "CocoaPods saves the Pods project after `post_install`. Call it for your own project, and for any change in `post_integrate`.",
      }),
      member("project_name", STRING, "The name of a generated project. Your own project lacks it."),
      member("pod_group", objectType("Group"), "A pod's group in a generated project.", {
        parameters: [POD],
      }),
      member("development_pods", objectType("Group"), "The Development Pods group of a generated project."),
    ],
  },
  {
    name: "XcodeTarget",
    summary: "A target of an Xcode project.",
    members: [
      member("name", STRING, "The target's name.", {
        details:
          "For a pod it is the pod's name, with a suffix such as `-iOS` when the pod is built in several variants.",
      }),
      ...CONFIGURED,
      member("deployment_target", STRING, "The oldest system version that it is built for.", {
        details: "Assigning sets it in every configuration.",
        writable: true,
      }),
      member("product_name", STRING, "The name of what it builds."),
      member("uuid", STRING, "Its id in the project file."),
      member("sdk", STRING, "The SDK that it is built with, such as `'iphoneos'`."),
      member("platform_name", SYMBOL, "Its platform, such as `:ios` or `:osx`."),
      member("project", objectType("Project"), "The project that it belongs to."),
      member(
        "resolved_build_setting",
        mapOf(),
        "A setting's value in each configuration, falling back on the project's.",
        { parameters: [SETTING] },
      ),
      member(
        "common_resolved_build_setting",
        STRING,
        "A setting's value; raises if the configurations disagree.",
        { parameters: [SETTING] },
      ),
      member(
        "build_phases",
        listOfObjects("BuildPhase"),
        "Its build phases, in the order in which they run.",
      ),
      member("shell_script_build_phases", listOfObjects("BuildPhase"), "Its Run Script phases."),
      member("copy_files_build_phases", listOfObjects("BuildPhase"), "Its Copy Files phases."),
      member(
        "new_shell_script_build_phase",
        objectType("BuildPhase"),
        "Adds a Run Script phase at the end.",
        {
          details: "In your own project it adds another on every install; `script_phase` does not.",
          parameters: [field("name", "The phase's name.", "string")],
        },
      ),
      member("dependencies", plain("Array"), "Its links to the targets that are built before it."),
      member("add_dependency", undefined, "Has another target built before this one.", {
        parameters: [field("target", "The other Xcode target.")],
      }),
      member("add_system_framework", undefined, "Links one of Apple's frameworks.", {
        parameters: [field("name", "The framework's name, without `.framework`.", "string")],
      }),
      ...NATIVE_ONLY,
    ],
  },
  {
    name: "BuildConfiguration",
    summary: "One build configuration of a target or project, such as Debug.",
    members: [
      member("build_settings", SETTINGS, "Its build settings, which you can change or delete.", {
        details:
          "A value here overrides the pod's xcconfig file, so start lists with `$(inherited)`. What you read back may be a string, a list or `nil`.",
        example: "config.build_settings['IPHONEOS_DEPLOYMENT_TARGET'] = '15.1'",
        writable: true,
      }),
      member("name", STRING, "The configuration's name, such as `'Debug'`."),
      member("type", SYMBOL, "`:debug` or `:release`, whatever the configuration is called."),
      member("debug?", BOOLEAN, "Whether it is a debug configuration, whatever it is called."),
      member(
        "base_configuration_reference",
        objectType("FileReference"),
        "The xcconfig file that it builds on, or `nil`.",
        {
          example: "xcconfig_path = config.base_configuration_reference&.real_path",
          writable: true,
        },
      ),
      member(
        "resolve_build_setting",
        STRING,
        "A setting's value, with xcconfig files and variables taken into account.",
        { parameters: [SETTING] },
      ),
    ],
  },
  {
    name: "ConfigurationList",
    summary: "The build configurations of a target or project. `list['Debug']` picks one.",
    members: [
      member("build_configurations", listOfObjects("BuildConfiguration"), "The configurations."),
      member("[]", objectType("BuildConfiguration"), "The configuration with this name, or `nil`.", {
        parameters: [CONFIGURATION],
      }),
      member(
        "get_setting",
        mapOf(),
        "A setting's value in each configuration, by the configuration's name.",
        { parameters: [SETTING] },
      ),
      member("set_setting", undefined, "Sets a build setting in every configuration.", {
        parameters: [SETTING, field("value", "Its new value.", "string")],
        example: "target.build_configuration_list.set_setting('SWIFT_VERSION', '5.0')",
      }),
      member(
        "default_configuration_name",
        STRING,
        "The configuration that `xcodebuild` uses when given none.",
        { writable: true },
      ),
    ],
  },
  {
    name: "BuildPhase",
    summary: "A step in building a target.",
    members: [
      member("files", listOfObjects("BuildFile"), "The phase's files, each with its settings."),
      member("files_references", listOfObjects("FileReference"), "The files that the phase works on."),
      member("remove_build_file", undefined, "Takes a file out of the phase.", {
        parameters: [field("file", "One of `files`.")],
      }),
      member("remove_file_reference", undefined, "Takes a file out of the phase.", {
        parameters: [field("file", "One of `files_references`.")],
      }),
      member("name", STRING, "The name of a Run Script or Copy Files phase. Other phases lack it.", {
        writable: true,
      }),
      member("shell_script", STRING, "The script of a Run Script phase.", { writable: true }),
      member("shell_path", STRING, "The program that runs a Run Script phase.", { writable: true }),
      member("input_paths", STRINGS, "The files that a Run Script phase reads.", { writable: true }),
      member("output_paths", STRINGS, "The files that a Run Script phase writes.", { writable: true }),
      member("always_out_of_date", STRING, "`'1'` if a Run Script phase runs on every build.", {
        writable: true,
      }),
    ],
  },
  {
    name: "BuildFile",
    summary: "A file's place in a build phase.",
    members: [
      member("file_ref", objectType("FileReference"), "The file."),
      member("settings", mapOf(), "Settings for this file alone, such as `COMPILER_FLAGS`, or `nil`.", {
        writable: true,
      }),
      member("display_name", STRING, "The name that Xcode shows."),
    ],
  },
  {
    name: "FileReference",
    summary: "A file in Xcode's navigator.",
    members: [
      member("real_path", PATHNAME, "The file's absolute path."),
      member("path", STRING, "The path as the project stores it, usually relative to the file's group.", {
        writable: true,
      }),
      member("display_name", STRING, "The name that Xcode shows."),
      member("remove_from_project", undefined, "Removes the file from the project, but not from the disk."),
    ],
  },
  {
    name: "Group",
    summary: "A group in Xcode's navigator.",
    members: [
      member("display_name", STRING, "The name that Xcode shows."),
      member("files", listOfObjects("FileReference"), "The files directly in the group."),
      member("groups", listOfObjects("Group"), "The groups directly in the group."),
      NEW_FILE,
      NEW_GROUP,
    ],
  },
  {
    name: "RootObject",
    summary: "What an Xcode project records about itself.",
    members: [
      member("attributes", mapOf(), "Attributes such as `LastUpgradeCheck` and `TargetAttributes`."),
      member("package_references", plain("Array"), "The Swift packages that the project uses."),
    ],
  },
];
