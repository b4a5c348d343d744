import { guide } from "./entries.js";
import type { Legacy } from "./types.js";

const PODFILE_FORMS: readonly Legacy[] = [
  {
    name: "xcodeproj",
    place: "directive",
    today: "warns",
    summary: "The name that `project` had before CocoaPods 1.0.",
    renamedTo: "project",
    advice: "Write `project` instead; it takes the same arguments.",
    link: guide("podfile", "project"),
  },
  {
    name: "link_with",
    place: "directive",
    today: "fails",
    summary: "Linked one set of pods to several Xcode targets, until CocoaPods 1.0.",
    advice:
      "Give each Xcode target a `target` block, inside an `abstract_target` that lists the shared pods.",
    link: guide("podfile", "abstract_target"),
  },
  {
    name: "dependency",
    place: "directive",
    today: "fails",
    summary: "Another name for `pod`, until CocoaPods 1.0.",
    renamedTo: "pod",
    advice: "Write `pod` instead; `dependency` belongs in podspecs.",
    link: guide("podfile", "pod"),
  },
  {
    name: "set_arc_compatibility_flag!",
    place: "directive",
    today: "works",
    summary: "Works round a linker bug that Xcode fixed long ago.",
    advice: "Delete the line.",
    link: guide("podfile", "set_arc_compatibility_flag!"),
  },
  {
    name: "exclusive",
    place: "target-option",
    today: "fails",
    summary: "Kept a target from linking its parent's pods, until CocoaPods 1.0.",
    advice: "Remove the option and write `inherit! :search_paths` inside the target's block.",
    link: guide("podfile", "inherit!"),
  },
  {
    name: "head",
    place: "pod-argument",
    today: "fails",
    summary: "Took the newest commit of a pod's repository, until CocoaPods 1.0.",
    advice: "Name the repository with `:git` instead, or remove `:head` to use a released version.",
    link: guide("podfile", "pod"),
  },
  {
    name: "local",
    place: "pod-option",
    today: "fails",
    summary: "The first name of `:path`, accepted until CocoaPods 1.0.",
    renamedTo: "path",
    advice: "Write `:path` instead.",
    link: guide("podfile", "pod"),
  },
  {
    name: "bzr",
    place: "pod-option",
    today: "fails",
    summary: "Took a pod from a Bazaar repository, until CocoaPods 1.14.",
    advice: "Use a Git mirror with `:git`, or an archive with `:http`.",
    link: guide("podfile", "pod"),
  },
  installerMember("project", "The Pods project", "pods_project"),
  installerMember("pods", "The installed pods", "pod_targets"),
  installerMember("libraries", "The libraries made for the Podfile's targets", "aggregate_targets"),
  installerMember("sandbox_root", "The Pods folder", "sandbox.root"),
  {
    ...installerMember("specs_by_lib", "The specs of each of the Podfile's targets"),
    advice: "Go through `installer.aggregate_targets` and read each one's `specs`.",
  },
  {
    ...installerMember("pods_by_lib", "The pods of each of the Podfile's targets"),
    advice: "Go through `installer.aggregate_targets` and read each one's `pod_targets`.",
  },
  {
    name: "pods outside any target",
    place: "podfile-pattern",
    today: "warns",
    summary: "Before CocoaPods 1.0, a Podfile without `target` blocks served the project's first target.",
    advice: "Wrap the pods in a `target` block with the name of your app's target.",
    link: guide("podfile", "target"),
  },
  {
    name: "pod with a block",
    place: "podfile-pattern",
    today: "ignored",
    summary: "Described a pod inside the Podfile, until CocoaPods 0.17.",
    advice: "Move the block into a podspec file and point to it with `:podspec` or `:path`.",
    link: guide("podfile", "pod"),
  },
  {
    name: "https://github.com/CocoaPods/Specs.git",
    place: "source",
    today: "works",
    summary: "The public spec repo as a Git clone of several gigabytes: the default until CocoaPods 1.8.",
    renamedTo: "https://cdn.cocoapods.org/",
    advice: "Use `https://cdn.cocoapods.org/`, which has the same pods and downloads only what you need.",
    link: guide("podfile", "source"),
  },
];

