import { groupedBy } from "../../base/groups.js";
import type { PodTarget } from "../../install/pod-targets.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { type Linkage, linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/pod-name.js";
import { flagOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { builds } from "./inputs.js";

/** Each of these options of `pod` maps to the directive that sets it for all pods. */
const SWITCHES = { inhibit_warnings: "inhibit_all_warnings!", modular_headers: "use_modular_headers!" };

interface Use {
  readonly user: TargetRequest;
  readonly pod: PodTarget;
  /** These are the target's `pod` lines for this pod. */
  readonly lines: readonly Pod[];
  /** This key is the same for all uses that share a build. */
  readonly build: string;
  readonly linkage: Linkage;
}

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
    const shared = sharedBuilds(targets);
    for (const [name, directive] of Object.entries(SWITCHES)) {
      const hasDirective = podfile.directives.some((statement) => statement.name === directive);
      for (const uses of shared) {
        const answers = uses
          .filter((use) => name !== "modular_headers" || choosesHeaders(use))
          .map((use) => {
            const option = use.lines.map((line) => optionNamed(line, name)).find(Boolean);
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

/** CocoaPods builds a pod once for all targets with the same platform, linkage and subspecs. */
function sharedBuilds(targets: readonly [TargetRequest, Map<string, PodTarget>][]): Use[][] {
  const uses = targets.flatMap(([user, pods]): Use[] => {
    const { target, platform } = user;
    const linkage = linkageOf(target);
    if (linkage === UNKNOWN || !platform || target.hasUnreadCode) return [];
    const lines = groupedBy(
      user.pods.flatMap(({ pod }) => pod ?? []),
      ({ name }) => rootName(name ?? ""),
    );
    return [...pods.values()].map((pod) => {
      const specs = pod.specs.map(({ name }) => name).sort();
      const build = [platform.name, linkage.linkage, linkage.packaging, ...specs].join(" ");
      return { user, pod, lines: lines.get(pod.name) ?? [], build, linkage };
    });
  });
  return [...groupedBy(uses, ({ build }) => build).values()].filter((group) => group.length > 1);
}

/** Frameworks and Swift pods are always modules, and a target that does not name the pod has no say. */
function choosesHeaders({ pod, lines, linkage }: Use): boolean {
  return lines.length > 0 && linkage.packaging === "library" && pod.language() === "c-family";
}
