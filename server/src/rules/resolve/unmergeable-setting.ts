import type { PodTarget } from "../../install/pod-targets.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import { declaredBy } from "../../install/user-settings.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { buildSettingNamed } from "../../schema/build-settings.js";
import { defineRule } from "../rule.js";
import { areLinkedTogether } from "./configurations.js";
import { builds } from "./inputs.js";

export const unmergeableSetting = defineRule({
  id: "resolve/unmergeable-setting",
  severity: "warning",
  summary: "Two pods or subspecs give different values to a build setting that takes only one.",
  explanation:
    "CocoaPods warns, and sets neither value. A setting for the app can go into the app's target, and one for the pod into a `post_install` hook.",
  example: {
    given:
      "Maps and Places give the app different values of `ENABLE_BITCODE`. Places 2.0.0 no longer sets it.",
    specs: {
      Maps: { version: "1.0.0", user_target_xcconfig: { ENABLE_BITCODE: "NO" } },
      Places: [{ version: "1.0.0", user_target_xcconfig: { ENABLE_BITCODE: "YES" } }, "2.0.0"],
    },
    wrong: `
      pod 'Maps'
      pod 'Places', '~> 1.0'
    `,
    right: `
      pod 'Maps'
      pod 'Places', '~> 2.0'
    `,
  },
  toolOutput: [
    "Can't merge user_target_xcconfig for pod targets",
    "Can't merge pod_target_xcconfig for pod targets",
  ],
  on: builds,

  *check({ targets }) {
    for (const [user, byName] of targets) {
      const pods = [...byName.values()];
      const forApp = clashesAmong(user, pods, "user_target_xcconfig");
      for (const clash of forApp) {
        yield {
          at: clash.later.pod.requested.at,
          message: `${describe(clash)}, so ${user.target.name} gets neither. Set it in the target yourself.`,
        };
      }
      // The user does not choose the subspecs of a library that a script links, and so cannot make them agree.
      const chosen = pods.filter(({ requested }) => !requested.script);
      for (const clash of chosen.flatMap((pod) => clashesAmong(user, [pod], "pod_target_xcconfig"))) {
        const { key, later } = clash;
        // The old attribute `xcconfig` clashes in both places.
        if (forApp.some((each) => each.key === key && each.later.spec === later.spec)) continue;
        yield {
          at: later.pod.requested.at,
          message: `${describe(clash)}, so ${later.pod.name} is built with neither. Make them agree, or use only one of them.`,
        };
      }
    }
  },
});

interface Setter {
  readonly pod: PodTarget;
  readonly spec: Spec;
  readonly value: string;
}

interface Clash {
  readonly key: string;
  readonly first: Setter;
  readonly later: Setter;
}

/** Each pod has at most one clash for each key. */
function clashesAmong(
  user: TargetRequest,
  pods: readonly PodTarget[],
  attribute: Parameters<typeof declaredBy>[1],
): Clash[] {
  const firsts = new Map<string, Setter>();
  const clashes = new Map<string, Clash>();
  for (const pod of pods) {
    for (const spec of pod.specs) {
      for (const [key, value] of declaredBy(spec, attribute, pod.platform)) {
        if (buildSettingNamed(key)?.isJoined) continue;
        const later = { pod, spec, value };
        const first = firsts.get(key) ?? later;
        firsts.set(key, first);
        if (first.value !== value && areLinkedTogether(user, first.pod, pod))
          clashes.set(`${pod.name} ${key}`, { key, first, later });
      }
    }
  }
  return [...clashes.values()];
}

function describe({ key, first, later }: Clash): string {
  const nameOf = ({ pod, spec }: Setter): string => (first.pod === later.pod ? spec.name : pod.name);
  return `${nameOf(later)} sets ${key} to ${later.value} and ${nameOf(first)} to ${first.value}`;
}
