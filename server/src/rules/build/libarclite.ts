import type { Platform } from "../../schema/platforms.js";
import { LIBARCLITE } from "../../schema/xcode.js";
import { definePodRule } from "./define.js";
import { appVersionOf, byCause, deploymentOf, onAssignment, raiseFixes } from "./deployment-targets.js";
import { POD } from "./example-pod.js";
import { floorOf } from "./floor.js";
import { lowVersionsIn } from "./low-podspec.js";
import { deploymentTargetIn, onPods, podsThat } from "./places.js";
import { compilesSources, type KnownPod } from "./pods.js";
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
        const message = `With this line, ${podsThat(app, pods, "is", "are")} linked for ${system}, so ${FAILURE}. ${advice}`;
        yield { at: onAssignment(app, assignment), message, fixes, pods };
        continue;
      }
      const message = `${podsThat(app, pods, "is", "are")} linked for ${system}, whatever the platform line says, so ${FAILURE}. ${advice}`;
      yield { ...onPods(project, app, pods, deploymentTargetIn), message, fixes };
    }
  },

  attributes: ["source_files"],
  *inPodspec(library) {
    const low = lowVersionsIn(library, (pod, version) =>
      isLinked(pod) && fails(library.xcode, pod.platform, version)
        ? LIBARCLITE[pod.platform.name]?.advised
        : undefined,
    );
    if (!low) return;
    const { at, related, fixes, declared, wanted } = low;
    const message = `For ${declared}, the pod's framework needs a library that is gone, so ${FAILURE}. Ask for at least ${wanted}.`;
    yield { at, message, related, fixes };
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
