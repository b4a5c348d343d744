import { abridged, listOf } from "../../base/text/words.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asList, asText, entryOf } from "../../manifests/specification/json.js";
import { defineRule } from "../rule.js";
import { podTargetsAt } from "./inputs.js";

export const scriptPhase = defineRule({
  id: "resolve/script-phase",
  severity: "information",
  summary: "A pod that is new or changes its version will run a script of its own in each build.",
  explanation: "CocoaPods asks you to inspect such a script when it installs the pod.",
  example: {
    given: "Maps 2.0.0 has a script phase, and 1.0.0 has none.",
    specs: {
      Maps: ["1.0.0", { version: "2.0.0", script_phases: [{ name: "Upload", script: "./upload" }] }],
    },
    wrong: "pod 'Maps', '~> 2.0'",
    right: "pod 'Maps', '~> 1.0'",
  },
  toolOutput: ["Please inspect before executing a build"],
  on: { kinds: ["podfile"], read: podTargetsAt },

  *check({ podfile, targets }, project) {
    const lockfile = lockfileOf(project, podfile);
    for (const { name, specs, platform, podspec, requested } of targets.flatMap(([, pods]) => [
      ...pods.values(),
    ])) {
      // A framework's own scripts are not the user's choice.
      if (podspec !== undefined || !requested.pod) continue;
      if (lockfile && lockedVersion(lockfile, name) === specs[0]?.version) continue;
      const phases = specs.flatMap((spec) => asList(effectiveValue(spec, "script_phases", platform)));
      const names = new Set(phases.map((phase) => `"${abridged(asText(entryOf(phase, "name")) ?? "")}"`));
      if (names.size === 0) continue;
      yield {
        at: requested.at,
        message: `${name} will run ${listOf([...names])} as a script in each build. Read its podspec before you build.`,
      };
    }
  },
});
