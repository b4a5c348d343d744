import { optionsParameter } from "../entries.js";
import type { Directive } from "../types.js";
import { POD_OPTIONS } from "./pod-options.js";

export const DEPENDENCY_DIRECTIVES: readonly Directive[] = [
  {
    name: "pod",
    summary: "Adds a library to the current target and the targets nested in it.",
    details:
      "Without a version you get the newest that fits, and Podfile.lock holds it until `pod update`. `'~> 5.9'` allows anything from 5.9 below 6; `'5.9'` allows exactly that. Each requirement is an argument of its own.",
    example:
      "pod 'Alamofire', '~> 5.9'\npod 'Firebase/Auth', '>= 10.0', '< 12'\npod 'DesignKit', :path => '../DesignKit'",
    parameters: [
      {
        name: "name",
        summary: "The pod's name, or `Pod/Subspec` for a part of it. Case matters.",
        types: ["string"],
        meaning: "pod",
      },
      {
        name: "requirements",
        summary: "The versions that you accept, such as `'~> 1.2'`. All of them must hold.",
        types: ["string"],
        meaning: "requirement",
        optional: true,
        repeats: true,
      },
      optionsParameter(POD_OPTIONS),
    ],
    snippet: "pod '$1'",
    scope: "target",
    repeated: "appends",
  },
  {
    name: "podspec",
    summary: "Adds the dependencies of a local podspec, but not that pod itself.",
    details:
      "It suits the project in which a library is developed, so that they are listed once. Without options it reads the first podspec beside the Podfile. To add the pod itself, use `pod` with `:path`.",
    example: "podspec :path => '../DesignKit.podspec'",
    parameters: [
      optionsParameter([
        {
          name: "name",
          summary: "The podspec beside the Podfile to read, when there are several.",
          details: "The `.podspec` ending may be left out.",
          example: "podspec :name => 'DesignKit'",
          types: ["string"],
        },
        {
          name: "path",
          summary: "The podspec file to read, relative to the Podfile.",
          details: "It names the file, not its folder, and wins over `:name`.",
          example: "podspec :path => '../DesignKit.podspec'",
          types: ["string"],
          meaning: "path",
        },
        {
          name: "subspec",
          summary: "Takes only the dependencies of this subspec.",
          example: "podspec :subspec => 'Core'",
          since: "1.6",
          types: ["string"],
          meaning: "subspec",
        },
        {
          name: "subspecs",
          summary: "Takes only the dependencies of these subspecs.",
          details: "It wins over `:subspec`.",
          example: "podspec :subspecs => ['Core', 'Charts']",
          since: "1.6",
          types: ["array"],
          meaning: "subspec",
        },
      ]),
    ],
    scope: "target",
    repeated: "appends",
  },
  {
    name: "source",
    summary: "Names a spec repo in which pods are looked up.",
    details:
      "You only need it for private pods. Once there is a `source` line, the public repo is no longer implied, so list it too. Order matters, and the line counts for the whole file even inside a target.",
    example: "source 'https://github.com/example/Specs.git'\nsource 'https://cdn.cocoapods.org/'",
    since: "0.34",
    parameters: [
      { name: "url", summary: "The spec repo's Git or CDN URL.", types: ["string"], meaning: "url" },
    ],
    snippet: "source '${1:https://cdn.cocoapods.org/}'",
    scope: "global",
    repeated: "appends",
  },
];
