import type { Pod } from "../../manifests/podfile/index.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { flagOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { builds } from "./inputs.js";
import { sharedBuilds, type Use } from "./shared-builds.js";

/** Each of these options of `pod` maps to the directive that sets it for all pods. */
const SWITCHES = { inhibit_warnings: "inhibit_all_warnings!", modular_headers: "use_modular_headers!" };

export const disagreeingTargets = defineRule({
  id: "resolve/disagreeing-targets",
  severity: "warning",
  summary: "Targets share one build of a pod, but differ in its `:inhibit_warnings` or `:modular_headers`.",
  explanation: "CocoaPods warns, and follows only one of them. Give the pod the same options in each target.",
  example: {
    files: { "App.xcodeproj": { App: {}, Clip: {} } },
    wrong: `
      target('App') { pod 'Logger', :inhibit_warnings => true }
      target('Clip') { pod 'Logger' }
    `,
    right: `
      target('App') { pod 'Logger', :inhibit_warnings => true }
      target('Clip') { pod 'Logger', :inhibit_warnings => true }
    `,
  },
  toolOutput: [
    "which contain different settings to inhibit warnings",
    "Unable to determine whether to build `{pod}` as a module due to a conflict",
  ],
  on: builds,

  *check({ podfile, targets }) {
    const shared = sharedBuilds(targets).filter((uses) => uses.length > 1);
    for (const [name, directive] of Object.entries(SWITCHES)) {
      if (!podfile.pods.some((pod) => optionNamed(pod, name))) continue;
      const hasDirective = podfile.directives.some((statement) => statement.name === directive);
      for (const uses of shared) {
        const answers = uses
          .filter((use) => name !== "modular_headers" || choosesHeaders(use))
          .map((use) => {
            const option = linesOf(use)
              .map((line) => optionNamed(line, name))
              .find(Boolean);
            return { ...use, option, isOn: option ? flagOf(option.value) : hasDirective ? undefined : false };
          });
        const on = answers.find(({ isOn }) => isOn === true);
        const off = answers.find(({ isOn }) => isOn === false);
        if (!on?.option || !off) continue;
        yield {
          at: on.option.key.at,
          message: `${on.pod.name} has :${name} in ${on.user.target.name} but not in ${off.user.target.name}, and is built once for both. Give it the same option in each.`,
          related: [{ at: off.pod.requested.at, message: `${off.user.target.name} gets it here.` }],
        };
      }
    }
  },
});

/** Returns the target's `pod` lines for this pod. */
function linesOf({ user, pod }: Use): Pod[] {
  return user.pods.flatMap((requested) =>
    rootName(requested.name) === pod.name ? (requested.pod ?? []) : [],
  );
}

/** Frameworks and Swift pods are always modules, and a target that does not name the pod has no say. */
function choosesHeaders(use: Use): boolean {
  return use.linkage.packaging === "library" && linesOf(use).length > 0 && use.pod.language() === "c-family";
}
