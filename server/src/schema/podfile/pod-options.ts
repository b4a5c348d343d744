import { DOWNLOAD_KEYS } from "../downloads.js";
import { guide, linked } from "../entries.js";
import type { Option } from "../types.js";

/** These are the options that the Podfile takes for itself. Whatever else a `pod` line has is read as its source. */
export const CONSUMED_POD_OPTIONS: readonly Option[] = withLinks([
  {
    name: "configurations",
    summary: "Links the pod only in these build configurations, to keep a debugging tool out of releases.",
    details:
      "The pods that it depends on are still linked everywhere, unless you list them with the same option. Names are the Xcode project's, in any case.",
    example: "pod 'FLEX', :configurations => ['Debug', 'Staging']",
    since: "0.34",
    types: ["array", "string", "symbol"],
    meaning: "configuration",
  },
  {
    name: "configuration",
    summary: "Links the pod only in this build configuration.",
    details: "Another spelling of `:configurations`. With both on one line, the install fails.",
    example: "pod 'FLEX', :configuration => 'Debug'",
    since: "0.34",
    types: ["string", "symbol", "array"],
    meaning: "configuration",
  },
  {
    name: "inhibit_warnings",
    summary: "Hides the compiler's warnings about this pod's code.",
    details:
      "It covers the whole pod, whichever subspec the line names. `false` exempts it from `inhibit_all_warnings!`.",
    example: "pod 'SSZipArchive', :inhibit_warnings => true",
    since: "0.18",
    types: ["boolean"],
  },
  {
    name: "modular_headers",
    summary: "Gives this pod a module map, so that Swift can `import` it from a static library.",
    details:
      "It is the remedy for “Swift pods cannot yet be integrated as static libraries”: put it on the Objective-C pod that the message names. `false` exempts the pod from `use_modular_headers!`.",
    example: "pod 'GoogleUtilities', :modular_headers => true",
    since: "1.5",
    types: ["boolean"],
  },
  {
    name: "project_name",
    summary: "The generated Xcode project that this pod goes into; pods with the same name share one.",
    details: "It does nothing unless `install!` turns on `:generate_multiple_pod_projects`.",
    example: "pod 'Alamofire', :project_name => 'Networking'",
    since: "1.8",
    types: ["string"],
  },
  {
    name: "subspecs",
    summary: "Installs only these parts of the pod, instead of its default ones.",
    details:
      "Write the names without the pod's. An empty list installs nothing. Options such as `:configurations` reach only the first subspec, so with those write one `pod 'Name/Subspec'` line each.",
    example: "pod 'Firebase', :subspecs => ['Auth', 'Firestore']",
    since: "0.37",
    types: ["array"],
    meaning: "subspec",
  },
  {
    name: "testspecs",
    summary: "Also adds these test specs of the pod, so that you can run its tests from your workspace.",
    details: "Mostly used with `:path` pods. It takes a list, even for one name.",
    example: "pod 'DesignKit', :path => '../DesignKit', :testspecs => ['Tests']",
    since: "1.3",
    types: ["array"],
    meaning: "testspec",
  },
  {
    name: "appspecs",
    summary: "Also adds these app specs of the pod, such as its demo app.",
    details: "Mostly used with `:path` pods. It takes a list, even for one name.",
    example: "pod 'DesignKit', :path => '../DesignKit', :appspecs => ['Demo']",
    since: "1.7",
    types: ["array"],
    meaning: "appspec",
  },
]);

/** Keys with `companions` name a source; the others may only stand beside one. */
const POD_SOURCE_OPTIONS: readonly Option[] = withLinks([
  {
    name: "path",
    summary: "Uses a pod from a folder on disk, in place, so that your edits to it are built at once.",
    details:
      "Give the folder that holds the podspec, or the podspec itself, relative to the Podfile. A version cannot stand beside it. Run `pod install` again after adding or removing files.",
    example: "pod 'DesignKit', :path => '../DesignKit'",
    since: "0.19",
    types: ["string"],
    meaning: "path",
    companions: [],
  },
  {
    name: "podspec",
    summary: "Reads the podspec from a file, folder or URL instead of a spec repo.",
    details:
      "The code is still downloaded from that podspec's `source`; to build local files, use `:path`. A version cannot stand beside it.",
    example: "pod 'JSONKit', :podspec => 'Specs/JSONKit.podspec'",
    types: ["string"],
    meaning: "path",
    companions: [],
  },
  {
    name: "source",
    summary: "Looks for this pod in one spec repo only.",
    details:
      "Use it for a private pod, so that a public pod of the same name cannot take its place. It is the only source key that allows a version beside it.",
    example: "pod 'DesignKit', '~> 2.0', :source => 'https://github.com/example/Specs.git'",
    since: "1.0",
    types: ["string"],
    meaning: "url",
    companions: [],
  },
  ...DOWNLOAD_KEYS,
]);

export const POD_OPTIONS: readonly Option[] = [...CONSUMED_POD_OPTIONS, ...POD_SOURCE_OPTIONS];

function withLinks(options: readonly Option[]): Option[] {
  return options.map((option) => linked(guide("podfile", "pod"), option));
}

/** These options of a `pod` line name the parts of the pod that it asks for. */
export const CHILD_SPEC_OPTIONS = ["subspecs", "testspecs", "appspecs"] as const;
