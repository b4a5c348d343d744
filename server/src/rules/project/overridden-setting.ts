import { join } from "pathe";
import { once } from "../../base/memo.js";
import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import { confinedTo } from "../../base/trust/confined.js";
import { ALWAYS_SET, keysSetByPods } from "../../install/user-settings.js";
import { type UserTarget, valuesOfSetting } from "../../install/xcode-targets.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { labelOf } from "../../manifests/podfile/inheritance.js";
import { builds } from "../resolve/inputs.js";
import { defineRule } from "../rule.js";
import { isEmbedded } from "./hosts.js";
import { integrations, nameOfTarget } from "./inputs.js";

const GENERATED_KEY = /^\w+(?:\[[^\]\n]*\])*(?= =)/gm;
const INHERITED = /\$[({]inherited[)}]/;

export const overriddenSetting = defineRule({
  id: "project/overridden-setting",
  severity: "warning",
  summary: "The Xcode target replaces a build setting that the pods need.",
  explanation:
    "Add `$(inherited)` to the setting in Xcode, or remove it there. Before the first install, podls works out from the podspecs which settings the pods will need.",
  example: {
    wrong: { "App.xcodeproj": { App: { debug: { GCC_PREPROCESSOR_DEFINITIONS: "DEBUG=1" } } } },
    right: { "App.xcodeproj": { App: { debug: { GCC_PREPROCESSOR_DEFINITIONS: "$(inherited) DEBUG=1" } } } },
  },
  toolOutput: ["target overrides the `{setting}` build setting defined in"],
  on: integrations,

  *check({ podfile, userTargets }, project) {
    const confined = confinedTo(project, podfile.directory);
    for (const user of userTargets) {
      const { target, native } = user;
      const label = labelOf(target);
      const folder = join(podfile.directory, "Pods/Target Support Files", label);
      const predicted = once(() => predictedKeys(project, podfile, user));
      const overrides = native.configurations.flatMap(({ name, settings }) => {
        const generated = confined.read(join(folder, `${label}.${name.toLowerCase()}.xcconfig`)).text;
        return (generated?.match(GENERATED_KEY) ?? predicted()).flatMap((key) => {
          const setting = key === "CODE_SIGN_IDENTITY" ? undefined : settings.get(key);
          return setting && !INHERITED.test(setting.value) ? { key, name, setting } : [];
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

function predictedKeys(project: Project, podfile: Podfile, user: UserTarget): string[] {
  const label = labelOf(user.target);
  const found = builds.read(project, podfile.path)?.targets.find(([{ target }]) => labelOf(target) === label);
  const keys = found ? keysSetByPods(found[0], [...found[1].values()]) : new Set<string>();
  // The host carries the Swift libraries, and a target without a Swift version gets an older setting.
  if (isEmbedded(user) || valuesOfSetting(user, "SWIFT_VERSION").length === 0)
    keys.delete("ALWAYS_EMBED_SWIFT_STANDARD_LIBRARIES");
  return [...new Set([...ALWAYS_SET, ...keys])];
}