const PODSPEC_FORMS: readonly Legacy[] = [
  {
    name: "xcconfig",
    place: "attribute",
    today: "works",
    summary: "Sets build settings on both the pod and the app; deprecated since CocoaPods 0.38.",
    advice: "Use `pod_target_xcconfig`, and `user_target_xcconfig` for the few settings that the app needs.",
    link: guide("podspec", "pod_target_xcconfig"),
  },
  removedAttribute("documentation", "Configured appledoc, until CocoaPods 0.34.", "documentation_url", {
    advice: "Delete it, or give the address of your documentation as `documentation_url`.",
  }),
  removedAttribute("docset_url", "The address of a docset, until CocoaPods 1.0.", "documentation_url"),
  removedAttribute(
    "preferred_dependency",
    "Named the default subspec, until CocoaPods 1.0.",
    "default_subspecs",
  ),
  removedAttribute(
    "clean_paths",
    "Listed the files to delete after a download, until CocoaPods 0.34.",
    "preserve_paths",
    {
      advice: "Delete it: unused files are now removed anyway. List those to keep in `preserve_paths`.",
    },
  ),
  ...["part_of", "part_of_dependency"].map((name) =>
    removedAttribute(name, "Made a pod share another's download, until CocoaPods 0.34.", "subspec", {
      advice: "Make this pod a `subspec` of the other one.",
    }),
  ),
  removedAttribute(
    "exclude_header_search_paths",
    "Trimmed header search paths, until CocoaPods 0.34.",
    "header_mappings_dir",
    {
      advice: "Delete it; nothing replaces it.",
    },
  ),
  ...["pre_install", "post_install"].map((name): Legacy => ({
    name,
    place: "spec-method",
    today: "fails",
    summary: "Ran a podspec's own code during the install, until CocoaPods 0.33.",
    advice:
      "Use `prepare_command` to change files, `script_phases` for build steps and `resource_bundles` for bundles.",
    link: guide("podspec", "prepare_command"),
  })),
  ...["pre_install", "post_install"].map((name) =>
    ignoredDefinition(name, "prepare_command", "Move the work into `prepare_command` or `script_phases`."),
  ),
  ...["copy_header_mapping", "header_mappings"].map((name) =>
    ignoredDefinition(name, "header_mappings_dir", "Set `header_mappings_dir` to keep the headers' folders."),
  ),
  {
    name: "FileList",
    place: "podspec-pattern",
    today: "fails",
    summary: "Rake's file lists, deprecated as patterns in CocoaPods 0.17.",
    advice: "Write the patterns as strings, and put exceptions in `exclude_files`.",
    link: guide("podspec", "exclude_files"),
  },
  {
    name: "resources by destination",
    place: "podspec-pattern",
    today: "fails",
    summary: "A hash for `resources`, with keys such as `:frameworks`, from the time of CocoaPods 0.17.",
    advice: "Give `resources` a list of patterns, or use `resource_bundles`.",
    link: guide("podspec", "resources"),
  },
  {
    name: "inherited file patterns",
    place: "podspec-pattern",
    today: "ignored",
    summary: "Before CocoaPods 0.17, subspecs got their parent's file patterns.",
    advice: "Put the shared files in a `Core` subspec that the others depend on.",
    link: guide("podspec", "subspec"),
  },
  {
    name: ".swift-version",
    place: "podspec-pattern",
    today: "warns",
    summary: "A file beside the podspec that tells the linter which Swift version to use.",
    advice: "Set `swift_versions` in the podspec and delete the file.",
    link: guide("podspec", "swift_versions"),
  },
];

export const LEGACY: readonly Legacy[] = [...PODFILE_FORMS, ...PODSPEC_FORMS];

export function legacyForm(place: Legacy["place"], name: string): Legacy | undefined {
  return LEGACY.find((form) => form.place === place && form.name === name);
}

function installerMember(name: string, meaning: string, renamedTo?: string): Legacy {
  return {
    name,
    place: "installer",
    today: "fails",
    summary: `${meaning}, in hooks before CocoaPods 0.38.`,
    renamedTo,
    advice: `Write \`installer.${renamedTo}\` instead.`,
    link: guide("podfile", "post_install"),
  };
}

/** Without `remedy`, writing the successor's name is all it takes. */
function removedAttribute(
  name: string,
  summary: string,
  successor: string,
  remedy?: Pick<Legacy, "advice">,
): Legacy {
  return {
    name,
    place: "attribute",
    today: "fails",
    summary,
    ...(remedy ?? { renamedTo: successor, advice: `Write \`${successor}\` instead.` }),
    link: guide("podspec", successor),
  };
}

function ignoredDefinition(name: string, successor: string, advice: string): Legacy {
  const summary = `Early CocoaPods called a podspec's \`def s.${name}\`; now nothing does.`;
  return {
    name,
    place: "spec-definition",
    today: "ignored",
    summary,
    advice,
    link: guide("podspec", successor),
  };
}
