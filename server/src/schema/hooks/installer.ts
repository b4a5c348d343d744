import { BOOLEAN, listOfObjects, mapOf, objectType, PATHNAME, plain, STRINGS } from "../type-refs.js";
import type { HookType } from "../types.js";
import { member, POD } from "./member.js";

const BEFORE_GENERATION = ["pre_install", "pre_integrate"];

export const INSTALLER_TYPES: readonly HookType[] = [
  {
    name: "Installer",
    summary: "The running `pod install`, which every Podfile hook receives.",
    members: [
      member(
        "pods_project",
        objectType("Project"),
        "The generated `Pods.xcodeproj`, whose targets build the pods.",
        {
          details:
            "With `:generate_multiple_pod_projects` the pods' targets are in other projects, and with `:incremental_installation` it can be `nil`. `generated_projects` covers both.",
          example: "installer.pods_project.targets.each { |target| puts target.name }",
          nilIn: BEFORE_GENERATION,
        },
      ),
      member(
        "generated_projects",
        listOfObjects("Project"),
        "Every Xcode project that this install generated.",
        {
          details: "Use it instead of `pods_project` to reach all pods, however the projects are split.",
          example: "installer.generated_projects.flat_map(&:targets).each { |target| puts target.name }",
          since: "1.7",
          nilIn: BEFORE_GENERATION,
        },
      ),
      member("pod_target_subprojects", listOfObjects("Project"), "The projects of single pods.", {
        details: "There are none without `:generate_multiple_pod_projects`.",
        since: "1.7",
      }),
      member(
        "pod_targets",
        listOfObjects("PodTarget"),
        "CocoaPods' description of each pod that it builds.",
        {
          details:
            "These are not Xcode targets and have no build settings; for those, use `pods_project.targets`.",
          example: "installer.pod_targets.each { |pod| puts pod.name if pod.uses_swift? }",
        },
      ),
      member("development_pod_targets", listOfObjects("PodTarget"), "The pods that come from a `:path`."),
      member(
        "generated_pod_targets",
        listOfObjects("PodTarget"),
        "The pods whose Xcode targets this install regenerated.",
      ),
      member(
        "aggregate_targets",
        listOfObjects("AggregateTarget"),
        "One entry for each `target` of the Podfile.",
        {
          details: "It is the way to your own Xcode project, through `user_project`.",
          example: "installer.aggregate_targets.each { |target| puts target.user_project_path }",
        },
      ),
      member(
        "generated_aggregate_targets",
        listOfObjects("AggregateTarget"),
        "The Podfile's targets that this install regenerated.",
      ),
      member(
        "target_installation_results",
        objectType("InstallationResults"),
        "The Xcode targets that were made for each pod and each Podfile target.",
        {
          example:
            "installer.target_installation_results.pod_target_installation_results.each do |name, result|\n  result.resource_bundle_targets.each { |bundle| puts bundle.name }\nend",
          since: "1.6",
        },
      ),
      member("analysis_result", objectType("AnalysisResult"), "What resolving the Podfile came to."),
      member("sandbox", objectType("Sandbox"), "The `Pods` folder.", {
        example: "puts installer.sandbox.root",
      }),
      member("podfile", objectType("Podfile"), "The evaluated Podfile."),
      member("lockfile", objectType("Lockfile"), "Podfile.lock as it was before this install.", {
        details: "It is `nil` on the first install. The new one is written after all of the Podfile's hooks.",
      }),
      member("config", objectType("Config"), "CocoaPods' own settings and folders."),
      member("installed_specs", listOfObjects("Specification"), "The pods that this run added or changed."),
    ],
    unavailable: {
      installation_options: "It is private. Set the options with `install!`.",
      root_specs: "It is private. Use `installer.pod_targets.map(&:root_spec)`.",
    },
  },
  {
    name: "InstallationResults",
    summary: "The Xcode targets that the install made.",
    members: [
      member(
        "pod_target_installation_results",
        mapOf(objectType("InstallationResult")),
        "The result for each pod, by its target's name.",
      ),
      member(
        "aggregate_target_installation_results",
        mapOf(objectType("InstallationResult")),
        "The result for each Podfile target, by its `Pods-` name.",
      ),
    ],
  },
  {
    name: "InstallationResult",
    summary: "The Xcode targets made for one pod or one Podfile target.",
    members: [
      member(
        "target",
        objectType("PodTarget"),
        "The pod that they were made for; for a Podfile target, its aggregate target.",
      ),
      member("native_target", objectType("XcodeTarget"), "The Xcode target that builds it."),
      member(
        "resource_bundle_targets",
        listOfObjects("XcodeTarget"),
        "The Xcode targets of its `resource_bundles`.",
      ),
      member("test_native_targets", listOfObjects("XcodeTarget"), "The Xcode targets of its test specs."),
    ],
  },
  {
    name: "AnalysisResult",
    summary: "The outcome of resolving the Podfile.",
    members: [
      member("specifications", listOfObjects("Specification"), "Every chosen spec and subspec."),
      member("targets", listOfObjects("AggregateTarget"), "One entry for each `target` of the Podfile."),
      member("pod_targets", listOfObjects("PodTarget"), "The pods to build."),
      member(
        "specs_by_target",
        mapOf(listOfObjects("Specification")),
        "The chosen specs of each target definition.",
      ),
      member("specs_by_source", mapOf(listOfObjects("Specification")), "The chosen specs of each spec repo."),
      member("podfile_state", objectType("SpecsState"), "How the Podfile differs from Podfile.lock."),
      member(
        "sandbox_state",
        objectType("SpecsState"),
        "How the chosen pods differ from those in the `Pods` folder.",
      ),
    ],
  },
  {
    name: "SpecsState",
    summary: "Pod names, sorted by what happens to them.",
    members: ["added", "changed", "deleted", "unchanged"].map((state) =>
      member(state, plain("Set"), `The names of the ${state} pods.`),
    ),
  },
  {
    name: "Sandbox",
    summary: "The `Pods` folder.",
    members: [
      member("root", PATHNAME, "The path of the `Pods` folder."),
      member("pod_dir", PATHNAME, "The folder with a pod's files, also for a `:path` pod.", {
        parameters: [POD],
        example: "header = installer.sandbox.pod_dir('boost') + 'boost/config.hpp'",
      }),
      member(
        "target_support_files_root",
        PATHNAME,
        "The folder of the generated xcconfig files and scripts.",
      ),
      member("project_path", PATHNAME, "The path of `Pods.xcodeproj`."),
      member("manifest_path", PATHNAME, "The path of `Manifest.lock`, the record of what is installed."),
      member("local?", BOOLEAN, "Whether a pod comes from a `:path`.", { parameters: [POD] }),
      member("development_pods", mapOf(PATHNAME), "The podspec of each `:path` pod, by the pod's name."),
    ],
  },
  {
    name: "Lockfile",
    summary: "The contents of Podfile.lock.",
    members: [
      member("pod_names", STRINGS, "The names of the locked pods and subspecs."),
      member("version", plain("Version"), "The locked version of a pod, or `nil`.", { parameters: [POD] }),
      member("cocoapods_version", plain("Version"), "The CocoaPods release that wrote the file."),
      member("defined_in_file", PATHNAME, "The path of the file."),
    ],
  },
  {
    name: "Config",
    summary: "CocoaPods' own settings, also reached as `Pod::Config.instance`.",
    members: [
      member("installation_root", PATHNAME, "The folder that holds the Podfile."),
      member("sandbox_root", PATHNAME, "The path of the `Pods` folder."),
      member("podfile_path", PATHNAME, "The path of the Podfile."),
      member("repos_dir", PATHNAME, "The folder of the spec repos, usually `~/.cocoapods/repos`."),
    ],
  },
];
