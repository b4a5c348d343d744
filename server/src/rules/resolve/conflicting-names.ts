import { basename, join } from "pathe";
import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import type { PodTarget } from "../../install/pod-targets.js";
import { filesOnDisk, isBuilt, VENDORED } from "../../install/pods-on-disk.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import { defineRule } from "../rule.js";
import { areLinkedTogether } from "./configurations.js";
import { builds } from "./inputs.js";
import { knowsAllBuilds, sharedBuilds, type Use } from "./shared-builds.js";

export const conflictingNames = defineRule({
  id: "resolve/conflicting-names",
  severity: "error",
  summary: "A target gets two frameworks or libraries of the same name, in the same build configuration.",
  explanation:
    "Both may be vendored, even by one pod, or one may be the static library that a pod is built into.",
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
    const shared = knowsAllBuilds(targets) ? sharedBuilds(targets) : [];
    for (const [user, pods] of targets) {
      const vendored = [...pods.values()].flatMap((pod) => vendoredBinariesOf(project, podfile, pod));
      const names = new Set(vendored.map(({ name }) => name.toLowerCase()));
      const built = [...pods.values()]
        .filter((pod) => names.has(libraryNameOf(pod).toLowerCase()))
        .filter((pod) => hasOneLibrary(shared, pod) && isBuilt(project, podfile, pod))
        .map((pod): Binary => ({ pod, name: libraryNameOf(pod) }));
      for (const namesakes of groupedBy([...built, ...vendored], ({ name }) => name.toLowerCase()).values()) {
        for (const [index, binary] of namesakes.entries()) {
          const other = namesakes
            .slice(0, index)
            .find((each) => areDistinct(each, binary) && areLinkedTogether(user, each.pod, binary.pod));
          if (!other) continue;
          yield {
            at: binary.pod.requested.at,
            message: `${describeClash(binary, other)}, so ${user.target.name} cannot have both.`,
          };
        }
      }
    }
  },
});

interface Binary {
  readonly pod: PodTarget;
  readonly name: string;
  /** This is absent for the library that a pod is built into. */
  readonly path?: string;
  /** Only a pattern names it, since the pod has not been downloaded. */
  readonly isPresumed?: boolean;
}

/** Built frameworks cannot clash with these, since CocoaPods compares them without their extension. */
function vendoredBinariesOf(project: Project, podfile: Podfile, pod: PodTarget): Binary[] {
  return VENDORED.flatMap((attribute): Binary[] => {
    const patterns = pod.specs.flatMap((spec) => asTexts(effectiveValue(spec, attribute, pod.platform)));
    const files = patterns.length > 0 ? filesOnDisk(project, podfile, pod, attribute) : [];
    if (files) return files.map((path) => ({ pod, name: basename(path), path }));
    return patterns
      .filter((pattern) => !/[*?{[]/.test(basename(pattern)))
      .map((pattern) => ({ pod, name: basename(pattern), path: join(pod.name, pattern), isPresumed: true }));
  });
}

/** Two local pods in one folder may vendor the very same file, and one pod may list several places for a file. */
function areDistinct(a: Binary, b: Binary): boolean {
  const areAlternatives = a.pod === b.pod && a.isPresumed === true && b.isPresumed === true;
  return a.path !== b.path && !areAlternatives;
}

function libraryNameOf({ name }: PodTarget): string {
  return `lib${name}.a`;
}

/** A pod that is built in several ways gets a suffix on the name of each library. */
function hasOneLibrary(shared: readonly Use[][], { name }: PodTarget): boolean {
  const [only, other] = shared.flatMap(([use]) => (use?.pod.name === name ? use : []));
  return only?.linkage.packaging === "library" && !other;
}

function describeClash({ pod, name }: Binary, other: Binary): string {
  if (other.path === undefined)
    return `${pod.name} vendors ${name}, and ${other.pod.name} is built into a library of that name`;
  if (pod === other.pod) return `${pod.name} vendors two files named ${name}`;
  return `${pod.name} and ${other.pod.name} both provide ${name}`;
}
