import type { PodTarget } from "../../install/pod-targets.js";
import type { TargetWishes } from "../../install/wishes.js";
import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { optionNamed } from "../../manifests/podfile/pod.js";
import { rootName } from "../../manifests/spec/spec.js";
import type { WrittenEntry } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { builds } from "./subjects.js";

/** Each option of `pod`, and the directive that sets it for all pods. */
const SWITCHES = { inhibit_warnings: "inhibit_all_warnings!", modular_headers: "use_modular_headers!" };

interface Use {
  readonly user: TargetWishes;
  readonly pod: PodTarget;
}

export const disagreeingTargets = defineRule({
  id: "resolve/disagreeing-targets",
  severity: "warning",
  summary: "Targets share one build of a pod, but differ in its `:inhibit_warnings` or `:modular_headers`.",
  explanation: "CocoaPods warns, and follows only one of them. Give the pod the same options in each target.",
  on: builds,

  *check({ podfile, targets }) {
    for (const uses of sharedBuilds(targets)) {
      for (const [name, directive] of Object.entries(SWITCHES)) {
        const hasDirective = podfile.directives.some((statement) => statement.name === directive);
        const answers = uses
          .filter((use) => name !== "modular_headers" || choosesHeaders(use))
          .map((use) => {
            const option = optionIn(use, name);
            return { ...use, option, isOn: option ? truthOf(option) : hasDirective ? undefined : false };
          });
        const on = answers.find(({ isOn }) => isOn === true);
        const off = answers.find(({ isOn }) => isOn === false);
        if (!on?.option || !off) continue;
        yield {
          at: on.option.key.at,
          message: `${on.pod.name} has :${name} in ${on.user.target.name} but not in ${off.user.target.name}, and is built once for both. Give it the same option in each.`,
          related: [{ at: off.pod.wish.at, message: `${off.user.target.name} gets it here.` }],
        };
      }
    }
  },
});

/** CocoaPods builds a pod once for all targets with the same platform, linkage and subspecs. */
function sharedBuilds(targets: readonly [TargetWishes, Map<string, PodTarget>][]): Iterable<Use[]> {
  const shared = new Map<string, Use[]>();
  for (const [user, pods] of targets) {
    const linkage = linkageOf(user.target);
    if (linkage === UNKNOWN || !user.platform || user.target.hasUnreadCode) continue;
    for (const pod of pods.values()) {
      const specs = pod.specs.map(({ name }) => name).sort();
      const key = [user.platform.name, linkage.linkage, linkage.packaging, ...specs].join(" ");
      shared.set(key, [...(shared.get(key) ?? []), { user, pod }]);
    }
  }
  return [...shared.values()].filter((uses) => uses.length > 1);
}

/** Frameworks and Swift pods are always modules, and a target that does not name the pod has no say. */
function choosesHeaders({ user, pod }: Use): boolean {
  const linkage = linkageOf(user.target);
  const isNamed = user.wishes.some((wish) => wish.pod && rootName(wish.name) === pod.name);
  return isNamed && linkage !== UNKNOWN && linkage.packaging === "library" && pod.language() === "c-family";
}

function optionIn({ user, pod }: Use, name: string): WrittenEntry | undefined {
  return user.wishes
    .flatMap((wish) => (wish.pod && rootName(wish.name) === pod.name && optionNamed(wish.pod, name)) || [])
    .at(0);
}

function truthOf({ value: { value } }: WrittenEntry): boolean | undefined {
  return value.kind === "boolean" ? value.value : undefined;
}
