import { choicesOf } from "../entries.js";
import type { Attribute, Option } from "../types.js";

const PATTERNS = { meaning: "pattern", filePatterns: true, perPlatform: true } as const;
const PATTERN_LIST = { ...PATTERNS, types: ["string", "array"], container: "array" } as const;
const PATTERN_MAP = {
  ...PATTERNS,
  types: ["hash"],
  tolerated: ["string", "array"],
  container: "hash",
} as const;

export const FILE_ATTRIBUTES: readonly Attribute[] = [
  {
    name: "source_files",
    summary: "The code and headers that make up the pod.",
    details:
      "Patterns start at the pod's root and cannot use `./` or `../`. Only `**/` goes into subfolders, and a space inside `{h,m}` counts. Subspecs don't inherit them.",
    example: "s.source_files = 'Sources/**/*.{h,m,swift}'",
    ...PATTERN_LIST,
    snippet: "'${1:Sources/**/*.swift}'",
  },
  {
    name: "exclude_files",
    summary: "Files to leave out of all the other patterns of this spec.",
    details: "A folder's name excludes everything below it. It does not reach the patterns of subspecs.",
    example: "s.exclude_files = 'Sources/**/*Tests.swift'",
    ...PATTERN_LIST,
  },
  {
    name: "public_header_files",
    summary: "The headers that the pod's users may import.",
    details:
      "Without it, all headers are public; keep C++ ones out, or Swift cannot import the pod. They must also be among the `source_files`.",
    example: "s.public_header_files = 'Sources/include/*.h'",
    ...PATTERN_LIST,
  },
  {
    name: "private_header_files",
    summary: "Headers to leave out of the pod's public interface.",
    details:
      "They are still copied into the framework, under `PrivateHeaders`; `project_header_files` hides them fully. They must also be among the `source_files`.",
    example: "s.private_header_files = 'Sources/**/*+Private.h'",
    since: "0.19",
    ...PATTERN_LIST,
  },
  {
    name: "project_header_files",
    summary: "Headers that only the pod's own code sees; they are not copied into the build at all.",
    details: "They must also be among the `source_files`.",
    example: "s.project_header_files = 'Sources/Internal/*.h'",
    since: "1.11",
    ...PATTERN_LIST,
  },
  {
    name: "vendored_frameworks",
    singular: "vendored_framework",
    summary: "Prebuilt `.xcframework` or `.framework` bundles that ship with the pod.",
    details:
      "Name the bundle itself, with no slash at the end. Only an `.xcframework` can hold arm64 code for both devices and simulators.",
    example: "s.vendored_frameworks = 'Frameworks/PaymentsSDK.xcframework'",
    since: "0.23",
    ...PATTERN_LIST,
  },
  {
    name: "vendored_libraries",
    singular: "vendored_library",
    summary: "Prebuilt libraries that ship with the pod.",
    details: "Name them `lib*.a` or `lib*.dylib`, or linking fails. List their headers in `source_files`.",
    example: "s.vendored_libraries = 'Libraries/libcodec.a'",
    since: "0.23",
    ...PATTERN_LIST,
  },
  {
    name: "resource_bundles",
    singular: "resource_bundle",
    summary: "Images, strings and other resources, packed into bundles of the pod's own.",
    details:
      "Prefer it to `resources`, because file names cannot clash with the app's. Put the pod's name in each bundle's name. A privacy manifest belongs here too.",
    example:
      "s.resource_bundles = { 'DesignKit' => ['Resources/*.xcassets', 'Resources/PrivacyInfo.xcprivacy'] }",
    since: "0.23",
    ...PATTERN_MAP,
    snippet: "{ '$1' => ['$2'] }",
  },
  {
    name: "resources",
    singular: "resource",
    summary: "Files to copy straight into the app, or into the pod's framework if that is dynamic.",
    details:
      "They can overwrite the app's or another pod's files of the same name, so prefer `resource_bundles`, except for a ready-made `.bundle`.",
    example: "s.resources = 'Resources/PaymentsSDK.bundle'",
    ...PATTERN_LIST,
  },
  {
    name: "on_demand_resources",
    singular: "on_demand_resource",
    summary: "Resources that the App Store delivers when the app asks for their tag.",
    details:
      "Map each tag to patterns, or to a hash with `:paths` and `:category`. They are added to the user's own project.",
    example:
      "s.on_demand_resources = { 'Tutorial' => { :paths => ['Videos/*.mp4'], :category => :prefetched } }",
    since: "1.11",
    ...PATTERN_MAP,
    readable: true,
    snippet: "{ '$1' => ['$2'] }",
  },
  {
    name: "preserve_paths",
    singular: "preserve_path",
    summary: "Files to keep although nothing builds them, such as scripts and tools.",
    details: "After a download, CocoaPods deletes whatever no pattern matches.",
    example: "s.preserve_paths = 'scripts/upload-symbols.sh'",
    ...PATTERN_LIST,
  },
];

/** These are the keys of the hash that may stand for one tag in `on_demand_resources`. */
export const ON_DEMAND_RESOURCE_KEYS: readonly Option[] = [
  {
    name: "paths",
    summary: "The files that carry this tag.",
    types: ["string", "array"],
    meaning: "pattern",
  },
  {
    name: "category",
    summary: "When the files are downloaded.",
    types: ["symbol", "string"],
    default: ":download_on_demand",
    choices: choicesOf({
      download_on_demand: "Downloaded when the app first asks for the tag.",
      prefetched: "Downloaded in the background once the app is installed.",
      initial_install: "Downloaded together with the app, and counted in its size.",
    }),
  },
];
