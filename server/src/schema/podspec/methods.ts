import { byName, choicesOf, guide, linked, optionsParameter } from "../entries.js";
import { PLATFORM_CHOICES, platformNamed } from "../platforms.js";
import type { Documented, Method } from "../types.js";

const METHODS: readonly Method[] = [
  {
    name: "dependency",
    summary: "Makes this spec need another pod, or a sibling subspec by its full name.",
    details:
      "Prefer a loose requirement such as `~> 5.9`: an app can have only one version of a pod. `:git` and `:path` are not allowed here; the app's Podfile chooses the source. There is no `=` after it.",
    example: "s.dependency 'Alamofire', '~> 5.9'\ns.ios.dependency 'DesignKit/Core'",
    parameters: [
      { name: "name", summary: "The pod's name, or `Pod/Subspec`.", types: ["string"], meaning: "pod" },
      {
        name: "requirements",
        summary: "The versions that you accept, each as a string. Write `s.version.to_s`, not `s.version`.",
        types: ["string"],
        meaning: "requirement",
        optional: true,
        repeats: true,
      },
      optionsParameter([
        {
          name: "configurations",
          summary: "Links the dependency only in debug or only in release builds.",
          details:
            "Custom configuration names are refused, and it does not work after a platform such as `s.ios.`.",
          example: "s.dependency 'FLEX', :configurations => ['Debug']",
          since: "1.9",
          types: ["array", "string"],
          choices: choicesOf({ Debug: "Links it in debug builds.", Release: "Links it in release builds." }),
        },
      ]),
    ],
    snippet: "dependency '$1'",
  },
  {
    name: "subspec",
    summary: "Declares a part of the pod that users can install on its own, as `Pod/Name`.",
    details:
      "It inherits dependencies, platforms and build settings, but no file patterns. Inside the block, assign to the block's own variable: the outer one still changes the parent.",
    example:
      "s.subspec 'Charts' do |charts|\n  charts.source_files = 'Sources/Charts/**/*.swift'\n  charts.dependency 'DesignKit/Core'\nend",
    parameters: [{ name: "name", summary: "The subspec's name, without the pod's.", types: ["string"] }],
    block: "optional",
    snippet: "subspec '${1:Core}' do |${2:subspec}|\n\t$0\nend",
  },
  {
    name: "test_spec",
    summary: "Declares the pod's tests, which `pod lib lint` runs.",
    details: "Users get them, and their dependencies, only by asking with `:testspecs`.",
    example: "s.test_spec 'Tests' do |test|\n  test.source_files = 'Tests/**/*.swift'\nend",
    since: "1.3",
    parameters: [
      {
        name: "name",
        summary: "The test spec's name.",
        types: ["string"],
        default: "'Tests'",
        optional: true,
      },
    ],
    block: "optional",
    snippet: "test_spec '${1:Tests}' do |${2:test}|\n\t$0\nend",
  },
  {
    name: "app_spec",
    summary: "Declares an app built on the pod, such as a demo or a host for its tests.",
    details: "Users get it only by asking with `:appspecs`.",
    example: "s.app_spec 'Demo' do |app|\n  app.source_files = 'Demo/**/*.swift'\nend",
    since: "1.7",
    parameters: [
      { name: "name", summary: "The app spec's name.", types: ["string"], default: "'App'", optional: true },
    ],
    block: "optional",
    snippet: "app_spec '${1:App}' do |${2:app}|\n\t$0\nend",
  },
];

export const SPEC_METHODS: ReadonlyMap<string, Method> = byName([
  ...METHODS.map((method) => linked(guide("podspec", method.name), method)),
  ...PLATFORM_CHOICES.map(platformProxy),
]);

function platformProxy({ name, since }: Documented): Method {
  return {
    name,
    summary: `Sets an attribute or adds a dependency for ${platformNamed(name)?.display} only.`,
    details:
      "Lists add to those set for all platforms. Nothing can be read back through it, and only `deployment_target` changes which platforms the pod supports.",
    example: `s.${name}.source_files = 'Sources/${platformNamed(name)?.display}/**/*.swift'`,
    since,
    link: guide("podspec", name === "macos" ? "osx" : name),
    parameters: [],
  };
}
