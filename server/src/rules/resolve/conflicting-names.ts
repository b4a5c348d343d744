import { basename, dirname, join } from "pathe";
import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import { localPodspecFor, type PodTarget } from "../../install/pod-targets.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import { defineRule } from "../rule.js";
import { areLinkedTogether } from "./configurations.js";
import { builds } from "./inputs.js";

const VENDORED = ["vendored_frameworks", "vendored_libraries"];

export const conflictingNames = defineRule({
  id: "resolve/conflicting-names",
  severity: "error",
  summary:
    "Two pods of a target vendor frameworks or libraries of the same name, in the same build configuration.",
  example: {
    given: "Maps and Places both include a copy of `Geo.framework`.",
    specs: {
      Maps: { version: "1.0.0", vendored_frameworks: "Geo.framework" },
      Places: { version: "1.0.0", vendored_frameworks: "Geo.framework" },
    },
    wrong: `
      pod 'Maps'
      pod 'Places'
    `,
    right: "pod 'Maps'",
  },
  toolOutput: [
    "target has frameworks with conflicting names: {names}",
    "target has libraries with conflicting names: {names}",
  ],
  on: builds,

  *check({ podfile, targets }, project) {
    for (const [user, pods] of targets) {
      const binaries = [...pods.values()].flatMap((pod) => binariesOf(project, podfile, user, pod));
      for (const namesakes of groupedBy(binaries, ({ name }) => name.toLowerCase()).values()) {
        for (const [index, { pod, name, path }] of namesakes.entries()) {
          const other = namesakes
            .slice(0, index)
            .find((each) => each.pod !== pod && each.path !== path && areLinkedTogether(user, each.pod, pod));
          if (!other) continue;
          yield {
            at: pod.requested.at,
            message: `${pod.name} and ${other.pod.name} both provide ${name}, so ${user.target.name} cannot have both.`,
          };
        }
      }
    }
  },
});

interface Binary {
  readonly pod: PodTarget;
  readonly name: string;
  /** Two local pods in one folder may vendor the very same file, which is no conflict. */
  readonly path: string;
}

/** Only vendored ones can clash: CocoaPods compares built frameworks without their extension, and each name once. */
function binariesOf(
  project: Project,
  podfile: Podfile,
  { platform }: TargetRequest,
  pod: PodTarget,
): Binary[] {
  const isOwnLine = rootName(pod.requested.name) === pod.name;
  const podspec = isOwnLine ? localPodspecFor(project, podfile, pod.requested) : undefined;
  const folder = podspec === undefined ? pod.name : dirname(podspec);
  return pod.specs
    .flatMap((spec) => VENDORED.flatMap((key) => asTexts(effectiveValue(spec, key, platform?.name))))
    .filter((pattern) => !/[*?{[]/.test(basename(pattern)))
    .map((pattern) => ({ pod, name: basename(pattern), path: join(folder, pattern) }));
}
