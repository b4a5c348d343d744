// These are the pods as Xcode will build them for one target, as far as podspecs and files tell.

import { dirname, extname } from "pathe";
import { groupedBy } from "../base/groups.js";
import { once } from "../base/memo.js";
import type { Project } from "../base/query/project.js";
import { matchesOf } from "../manifests/patterns/files.js";
import { SOURCE_EXTENSIONS } from "../manifests/patterns/match.js";
import { localPodspecOf } from "../manifests/podfile/local-podspecs.js";
import { effectiveValue } from "../manifests/specification/attribute.js";
import { asList, asTexts } from "../manifests/specification/json.js";
import { rootName } from "../manifests/pod-name.js";
import type { Spec } from "../manifests/specification/spec.js";
import type { Prediction } from "./prediction.js";
import type { Podfile } from "../manifests/podfile/index.js";
import type { TargetRequest, RequestedPod } from "./requested-pods.js";

export interface PodTarget {
  readonly name: string;
  /** These are the library specs in use. */
  readonly specs: Spec[];
  /** These are root names. */
  readonly needs: Set<string>;
  /** This is the first line that leads to it. */
  readonly requested: RequestedPod;
  readonly platform: string | undefined;
  /** This is the path of the podspec, if the pod's files are beside it. */
  readonly podspec: string | undefined;
  /**
   * Returns what the pod compiles. That is unknown unless its files are on disk or its patterns spell out their
   * extensions.
   */
  language(): "swift" | "c-family" | "nothing" | "unknown";
  /** As `language`, but it spares the disk where the patterns rule Swift out. */
  usesSwift(): boolean;
}

/** Returns the pods of each target of a resolved Podfile, by root name. */
export function podTargetsOf(
  project: Project,
  { resolution, request }: Prediction,
): [TargetRequest, Map<string, PodTarget>][] {
  if (resolution.status !== "resolved") return [];
  const specs = new Map(resolution.specs.map(({ name, spec }) => [name, spec]));
  return request.targets.map((target) => {
    const platform = target.platform?.name;
    const pods = new Map<string, PodTarget>();
    const lines = groupedBy(target.pods, ({ name }) => rootName(name));
    const queue = new Map(target.pods.map((requested) => [requested.name, requested]));
    for (const [name, requested] of queue) {
      const spec = specs.get(name);
      if (spec?.kind !== "library") continue;
      const root = rootName(name);
      const own = lines.get(root)?.[0];
      const podspec = own && localPodspecFor(project, request.podfile, own);
      const pod: PodTarget = pods.get(root) ?? {
        name: root,
        specs: [],
        needs: new Set(),
        requested,
        platform,
        podspec,
        language: once(() => languageOf(project, pod.specs, platform, podspec)),
        usesSwift: () =>
          patternsOf(pod.specs, "source_files", platform).some(mayMatchSwift) && pod.language() === "swift",
      };
      pods.set(root, pod);
      pod.specs.push(spec);
      for (const needed of spec.dependencies(platform)) {
        if (rootName(needed.name) !== root) pod.needs.add(rootName(needed.name));
        if (!queue.has(needed.name)) queue.set(needed.name, requested);
      }
    }
    return [target, pods];
  });
}

/** Returns the path of the podspec, if the pod's files are beside it. */
export function localPodspecFor(
  project: Project,
  podfile: Podfile,
  { podspec, script, pod = script?.pod }: RequestedPod,
): string | undefined {
  return pod?.origin.kind === "path" ? (podspec ?? localPodspecOf(project, podfile, pod)?.path) : undefined;
}

export function languageOf(
  project: Project,
  specs: readonly Spec[],
  platform: string | undefined,
  podspec: string | undefined,
): ReturnType<PodTarget["language"]> {
  const extensionsOf = (pattern: string): readonly string[] | undefined => {
    if (podspec !== undefined)
      return matchesOf(project, { directory: dirname(podspec) }, pattern, "source_files")?.map(extname);
    const listed = listedExtensions(pattern);
    // `{h,m,swift}` is boilerplate, and says nothing of which there are.
    return listed?.includes(".swift") && listed.length > 1 ? undefined : listed;
  };
  const found = patternsOf(specs, "source_files", platform).map(extensionsOf);
  const all = found.flatMap((each) => each ?? []);
  if (all.includes(".swift"))
    return patternsOf(specs, "exclude_files", platform).some((pattern) => pattern.includes("*.swift"))
      ? "unknown"
      : "swift";
  // A spec made from the lockfile has no summary, and no patterns either.
  const hasUnknownPatterns = specs.some(
    ({ json }) => asList(json.source_files ?? []).includes(null) || json.source_files === null,
  );
  if (hasUnknownPatterns || found.includes(undefined) || (found.length === 0 && !specs[0]?.root.json.summary))
    return "unknown";
  return all.some((extension) => SOURCE_EXTENSIONS.includes(extension)) ? "c-family" : "nothing";
}

function patternsOf(specs: readonly Spec[], attribute: string, platform: string | undefined): string[] {
  return specs.flatMap((spec) => asTexts(effectiveValue(spec, attribute, platform)));
}

function mayMatchSwift(pattern: string): boolean {
  return listedExtensions(pattern)?.includes(".swift") ?? true;
}

/** Those that a pattern ends in, as `.m`, `.{h,m}` or `.[mh]`. */
function listedExtensions(pattern: string): string[] | undefined {
  const [, one, several, letters] = /\.(?:([\w+]+)|\{([\w+, ]+)\}|\[(\w+)\])$/.exec(pattern) ?? [];
  return (letters?.split("") ?? (one ?? several)?.split(","))?.map((each) => `.${each}`);
}
