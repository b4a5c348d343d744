import { nearestGemfileLock } from "../../manifests/gemfile-lock.js";
import { factsOf } from "../../manifests/specification/facts.js";
import { parseRequirement, satisfies } from "../../versions/requirement.js";
import { parseVersion } from "../../versions/version.js";
import { defineRule } from "../rule.js";
import { podTargetsAt } from "./inputs.js";

export const needsNewerCocoapods = defineRule({
  id: "resolve/needs-newer-cocoapods",
  severity: "error",
  summary: "A pod's `cocoapods_version` rules out the CocoaPods that Gemfile.lock has.",
  example: {
    given: "Maps needs CocoaPods 1.16 or newer.",
    specs: { Maps: { version: "1.0.0", cocoapods_version: ">= 1.16" } },
    files: { Podfile: "pod 'Maps'" },
    wrong: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.15.2)
      `,
    },
    right: {
      "Gemfile.lock": `
        GEM
          specs:
            cocoapods (1.16.2)
      `,
    },
  },
  toolOutput: [
    "`{pod}` requires CocoaPods version `{requirement}`, which is not satisfied by your current version",
  ],
  on: { kinds: ["podfile"], read: podTargetsAt },

  *check({ podfile, targets }, project) {
    const bundled =
      targets.length > 0 ? nearestGemfileLock(project, podfile.directory)?.gems.get("cocoapods") : undefined;
    const version = bundled && parseVersion(bundled.version);
    for (const {
      name,
      specs: [spec],
      requested,
    } of version ? targets.flatMap(([, pods]) => [...pods.values()]) : []) {
      const needed = spec && factsOf(spec).cocoapodsVersion;
      const requirement = needed ? parseRequirement(needed) : undefined;
      if (!version || !requirement || satisfies(version, [requirement])) continue;
      yield {
        at: requested.at,
        message: `${name} needs CocoaPods ${needed}, but Gemfile.lock has ${version.text}. Run bundle update cocoapods.`,
      };
    }
  },
});
