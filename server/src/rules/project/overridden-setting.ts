import { join } from "pathe";
import { listOf } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { labelOf } from "../../manifests/podfile/inheritance.js";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

/** CocoaPods sets these for every target, so they can be checked before it has written any xcconfig file. */
const ALWAYS_SET = ["GCC_PREPROCESSOR_DEFINITIONS"];

export const overriddenSetting = defineRule({
  id: "project/overridden-setting",
  severity: "warning",
  summary: "The Xcode target replaces a build setting that the pods need.",
  explanation: "Add `$(inherited)` to the setting in Xcode, or remove it there.",
  example: {
    wrong: { "App.xcodeproj": { App: { debug: { GCC_PREPROCESSOR_DEFINITIONS: "DEBUG=1" } } } },
    right: { "App.xcodeproj": { App: { debug: { GCC_PREPROCESSOR_DEFINITIONS: "$(inherited) DEBUG=1" } } } },
  },
  toolOutput: ["target overrides the `{setting}` build setting defined in"],
  on: integrations,

  *check({ podfile, userTargets }, project) {
    const confined = confinedTo(project, podfile.directory);
    for (const { target, native } of userTargets) {
      const label = labelOf(target);
      const overrides = native.configurations.flatMap(({ name, settings }) => {
        const generated = join(
          podfile.directory,
          "Pods/Target Support Files",
          label,
          `${label}.${name.toLowerCase()}.xcconfig`,
        );
        const keys = confined.read(generated).text?.match(/^\w+(?= =)/gm) ?? ALWAYS_SET;
        return keys.flatMap((key) => {
          const setting = key === "CODE_SIGN_IDENTITY" ? undefined : settings.get(key);
          return setting && !/\$[({]inherited[)}]/.test(setting.value) ? { key, name, setting } : [];
        });
      });
      if (overrides.length === 0) continue;
      yield {
        at: nameOfTarget(podfile, target),
        message: `In Xcode, ${native.name} sets ${listOf([...new Set(overrides.map(({ key }) => key))])} without $(inherited), which hides what the pods set.`,
        related: overrides.map(({ key, name, setting }) => ({
          at: setting.location,
          message: `${key} in ${name}`,
        })),
      };
    }
  },
});
