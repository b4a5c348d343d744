import { listOf } from "../../base/text/words.js";
import { valuesOfSetting } from "../../install/xcode-targets.js";
import { buildSettingOf } from "../../manifests/xcode/index.js";
import { defineRule } from "../rule.js";
import { integrations, nameOfTarget } from "./inputs.js";

export const inconsistentSetting = defineRule({
  id: "project/inconsistent-setting",
  severity: "error",
  summary: "A target's build configurations disagree on `SWIFT_VERSION` or `ARCHS`.",
  explanation: "CocoaPods needs one value for the target. Set the same in all configurations.",
  on: integrations,

  *check({ podfile, userTargets }) {
    for (const user of userTargets) {
      const { target, xcode, native } = user;
      const hasXcconfig = [...native.configurations, ...xcode.configurations].some(
        ({ baseXcconfig }) => baseXcconfig,
      );
      for (const key of ["SWIFT_VERSION", "ARCHS"]) {
        const settings = native.configurations.map(({ name }) => buildSettingOf(xcode, native, name, key));
        const values = valuesOfSetting(user, key);
        if (key === "SWIFT_VERSION" && values.some((value) => value.includes("$"))) continue;
        if (key === "SWIFT_VERSION" && !hasXcconfig && settings.includes(undefined)) values.push("nothing");
        if (values.length < 2) continue;
        yield {
          at: nameOfTarget(podfile, target),
          message: `The build configurations of ${native.name} set ${key} to ${listOf(values)}. CocoaPods needs the same value in all of them.`,
          related: settings.flatMap((setting) =>
            setting ? { at: setting.location, message: `${key} = ${setting.value}` } : [],
          ),
        };
      }
    }
  },
});
