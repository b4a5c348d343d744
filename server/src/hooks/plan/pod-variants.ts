// The targets that CocoaPods makes of the pods: one for each way in which a pod is built.

import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { localPodspecFor, type PodTarget, podTargetsOf } from "../../install/pod-targets.js";
import type { Prediction } from "../../install/prediction.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import { rootName } from "../../manifests/pod-name.js";
import { isAbstract, linkageOf, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts } from "../../manifests/specification/json.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { Platform } from "../../schema/platforms.js";

export const BUILD_TYPES = [
  "static_library",
  "static_framework",
  "dynamic_library",
  "dynamic_framework",
] as const;

export type BuildType = (typeof BUILD_TYPES)[number];

/** A pod as it is built for some of the Podfile's targets. What is undefined is unknown. */
export interface PodVariant {
  readonly podName: string | undefined;
  /** The name of its Xcode target, which has a suffix if the pod is built in several ways. */
  readonly label: string | undefined;
  /** These are the library specs in use. */
  readonly specs: readonly Spec[] | undefined;
  /** This is the path of the podspec, if the pod's files are beside it. */
  readonly podspec?: string;
  readonly platform: Platform | undefined;
  readonly buildType: BuildType | undefined;
  readonly language: ReturnType<PodTarget["language"]>;
  /** The names of the pods that it depends on. */
  readonly needs: ReadonlySet<string> | undefined;
  readonly users: readonly TargetRequest[];
  /** The first line of the Podfile that leads to it. */
  readonly at: Location | undefined;
}

/** One Podfile target's use of a pod. */
interface Use extends Omit<PodVariant, "label" | "users"> {
  readonly podName: string;
  readonly user: TargetRequest;
  /** Equal for the uses that take the same subspecs. */
  readonly selection: string;
}

/** In CocoaPods' order. Without a resolution, only the pods that the Podfile names are known. */
export function podVariantsOf(project: Project, prediction: Prediction): PodVariant[] {
  const isResolved = prediction.resolution.status === "resolved";
  const all = isResolved ? resolvedUses(project, prediction) : prediction.request.targets.flatMap(namedUses);
  const uses = all.filter(({ user }) => user.platform ?? !isAbstract(user.target));
  return [...groupedBy(uses, ({ podName }) => podName).values()]
    .flatMap(variantsOfPod)
    .sort((a, b) => Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)));
}

/** Stands for all the pods that podls does not know of. */
export function typicalPod(users: readonly TargetRequest[]): PodVariant {
  const [platform, ...others] = new Set(users.map((user) => user.platform));
  return {
    podName: undefined,
    label: undefined,
    specs: undefined,
    platform: others.length === 0 ? platform : undefined,
    buildType: undefined,
    language: "unknown",
    needs: undefined,
    users,
    at: undefined,
  };
}

function resolvedUses(project: Project, prediction: Prediction): Use[] {
  const { followed } = prediction.request;
  return podTargetsOf(project, prediction).flatMap(([user, pods]) =>
    [...pods.values()].map((pod): Use => {
      const { name, requested } = pod;
      // A spec that was made from the lockfile has only names and versions.
      const isWhole =
        pod.specs[0]?.root.json.summary !== undefined && !followed?.podspecs.get(name)?.incompleteReason;
      const specs = isWhole ? pod.specs : undefined;
      const isOwn = rootName(requested.name) === name;
      return {
        podName: name,
        user,
        specs,
        selection: String(pod.specs.map((spec) => spec.name).sort()),
        podspec: isOwn ? localPodspecFor(project, prediction.request.podfile, requested) : undefined,
        platform: user.platform,
        buildType: buildTypeOf(user, specs),
        language: specs ? languageOf(pod, user.platform) : "unknown",
        needs: pod.needs,
        at: requested.at,
      };
    }),
  );
}

function namedUses(user: TargetRequest): Use[] {
  return [...groupedBy(user.pods, ({ name }) => rootName(name))].map(([podName, lines]) => ({
    podName,
    user,
    specs: undefined,
    selection: String(lines.map(({ name }) => name).sort()),
    platform: user.platform,
    buildType: buildTypeOf(user, undefined),
    language: "unknown",
    needs: undefined,
    at: lines[0]?.at,
  }));
}

/** Patterns that match no source today may match some once `prepare_command` or a generator has run. */
function languageOf(pod: PodTarget, platform: Platform | undefined): PodVariant["language"] {
  const language = pod.language();
  const patterns = pod.specs.flatMap((spec) => asTexts(effectiveValue(spec, "source_files", platform?.name)));
  return language === "nothing" && patterns.some((pattern) => !pattern.endsWith(".h")) ? "unknown" : language;
}

function buildTypeOf(user: TargetRequest, specs: readonly Spec[] | undefined): BuildType | undefined {
  const linkage = linkageOf(user.target);
  if (linkage === UNKNOWN) return undefined;
  if (linkage.packaging === "library") return "static_library";
  if (linkage.linkage === "static" || specs?.[0]?.root.json.static_framework) return "static_framework";
  return specs && "dynamic_framework";
}

function variantsOfPod(uses: readonly Use[]): PodVariant[] {
  const groups = groupedBy(uses, (use) => [use.selection, use.buildType, platformWithVersion(use)].join());
  const distinct = [...groups.values()].flatMap((group) => group.slice(0, 1));
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map((use) => ({
      ...use,
      label: labelOf(use, distinct),
      users: group.map(({ user }) => user),
    })),
  );
}

/** The suffix names each respect in which the variants differ. Those made from subspecs are not worked out. */
function labelOf(use: Use, variants: readonly Use[]): string | undefined {
  if (variants.length === 1) return use.podName;
  if (variants.some((other) => other.selection !== use.selection || !other.buildType || !other.platform))
    return undefined;
  const parts = [use.podName];
  let alike = variants;
  for (const respect of [packagingOf, linkingOf]) {
    if (alike.some((other) => respect(other) !== respect(use))) parts.push(respect(use));
    alike = alike.filter((other) => respect(other) === respect(use));
  }
  const needsVersions = new Set(alike.map(({ platform }) => platform)).size < alike.length;
  if (alike.length > 1) parts.push(needsVersions ? platformWithVersion(use) : (use.platform?.display ?? ""));
  return parts.join("-");
}

function packagingOf({ buildType }: Use): string {
  return buildType?.endsWith("framework") ? "framework" : "library";
}

function linkingOf({ buildType }: Use): string {
  return buildType?.startsWith("dynamic") ? "dynamic" : "static";
}

function platformWithVersion({ platform, user }: Use): string {
  return `${platform?.display ?? ""}${user.deploymentTarget ?? ""}`;
}

function sortKey({ label, podName }: PodVariant): string {
  return label ?? podName ?? "";
}
