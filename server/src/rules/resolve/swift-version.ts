import type { Project } from "../../base/query/project.js";
import { listOf } from "../../base/text/words.js";
import type { PodTarget } from "../../install/pod-targets.js";
import { integratesTargets, userTargetOf } from "../../install/xcode-targets.js";
import type { Podfile, Target } from "../../manifests/podfile/index.js";
import { configurationNamesOf, resolveSetting } from "../../manifests/xcode/build-settings.js";
import { defineRule } from "../rule.js";
import { builds } from "./inputs.js";
import { knowsAllBuilds, sharedBuilds } from "./shared-builds.js";

/** Without integration, a Podfile can supply the version through `current_target_definition`. */
const SETS_VERSION_ITSELF = /\.swift_version\b/;

export const swiftVersion = defineRule({
  id: "resolve/swift-version",
  severity: "error",
  summary: "A Swift pod names no Swift version, and the targets that use it give none, or several.",
  explanation: "Such a pod is built with the `SWIFT_VERSION` of the targets that use it.",
  example: {
    given: "Charts has Swift files, but no `swift_versions`.",
    specs: { Charts: { version: "1.0.0", source_files: "*.swift" } },
    files: { Podfile: "pod 'Charts'" },
    wrong: { "App.xcodeproj": { App: {} } },
    right: {
      "App.xcodeproj": { App: { debug: { SWIFT_VERSION: "5.0" }, release: { SWIFT_VERSION: "5.0" } } },
    },
  },
  toolOutput: [
    "`{pod}` does not specify a Swift version and none of the targets",
    "`{pod}` is integrated by multiple targets that use a different Swift version",
  ],
  on: builds,

  *check({ podfile, targets }, project) {
    if (!knowsAllBuilds(targets) || SETS_VERSION_ITSELF.test(podfile.text)) return;
    const remedy = integratesTargets(podfile)
      ? "Set it in Xcode"
      : "Set current_target_definition.swift_version";
    for (const uses of sharedBuilds(targets)) {
      const pod = uses[0]?.pod;
      if (!pod || namesSwiftVersion(pod) || !pod.usesSwift()) continue;
      const users = uses.map(({ user: { target } }) => ({
        name: target.name ?? "the target",
        version: swiftVersionOf(project, podfile, target),
      }));
      const withVersion = users.filter(({ version }) => version !== "");
      const count = new Set(withVersion.map(({ version }) => version)).size;
      if (count === 1 || users.some(({ version }) => version === undefined)) continue;
      const problem =
        count === 0
          ? `SWIFT_VERSION is not set for ${listOf(
              users.map(({ name }) => name),
              "or",
            )}. ${remedy}, or set swift_version in the podspec.`
          : `its targets differ: ${listOf(withVersion.map(({ name, version }) => `${name} has ${version}`))}. Give them the same SWIFT_VERSION in Xcode.`;
      yield { at: pod.requested.at, message: `${pod.name} names no Swift version, and ${problem}` };
    }
  },
});

/** A value that podls could not work out is null, and counts as a version. */
function namesSwiftVersion({ specs }: PodTarget): boolean {
  const json = specs[0]?.root.json;
  return !json || "swift_versions" in json || "swift_version" in json;
}

/** Returns an empty string if the target surely has none, and undefined if that is unknown. */
function swiftVersionOf(project: Project, podfile: Podfile, target: Target): string | undefined {
  if (integratesTargets(podfile) === false) return "";
  const user = userTargetOf(project, podfile, target);
  if (!user) return undefined;
  const { xcode, native } = user;
  const settings = configurationNamesOf(xcode, native).map((configuration) =>
    resolveSetting(project, { xcode, target: native, configuration }, "SWIFT_VERSION"),
  );
  const values = new Set(settings.map(({ value, isCertain }) => (isCertain ? (value ?? "") : undefined)));
  return values.size === 1 ? [...values][0] : undefined;
}
