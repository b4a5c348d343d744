import type { PodTarget } from "../../install/pod-targets.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asText, isObject } from "../../manifests/specification/json.js";
import { defineRule } from "../rule.js";
import { areLinkedTogether } from "./configurations.js";
import { builds } from "./inputs.js";

/** CocoaPods may join the values of these settings into a list. */
const LIST = /(?:_PATHS|FLAGS|_FILES|_NAMES|_CONDITIONS|_VARIANTS)$|PREPROCESSOR_DEFINITIONS|^ARCHS$/;

export const unmergeableSetting = defineRule({
  id: "resolve/unmergeable-setting",
  severity: "warning",
  summary: "Two pods give the app different values for a build setting that takes only one.",
  explanation: "CocoaPods warns, and sets neither value. Set it in the app's target.",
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
  toolOutput: ["Can't merge user_target_xcconfig for pod targets"],
  on: builds,

  *check({ targets }) {
    for (const [user, pods] of targets) {
      const { target, platform } = user;
      const firsts = new Map<string, { pod: PodTarget; value: string }>();
      for (const pod of pods.values()) {
        for (const [key, value] of singleSettingsOf(pod, platform?.name)) {
          const first = firsts.get(key) ?? { pod, value };
          firsts.set(key, first);
          if (first.value === value || !areLinkedTogether(user, first.pod, pod)) continue;
          yield {
            at: pod.requested.at,
            message: `${pod.name} sets ${key} to ${value} and ${first.pod.name} to ${first.value}, so ${target.name} gets neither. Set it in the target yourself.`,
          };
        }
      }
    }
  },
});

function singleSettingsOf({ specs }: PodTarget, platform: string | undefined): Map<string, string> {
  const settings = new Map<string, string>();
  for (const spec of specs) {
    const written = effectiveValue(spec, "user_target_xcconfig", platform);
    for (const [key, value] of Object.entries(isObject(written) ? written : {})) {
      const text = asText(value);
      if (text !== undefined && !LIST.test(key)) settings.set(key, text);
    }
  }
  return settings;
}
