import { basename } from "pathe";
import { listOf } from "../../base/text/words.js";
import type { PodTarget } from "../../install/pod-targets.js";
import { isBuilt, staticBinariesOf } from "../../install/pods-on-disk.js";
import { linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { factsOf } from "../../manifests/specification/facts.js";
import { defineRule } from "../rule.js";
import { changeTo } from "../suggestions.js";
import { builds } from "./inputs.js";

export const staticDependency = defineRule({
  id: "resolve/static-dependency",
  severity: "error",
  summary: "A pod built as a dynamic framework depends on one that must be static.",
  explanation:
    "`pod install` fails. The other pod sets `static_framework`, or has no sources and vendors a static binary. podls sees that binary in a local pod, or once the pod has been downloaded.",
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

  *check({ podfile, followed, targets }, project) {
    // A script that wraps this step of the install does so to change how pods are built.
    if (followed?.classes.Installer.instanceMethod("run_podfile_pre_install_hooks")) return;
    for (const [{ target }, pods] of targets) {
      const linkage = linkageOf(target);
      if (linkage === UNKNOWN || linkage.linkage !== "dynamic") continue;
      for (const pod of pods.values()) {
        if (isStaticFramework(pod) !== false) continue;
        const binaries = dependenciesOf(pod, pods)
          .filter((other) => !isStaticFramework(other) && other.language() === "nothing")
          .flatMap((other) =>
            staticBinariesOf(project, podfile, other).map((path) => `${basename(path)} of ${other.name}`),
          );
        const statics = [...staticFrameworksBelow(pod, pods), ...binaries];
        if (statics.length === 0 || !isBuilt(project, podfile, pod)) continue;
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

/** The answer is undefined for a value that podls could not work out, which is null in the spec. */
function isStaticFramework({ specs: [spec] }: PodTarget): boolean | undefined {
  return spec && spec.root.json.static_framework !== null ? factsOf(spec).staticFramework : undefined;
}

/** CocoaPods looks at any depth. A pod in between that is built has a finding of its own, so this stops there. */
function staticFrameworksBelow(start: PodTarget, pods: ReadonlyMap<string, PodTarget>): string[] {
  const reached = new Set(dependenciesOf(start, pods));
  for (const pod of reached) {
    if (isStaticFramework(pod) || pod.needs.size === 0 || pod.language() !== "nothing") continue;
    for (const next of dependenciesOf(pod, pods)) reached.add(next);
  }
  return [...reached].filter(isStaticFramework).map(({ name }) => name);
}

function dependenciesOf({ needs }: PodTarget, pods: ReadonlyMap<string, PodTarget>): PodTarget[] {
  return [...needs].flatMap((name) => pods.get(name) ?? []);
}
