import type { Project } from "../../base/query/project.js";
import { someOf } from "../../base/text/words.js";
import { deploymentTargetOf, highestVersion } from "../../hooks/plan/pod-facts.js";
import { lintConflictsAt } from "../../install/lint-prediction.js";
import { languageOf } from "../../install/pod-targets.js";
import { rootName } from "../../manifests/pod-name.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { isPartOfApp } from "../resolve/podspec-conflict.js";
import type { App, PodTarget } from "./app.js";
import { definePodRule } from "./define.js";
import { appVersionOf, byCause, deploymentOf, raiseFixes, raiseInPodspec } from "./deployment-targets.js";
import { SWIFT_POD } from "./example-pod.js";
import { isFrameworkPlugin, type Library } from "./library.js";
import { ownerOf } from "./owner.js";
import { deploymentTargetIn, onPods, podsThat, siteOfValue } from "./places.js";
import { hasSwift, type KnownPod } from "./pods.js";
import { isBelow } from "./versions.js";

/** This is a Swift pod that another one imports, with the version that it is built for. */
interface Import {
  readonly name: string;
  readonly version: string;
}

export const podBelowDependency = definePodRule({
  id: "build/pod-below-dependency",
  severity: "warning",
  summary: "A Swift pod is built for a lower version than a Swift pod that it imports.",
  explanation:
    "CocoaPods checks each pod against the app, but not against the pods that it depends on. Swift refuses to import a module that was built for a newer system.",
  example: {
    given: "Charts asks for iOS 13.0 and depends on Geometry, which has asked for iOS 15.0 since 2.0.0.",
    specs: {
      Charts: { ...SWIFT_POD, platforms: { ios: "13.0" }, dependencies: { Geometry: [] } },
      Geometry: [
        { ...SWIFT_POD, platforms: { ios: "13.0" } },
        { ...SWIFT_POD, version: "2.0.0" },
      ],
    },
    wrong: "pod 'Charts'",
    right: "pod 'Charts'\npod 'Geometry', '~> 1.0'",
  },
  toolOutput: ["but module '{pod}' has a minimum deployment target of"],

  *inApp(app, project) {
    const imports = new Map(
      app.podTargets.map((target) => [target.pod, newerImportsOf(project, app, target)]),
    );
    const failing = app.podTargets.filter(({ pod }) => imports.get(pod)?.length);
    for (const low of byCause(
      app,
      failing.flatMap((target) => deploymentOf(target) ?? []),
    )) {
      const { platform, version, pods } = low;
      const newer = pods.flatMap((pod) => imports.get(pod) ?? []);
      const needed = highestVersion(newer.map((each) => each.version)) ?? version;
      const wanted = highestVersion([needed, appVersionOf(app, platform) ?? needed]) ?? needed;
      yield {
        ...onPods(project, app, pods, deploymentTargetIn),
        message: `${podsThat(app, pods, "is", "are")} built for ${platform.display} ${version}, and so cannot import ${someOf(newer.map(({ name }) => name))} ("module has a minimum deployment target of ${platform.display} ${needed}"). Raise the deployment target in the podspec or in post_install.`,
        fixes: raiseFixes(project, app, low, wanted),
      };
    }
  },

  attributes: ["source_files"],
  *inPodspec(library, project) {
    const { manifest: podspec, builds } = library;
    for (const pod of builds.filter((each) => each.needs?.size && hasSwift(project, podspec, each))) {
      const version = deploymentTargetOf(pod);
      const newer = importsOf(project, library, pod).filter((each) => isBelow(version, each.version));
      const needed = highestVersion(newer.map((each) => each.version));
      const written = deploymentTargetIn(podspec, pod);
      if (!needed || !written || failsToLint(project, library)) continue;
      yield {
        at: siteOfValue(written),
        message: `The pod is built for ${pod.platform.display} ${version}, and so cannot import ${someOf(newer.map(({ name }) => name))} ("module has a minimum deployment target of ${pod.platform.display} ${needed}"). Ask for ${needed}, or require an older release.`,
        fixes: raiseInPodspec(podspec, written, needed),
      };
    }
  },
});

function newerImportsOf(project: Project, app: App, target: PodTarget): Import[] {
  const own = deploymentOf(target)?.version;
  const newer = dependenciesOf(app, target.pod).flatMap((other) => {
    const version = deploymentOf(other)?.version;
    const isNewer = version && isBelow(own, version) && hasSwift(project, app.manifest, other.pod);
    return isNewer ? { name: other.pod.podName, version } : [];
  });
  return newer.length > 0 && hasSwift(project, app.manifest, target.pod) ? newer : [];
}

function dependenciesOf({ podTargets }: App, { needs, users }: KnownPod): PodTarget[] {
  return podTargets.filter(
    ({ pod }) => needs?.has(pod.podName) && pod.users.some((user) => users.includes(user)),
  );
}

/** Without an app of its own to ask, these are the releases that a new app would get. */
function importsOf(project: Project, library: Library, pod: KnownPod): Import[] {
  const { podName, platform, needs } = pod;
  const app = ownerOf(project, library.manifest)?.app;
  if (app) {
    const roots = new Set([...(needs ?? [])].map(rootName));
    return app.podTargets
      .filter((target) => target.pod.podName === podName && target.pod.platform === platform)
      .flatMap((target) => newerImportsOf(project, app, target))
      .filter(({ name }) => roots.has(name));
  }
  if (isFrameworkPlugin(library)) return [];
  return specRepoDependenciesAt(project, library.manifest.path).flatMap((dependency) => {
    const { name, root, statement, versionStatus } = dependency;
    const isUsed = statement.reach === "taken" && needs?.has(name);
    const spec = isUsed ? dependency.specOf(versionStatus.current)?.spec.find(name) : undefined;
    const version = spec?.deploymentTarget(platform.name);
    const isSwift =
      spec && languageOf(project, [spec, ...spec.defaultSubspecs], platform.name, undefined) === "swift";
    return version && isSwift ? { name: root, version } : [];
  });
}

/** Then `resolve/podspec-conflict` gives an error with the same remedy. */
function failsToLint(project: Project, { manifest: podspec }: Library): boolean {
  const conflicts = lintConflictsAt(project, podspec.path);
  return (
    !conflicts ||
    (conflicts.some(({ kind }) => kind === "deployment-target") && !isPartOfApp(project, podspec))
  );
}
