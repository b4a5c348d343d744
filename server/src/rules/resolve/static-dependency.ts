import { listOf } from "../../base/text/words.js";
import type { PodTarget } from "../../install/pod-targets.js";
import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { factsOf } from "../../manifests/specification/facts.js";
import { defineRule } from "../rule.js";
import { changeTo } from "../suggestions.js";
import { builds } from "./inputs.js";

export const staticDependency = defineRule({
  id: "resolve/static-dependency",
  severity: "error",
  summary: "A pod built as a dynamic framework depends on one that must be static.",
  explanation: "`pod install` fails. Whether a prebuilt binary is static is not checked.",
  example: {
    given: "Charts depends on Geometry, which sets `static_framework`.",
    specs: {
      Charts: { version: "1.0.0", source_files: "*.m", dependencies: { Geometry: [] } },
      Geometry: { version: "1.0.0", source_files: "*.m", static_framework: true },
    },
    wrong: `
      use_frameworks!
      pod 'Charts'
    `,
    right: `
      use_frameworks! :linkage => :static
      pod 'Charts'
    `,
  },
  toolOutput: ["target has transitive dependencies that include statically linked binaries"],
  on: builds,

  *check({ followed, targets }) {
    // A script that wraps this step of the install does so to change how pods are built.
    if (followed?.classes.Installer.instanceMethod("run_podfile_pre_install_hooks")) return;
    for (const [{ target }, pods] of targets) {
      const linkage = linkageOf(target);
      if (linkage === UNKNOWN || linkage.linkage !== "dynamic") continue;
      for (const pod of pods.values()) {
        const statics = [...pod.needs].filter((name) => isBuilt(pods.get(name), true));
        if (statics.length === 0 || !isBuilt(pod, false)) continue;
        const node = linkage.statement?.node;
        yield {
          at: pod.requested.at,
          message: `${pod.name} is built as a dynamic framework, so it cannot depend on the static ${listOf(statics)}. Link all pods statically.`,
          packages: pod.requested.package && [pod.requested.package],
          fixes: node ? changeTo(node, "use_frameworks! :linkage => :static") : [],
        };
      }
    }
  },
});

function isBuilt(pod: PodTarget | undefined, isStatic: boolean): boolean {
  const root = pod?.specs[0]?.root;
  // A null is a value that podls could not work out.
  if (!pod || !root || root.json.static_framework === null || factsOf(root).staticFramework !== isStatic)
    return false;
  return pod.language() === "swift" || pod.language() === "c-family";
}
