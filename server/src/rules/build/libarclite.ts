import { deploymentTargetOf } from "../../hooks/plan/pod-facts.js";
import { isSurelyUnset } from "../../manifests/podspec/assignments.js";
import type { Platform } from "../../schema/platforms.js";
import { LIBARCLITE } from "../../schema/xcode.js";
import { definePodRule } from "./define.js";
import {
  appVersionOf,
  byCause,
  deploymentOf,
  onAssignment,
  raiseFixes,
  raiseInPodspec,
} from "./deployment-targets.js";
import { POD } from "./example-pod.js";
import { isFrameworkPlugin } from "./library.js";
import { deploymentTargetIn, namesOf, onPods, podsThat, siteOfValue } from "./places.js";
import { compilesSources, type KnownPod } from "./pods.js";
import { floorOf } from "./unsupported-deployment-target.js";
import { isBelow } from "./versions.js";
import { severityOf, type XcodeInUse } from "./xcode-in-use.js";

const FAILURE = `Xcode 14.3 and later fail with "SDK does not contain 'libarclite'"`;

export const libarclite = definePodRule({
  id: "build/libarclite",
  severity: "warning",
  summary: "A dynamic framework is linked for iOS 8 or macOS 10.10, or an older version.",
  explanation:
    "A pod is built for the version in its podspec, whatever the Podfile's `platform` says. For these versions the linker needs libarclite, which Xcode has lacked since 14.3.",
  example: {
    given: "Charts 1.0.0 asks for iOS 8.0, and Charts 2.0.0 for iOS 15.0.",
    specs: {
      Charts: [
        { ...POD, platforms: { ios: "8.0" } },
        { ...POD, version: "2.0.0" },
      ],
    },
    wrong: "use_frameworks!\npod 'Charts', '1.0.0'",
    right: "use_frameworks!\npod 'Charts', '2.0.0'",
  },
  toolOutput: ["SDK does not contain 'libarclite'", "/usr/lib/arc/libarclite_{sdk}.a"],

  *inApp(app, project) {
    const deployments = app.podTargets
      .filter(({ pod }) => isLinked(pod))
      .flatMap((target) => deploymentOf(target) ?? [])
      .filter(({ platform, version }) => fails(app.xcode, platform, version));
    for (const low of byCause(app, deployments)) {
      const { platform, version, pods, assignment } = low;
      const system = `${platform.display} ${version}`;
      const wanted = appVersionOf(app, platform);
      const canRaise = wanted !== undefined && !needsLibarclite(platform, wanted);
      const remedy = assignment
        ? "Assign a newer version"
        : "Update the pods or raise their deployment target in post_install";
      const advice = canRaise
        ? `${remedy}.`
        : `First raise the platform and the app to ${platform.display} ${LIBARCLITE[platform.name]?.advised} or later.`;
      const fixes = canRaise ? raiseFixes(project, app, low, wanted) : [];
      if (assignment) {
        const message = `This has ${namesOf(app, pods)} linked for ${system}, so ${FAILURE}. ${advice}`;
        yield { at: onAssignment(app, assignment), message, fixes, pods };
        continue;
      }
      const message = `${podsThat(app, pods, "is", "are")} linked for ${system}, whatever the platform line says, so ${FAILURE}. ${advice}`;
      yield { ...onPods(project, app, pods, deploymentTargetIn), message, fixes };
    }
  },

  *inPodspec(library, project) {
    const { manifest: podspec, builds, xcode } = library;
    const { root } = podspec;
    if (!root || isFrameworkPlugin(project, library)) return;
    for (const pod of builds.filter(isLinked)) {
      const { platform } = pod;
      const [version, advised] = [deploymentTargetOf(pod), LIBARCLITE[platform.name]?.advised];
      if (!version || !advised || !fails(xcode, platform, version)) continue;
      const written = deploymentTargetIn(podspec, pod);
      if (written) {
        const message = `As a framework, the pod is linked for ${platform.display} ${version} in any app, so ${FAILURE}. Ask for ${advised} or later.`;
        yield { at: siteOfValue(written), message, fixes: raiseInPodspec(podspec, written, advised) };
      } else if (platform.name === "ios" && isSurelyUnset(podspec, root, "platforms")) {
        const message = `Without a deployment target, the pod is linked for iOS ${version} as a framework, so ${FAILURE}. Set ios.deployment_target to ${advised} or later.`;
        yield { at: root.declaration.at, message, severity: "information" };
      }
    }
  },
});

function isLinked(pod: KnownPod): boolean {
  return pod.buildType?.startsWith("dynamic") === true && compilesSources(pod);
}

/** An Xcode that refuses the deployment target itself never gets as far as linking. */
function fails(xcode: XcodeInUse, platform: Platform, version: string): boolean {
  const isRefused = floorOf(xcode, platform)?.severity === "warning";
  return needsLibarclite(platform, version) && severityOf(xcode, "libarclite") === "warning" && !isRefused;
}

function needsLibarclite({ name }: Platform, version: string): boolean {
  return isBelow(version, LIBARCLITE[name]?.below);
}
