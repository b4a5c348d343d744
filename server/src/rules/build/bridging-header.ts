import type { InstalledTarget } from "../../hooks/index.js";
import { declaredSettings } from "../../hooks/plan/pod-facts.js";
import { settingsOf } from "./app.js";
import { definePodRule } from "./define.js";
import { SWIFT_POD } from "./example-pod.js";
import { onPods, podsThat, settingIn } from "./places.js";
import { hasSwift, isFramework } from "./pods.js";

const KEY = "SWIFT_OBJC_BRIDGING_HEADER";
const FAILURE = '"using bridging headers with framework targets is unsupported"';

const keyIn = settingIn("pod_target_xcconfig", KEY);

export const bridgingHeader = definePodRule({
  id: "build/bridging-header",
  severity: "warning",
  summary: "A pod that is built as a framework has a bridging header.",
  explanation:
    "Only apps and static libraries can have one. A pod's Swift code sees the pod's public headers without it.",
  example: {
    given: `Charts 1.0.0 sets \`${KEY}\`, and Charts 2.0.0 does not.`,
    specs: {
      Charts: [
        { ...SWIFT_POD, pod_target_xcconfig: { [KEY]: "Bridge.h" } },
        { ...SWIFT_POD, version: "2.0.0" },
      ],
    },
    wrong: "use_frameworks!\npod 'Charts', '1.0.0'",
    right: "use_frameworks!\npod 'Charts', '2.0.0'",
  },
  toolOutput: ["using bridging headers with framework targets is unsupported"],

  *inApp(app, project) {
    const targets = app.podTargets.filter(
      (target) => isFramework(target.pod) && headerOf(target) && hasSwift(project, app.manifest, target.pod),
    );
    const setting = targets[0] && headerOf(targets[0]);
    if (!setting) return;
    const pods = targets.map(({ pod }) => pod);
    const problem = `${podsThat(app, pods, "is a framework", "are frameworks")} with ${KEY}, so the build fails with ${FAILURE}.`;
    yield setting.setBy === "hook" && setting.at
      ? { at: setting.at, pods, message: `${problem} Do not set it for pods.` }
      : {
          ...onPods(project, app, pods, keyIn),
          message: `${problem} Update to a release without it, or remove use_frameworks!.`,
        };
  },

  attributes: ["pod_target_xcconfig"],
  *inPodspec({ manifest: podspec, builds }, project) {
    for (const pod of builds) {
      const header = declaredSettings([pod], "pod_target_xcconfig").get(KEY)?.trim();
      const key = header && hasSwift(project, podspec, pod) && keyIn(podspec, pod);
      if (!key) continue;
      const message = `With ${KEY}, the pod fails under use_frameworks! with ${FAILURE}. Remove the setting, and make the headers that Swift needs public.`;
      yield { at: key.at, message };
    }
  },
});

function headerOf(target: InstalledTarget) {
  return settingsOf(target, KEY).find(({ value }) => value.trim() !== "");
}
