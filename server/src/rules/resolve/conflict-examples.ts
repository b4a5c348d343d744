import type { Rule } from "../rule.js";

/** These are the examples of the rules in conflicts.ts, by the last part of their code. */
export const CONFLICT_EXAMPLES = {
  "version-conflict": {
    example: {
      given: "Analytics depends on `Logger (~> 1.0)`.",
      wrong: `
        pod 'Analytics'
        pod 'Logger', '~> 2.0'
      `,
      right: `
        pod 'Analytics'
        pod 'Logger', '~> 1.2'
      `,
    },
    toolOutput: ['CocoaPods could not find compatible versions for pod "{pod}"'],
  },
  "deployment-target": {
    example: {
      given: "Maps needs iOS 16.",
      specs: { Maps: { version: "2.0.0", platforms: { ios: "16.0" } } },
      wrong: `
        platform :ios, '15.0'
        pod 'Maps'
      `,
      right: `
        platform :ios, '16.0'
        pod 'Maps'
      `,
    },
    toolOutput: [
      "Specs satisfying the `{dependency}` dependency were found, but they required a higher minimum deployment target",
    ],
  },
  "unsupported-platform": {
    example: {
      given: "MenuBar supports only macOS.",
      specs: { MenuBar: { version: "1.0.0", platforms: { osx: "12.0" } } },
      wrong: `
        platform :ios, '15.0'
        pod 'MenuBar'
      `,
      right: `
        platform :osx, '12.0'
        pod 'MenuBar'
      `,
    },
    toolOutput: ["is not compatible with `{pod}`, which does not support `{platform}`"],
  },
  "prerelease-only": {
    example: {
      given: "The only version of Maps is 1.0.0-beta.2.",
      specs: { Maps: "1.0.0-beta.2" },
      wrong: "pod 'Maps'",
      right: "pod 'Maps', '1.0.0-beta.2'",
    },
    toolOutput: ["There are only pre-release versions available satisfying the following requirements"],
  },
  "lockfile-pin": {
    example: {
      given: "Analytics depends on `Logger (~> 1.0)`. `pod update Logger` changes the lockfile.",
      files: {
        Podfile: `
          pod 'Logger'
          pod 'Analytics'
        `,
      },
      wrong: {
        "Podfile.lock": `
          PODS:
            - Logger (2.0.0)

          DEPENDENCIES:
            - Logger
        `,
      },
      right: {
        "Podfile.lock": `
          PODS:
            - Analytics (3.1.0):
              - Logger (~> 1.0)
            - Logger (1.2.0)

          DEPENDENCIES:
            - Analytics
            - Logger
        `,
      },
    },
    toolOutput: [
      "In snapshot (Podfile.lock):",
      "changed the constraints of dependency `{pod}` inside your development pod",
    ],
  },
  "missing-dependency": {
    example: {
      given: "The newest version of Logger is 2.0.0.",
      files: { Podfile: "pod 'Kit', :path => 'Kit'" },
      wrong: { "Kit/Kit.podspec": "s.dependency 'Logger', '~> 3.0'" },
      right: { "Kit/Kit.podspec": "s.dependency 'Logger', '~> 2.0'" },
    },
    toolOutput: [
      "Unable to find a specification for `{pod}` depended upon by `{parent}`",
      "None of your spec sources contain a spec satisfying the dependency",
    ],
  },
  "broken-podspec": {
    example: {
      given: "Maps 1.0.0 and Places depend on each other. Maps 1.0.1 corrects that.",
      specs: {
        Maps: [{ version: "1.0.0", dependencies: { Places: [] } }, "1.0.1"],
        Places: { version: "1.0.0", dependencies: { Maps: [] } },
      },
      wrong: "pod 'Maps', '1.0.0'",
      right: "pod 'Maps', '1.0.1'",
    },
    toolOutput: [
      "There is a circular dependency between {pods}",
      "Unable to find a specification named `{subspec}` in `{pod}`",
      "`{pod}` depends upon `{spec}`, which is a `{kind}` spec",
    ],
  },
} satisfies Record<string, Pick<Rule, "example" | "toolOutput">>;
