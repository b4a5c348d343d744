import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import { definitionsOfSetting, type UserTarget } from "../../install/xcode-targets.js";
import {
  configurationNamesOf,
  type ResolvedSetting,
  resolveSetting,
} from "../../manifests/xcode/build-settings.js";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const inconsistentSetting = defineRule({
  id: "project/inconsistent-setting",
  severity: "error",
  summary: "A target's build configurations disagree on `SWIFT_VERSION` or `ARCHS`.",
  explanation: "CocoaPods needs one value for the target. Set the same value in all configurations.",
  example: {
    wrong: {
      "App.xcodeproj": { App: { debug: { SWIFT_VERSION: "6.0" }, release: { SWIFT_VERSION: "5.0" } } },
    },
    right: {
      "App.xcodeproj": { App: { debug: { SWIFT_VERSION: "6.0" }, release: { SWIFT_VERSION: "6.0" } } },
    },
  },
  toolOutput: [
    "There may only be up to 1 unique SWIFT_VERSION per target",
    "Consistency issue: build setting `{setting}` has multiple values",
  ],
  on: integrations,

  *check({ podfile, userTargets }, project) {
    for (const user of userTargets) {
      const byKey = { SWIFT_VERSION: swiftVersionsOf(project, user), ARCHS: architecturesOf(user) };
      for (const [key, settings] of Object.entries(byKey)) {
        const values = [...new Set(settings.map(({ value }) => value))];
        if (values.length < 2) continue;
        const shown = values.map((value) => (value === "" ? "an empty value" : (value ?? "nothing")));
        yield {
          at: nameOfTarget(podfile, user.target),
          message: `The build configurations of ${user.native.name} set ${key} to ${listOf(shown)}. CocoaPods needs the same value in all of them.`,
          related: settings.flatMap(({ definition }) =>
            definition ? { at: definition.location, message: `${key} = ${definition.value}` } : [],
          ),
        };
      }
    }
  },
});

/** CocoaPods consults xcconfig files for this setting, and counts an unset one as a value. */
function swiftVersionsOf(project: Project, { xcode, native }: UserTarget): ResolvedSetting[] {
  return configurationNamesOf(xcode, native)
    .map((configuration) =>
      resolveSetting(project, { xcode, target: native, configuration }, "SWIFT_VERSION"),
    )
    .filter(({ isCertain }) => isCertain);
}

/** For this one it does neither. */
function architecturesOf(user: UserTarget): ResolvedSetting[] {
  return definitionsOfSetting(user, "ARCHS").map((definition) => ({
    value: definition.value,
    definition,
    isCertain: true,
  }));
}
