import { guide } from "../entries.js";
import type { Attribute } from "../types.js";

const SHARED = { perPlatform: true, inherited: true } as const;
const LIST = { types: ["string", "array"], container: "array" } as const;

/** These attributes say what the pod is linked with, and how others import it. */
export const LINKING_ATTRIBUTES: readonly Attribute[] = [
  {
    name: "dependencies",
    summary: "All the pods that this one needs, each with a list of requirements.",
    details:
      "This is the form in `.podspec.json`. In Ruby, call `dependency` once per pod: assigning replaces them all.",
    example: "s.dependencies = { 'Alamofire' => ['~> 5.9'] }",
    link: guide("podspec", "dependency"),
    types: ["hash"],
    tolerated: ["string"],
    container: "hash",
    meaning: "pod",
    readable: true,
    ...SHARED,
    snippet: "{ '$1' => ['$2'] }",
  },
  {
    name: "default_subspecs",
    singular: "default_subspec",
    summary: "The subspecs that users get when they name only the pod.",
    details:
      "Without it they get all of them. Write names without the pod's; one that does not exist passes the linter and fails the install. The singular is older.",
    example: "s.default_subspecs = 'Core', 'UIKit'",
    since: "0.33",
    types: ["string", "array", "symbol"],
    container: "array",
    meaning: "subspec",
    choices: [
      {
        name: "none",
        summary: "Makes every subspec optional: naming the pod gives only the root spec's own files.",
        example: "s.default_subspecs = :none",
        since: "1.9",
      },
    ],
    rootOnly: true,
    readable: true,
  },
  {
    name: "frameworks",
    singular: "framework",
    summary: "Apple's frameworks that the pod needs linked.",
    details:
      "Write bare names, without `.framework`. For a framework that you ship, use `vendored_frameworks`.",
    example: "s.frameworks = 'CoreLocation', 'MapKit'",
    ...LIST,
    ...SHARED,
  },
  {
    name: "weak_frameworks",
    singular: "weak_framework",
    summary: "Apple's frameworks that the pod uses only where they exist.",
    details:
      "List one here if it is newer than your deployment target, or the app crashes at launch on older systems.",
    example: "s.weak_frameworks = 'ActivityKit'",
    ...LIST,
    ...SHARED,
  },
  {
    name: "libraries",
    singular: "library",
    summary: "System libraries that the pod needs linked.",
    details:
      "Leave out `lib` and the extension: `libz.tbd` is `'z'`. For a library that you ship, use `vendored_libraries`.",
    example: "s.libraries = 'c++', 'sqlite3', 'z'",
    ...LIST,
    ...SHARED,
  },
  {
    name: "static_framework",
    summary:
      "Builds the pod as a static framework even where the app's `use_frameworks!` asks for dynamic ones.",
    details: "You need it when the pod depends on a static binary, as many vendors' SDKs are.",
    example: "s.static_framework = true",
    since: "1.4",
    types: ["boolean"],
    default: "false",
    rootOnly: true,
    readable: true,
    snippet: "true",
  },
  {
    name: "module_name",
    summary: "The name that users write after `import`.",
    details:
      "By default it is `header_dir` or else the pod's name, with `_` for anything but letters and digits. It must be a valid C identifier.",
    example: "s.module_name = 'DesignKit'",
    since: "0.36",
    types: ["string"],
    rootOnly: true,
    readable: true,
  },
  {
    name: "module_map",
    summary: "A module map of your own, instead of the one CocoaPods generates from the public headers.",
    details:
      "You need one for submodules or your own umbrella header. It is a path ending in `.modulemap`; `false` means none at all.",
    example: "s.module_map = 'Sources/DesignKit.modulemap'",
    since: "0.37",
    types: ["string", "boolean"],
    meaning: "path",
    rootOnly: true,
    perPlatform: true,
    readable: true,
  },
  {
    name: "header_dir",
    summary: "The folder name in `#import <Folder/Header.h>`, for when it should not be the pod's name.",
    details:
      "It is a name, not a folder of your sources. It also becomes the module's name unless you set `module_name`.",
    example: "s.header_dir = 'openssl'",
    types: ["string"],
    ...SHARED,
  },
  {
    name: "header_mappings_dir",
    summary: "Keeps the folder layout of the headers below this folder, instead of putting them all in one.",
    details:
      "C and C++ code with includes such as `<kit/net/socket.h>` needs it. Every header must lie below it.",
    example: "s.header_mappings_dir = 'include'",
    types: ["string"],
    meaning: "path",
    ...SHARED,
  },
];
