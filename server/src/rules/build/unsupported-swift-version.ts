import type { InstalledTarget } from "../../hooks/index.js";
import { declaredSettings, highestVersion, swiftVersionsOf } from "../../hooks/plan/pod-facts.js";
import { settingsOf } from "./app.js";
import { definePodRule } from "./define.js";
import { SWIFT_POD, UPDATE_CHARTS } from "./example-pod.js";
import { addToPostInstall, type HookCode, hookFix } from "./fixes.js";
import { type Culprit, itemIn, onPods, podsThat, settingIn } from "./places.js";
import { hasSwift, type KnownPod } from "./pods.js";
import { isBelow } from "./versions.js";
import { severityOf } from "./xcode-in-use.js";

const KEY = "SWIFT_VERSION";
const OLDEST = "4.0";

export const unsupportedSwiftVersion = definePodRule({
  id: "build/unsupported-swift-version",
  severity: "warning",
  summary: "A pod is built with Swift 3 or older, which Xcode no longer compiles.",
  explanation:
    "A hook can choose Swift 4, which accepts much of what was written for Swift 3, but not all. A newer release of the pod is the surer remedy.",
  example: {
    given: "Charts 1.0.0 is written in Swift 3.1, and Charts 2.0.0 in Swift 5.",
    specs: {
      Charts: [
        { ...SWIFT_POD, swift_versions: ["3.1"] },
        { ...SWIFT_POD, version: "2.0.0" },
      ],
    },
    ...UPDATE_CHARTS,
  },
  toolOutput: [
    "SWIFT_VERSION '{version}' is unsupported, supported versions are",
    "contains source code developed with Swift 3",
  ],

  *inApp(app, project) {
    const targets = app.podTargets.filter(
      (target) => oldSetting(target) && hasSwift(project, app.manifest, target.pod),
    );
    const setting = targets[0] && oldSetting(targets[0]);
    if (!setting || severityOf(app.xcode, "swift-3") !== "warning") return;
    const pods = targets.map(({ pod }) => pod);
    const place = onPods(project, app, pods, versionIn);
    const problem = `${podsThat(app, pods, "is", "are")} built with Swift ${setting.value}, ${failure(setting.value)}.`;
    if (setting.setBy === "hook" && setting.at) {
      yield { at: setting.at, pods, message: `${problem} Assign ${OLDEST} or later here.` };
      return;
    }
    const fix = {
      title: `Build with Swift ${OLDEST} in post_install`,
      edits: addToPostInstall(app.manifest, upgradingCode(targets.flatMap(({ name }) => name ?? []))),
    };
    const isUpgraded = (target: InstalledTarget): boolean =>
      settingsOf(target, KEY).length > 0 && !oldSetting(target);
    yield {
      ...place,
      message: `${problem} Update to a newer release, or try Swift ${OLDEST} in post_install.`,
      fixes: hookFix(project, app, fix, targets, isUpgraded),
    };
  },

  attributes: ["swift_versions", "swift_version", "pod_target_xcconfig"],
  *inPodspec({ manifest: podspec, builds, xcode }, project) {
    if (severityOf(xcode, "swift-3") !== "warning") return;
    for (const pod of builds) {
      const version = declaredVersionOf(pod);
      const written = isBelow(version, OLDEST) && hasSwift(project, podspec, pod) && versionIn(podspec, pod);
      if (!version || !written) continue;
      const message = `The pod is built with Swift ${version}, ${failure(version)}. Move its code to Swift ${OLDEST} or later.`;
      yield { at: written.at, message };
    }
  },
});

const versionIn: Culprit = (podspec, pod) =>
  settingIn("pod_target_xcconfig", KEY)(podspec, pod) ??
  itemIn("swift_versions", (version) => version === declaredVersionOf(pod))(podspec, pod);

function failure(version: string): string {
  return `so Xcode fails with "SWIFT_VERSION '${version}' is unsupported"`;
}

function oldSetting(target: InstalledTarget) {
  return settingsOf(target, KEY).find(({ value }) => isBelow(value, OLDEST));
}

function declaredVersionOf(pod: KnownPod): string | undefined {
  return (
    declaredSettings([pod], "pod_target_xcconfig").get(KEY) ?? highestVersion(swiftVersionsOf(pod) ?? [])
  );
}

function upgradingCode(names: readonly string[]): HookCode {
  return (installer, quote) => [
    "# Xcode no longer compiles Swift 3.",
    `${installer}.generated_projects.flat_map(&:targets).each do |target|`,
    `  next unless [${names.map(quote).join(", ")}].include?(target.name)`,
    `  target.build_configurations.each { |config| config.build_settings[${quote(KEY)}] = ${quote(OLDEST)} }`,
    "end",
  ];
}
