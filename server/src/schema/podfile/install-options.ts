import { guide, linked } from "../entries.js";
import type { Option } from "../types.js";

const OPTIONS: readonly Option[] = [
  flag("clean", true, "1.0", {
    summary: "Deletes the downloaded files that a pod's podspec does not use.",
    details: "Turn it off to keep a pod's examples and docs in `Pods/`. Downloads then bypass the cache.",
  }),
  flag("deduplicate_targets", true, "1.0", {
    summary: "Builds a pod once for all the targets that use it in the same way.",
    details: "Turn it off to give each of your targets its own copy, at the cost of longer builds.",
  }),
  flag("deterministic_uuids", true, "1.0", {
    summary: "Gives objects in the Pods project the same ids on every install, which keeps diffs small.",
    details: "Turning it off silences “Generated duplicate UUIDs” and speeds up large projects.",
  }),
  flag("integrate_targets", true, "1.0", {
    summary: "Connects the pods to your Xcode project and writes the workspace.",
    details: "When off, your project is neither read nor changed, so every target needs a `platform`.",
  }),
  flag("lock_pod_sources", true, "1.0", {
    summary: "Makes downloaded source files read-only, so that nobody edits them by accident.",
    details: "Turn it off if a script has to patch files in `Pods/`.",
  }),
  {
    name: "share_schemes_for_development_pods",
    summary: "Makes the Xcode schemes of `:path` pods shared, so that CI and teammates can build them.",
    details: "`true` shares all of them. A list of names or regular expressions picks some.",
    example: "install! 'cocoapods', :share_schemes_for_development_pods => ['DesignKit']",
    since: "1.0",
    types: ["boolean", "array"],
    default: "false",
  },
  flag("warn_for_multiple_pod_sources", true, "1.2.1", {
    summary: "Warns when several spec repos offer the same version of a pod.",
    details: "Turn it off if you mirror public pods on purpose.",
  }),
  flag("disable_input_output_paths", false, "1.6", {
    summary: "Leaves the input and output files out of the build phases that CocoaPods adds.",
    details:
      "Those phases then run on every build. That is slower, but avoids stale frameworks and some “Multiple commands produce” errors.",
  }),
  flag("preserve_pod_file_structure", false, "1.6", {
    summary: "Shows every pod's folders as groups in Xcode, as is already done for `:path` pods.",
  }),
  flag("generate_multiple_pod_projects", false, "1.7", {
    summary: "Writes one Xcode project per pod, which Xcode handles faster than one huge project.",
    details:
      "The pods' targets then leave `installer.pods_project`: hooks must use `installer.generated_projects`.",
  }),
  {
    ...flag("incremental_installation", false, "1.7", {
      summary: "Regenerates only the projects of pods that changed since the last install.",
      details:
        "It fails without `:generate_multiple_pod_projects`. In hooks, `installer.pods_project` may then be `nil`.",
    }),
    example:
      "install! 'cocoapods', :generate_multiple_pod_projects => true, :incremental_installation => true",
  },
  flag("skip_pods_project_generation", false, "1.8", {
    summary: "Only resolves and downloads the pods, for when another build system compiles them.",
  }),
  flag("warn_for_unused_master_specs_repo", true, "1.10", {
    summary: "Warns when the old Git clone of the public spec repo is still on the machine but unused.",
    details: "`pod repo remove master` deletes the clone. Turn the warning off if other projects need it.",
  }),
  flag("parallel_pod_downloads", false, "1.12", {
    summary: "Downloads several pods at once, which shortens installs with an empty cache.",
  }),
  {
    name: "parallel_pod_download_thread_pool_size",
    summary: "How many pods are downloaded at once.",
    details: "It only matters with `:parallel_pod_downloads`. Lower it if a server limits your requests.",
    example:
      "install! 'cocoapods', :parallel_pod_downloads => true, :parallel_pod_download_thread_pool_size => 8",
    since: "1.12",
    types: ["integer"],
    default: "40",
  },
];

export const INSTALL_OPTIONS: readonly Option[] = OPTIONS.map((option) =>
  linked(guide("podfile", "install!"), option),
);

function flag(
  name: string,
  isOn: boolean,
  since: string,
  texts: Pick<Option, "summary" | "details">,
): Option {
  const example = `install! 'cocoapods', :${name} => ${!isOn}`;
  return { name, ...texts, example, since, types: ["boolean"], default: String(isOn) };
}
