import { fileKindOf } from "../../base/file-kind.js";
import { isWithin } from "../../base/paths.js";
import type { Project } from "../../base/query/project.js";
import { nearestPodfile } from "../../published/sources.js";
import { defineRule, type Finding, type Rule } from "../rule.js";
import { type App, apps } from "./app.js";
import { type Library, libraries } from "./library.js";
import type { KnownPod } from "./pods.js";

export interface AppFinding extends Finding {
  /** These are the pods at fault. */
  readonly pods?: readonly KnownPod[];
}

interface PodRuleDefinition extends Omit<Rule, "kinds" | "run"> {
  inApp(app: App, project: Project): Iterable<AppFinding>;
  inPodspec(library: Library, project: Project): Iterable<Finding>;
}

/** Defines a rule about what a pod brings, which its users see in their Podfile and its author in the podspec. */
export function definePodRule(definition: PodRuleDefinition): Rule {
  const { inApp, inPodspec, ...description } = definition;
  const forApps = defineRule({ ...description, on: apps, check: inApp });
  const forPodspecs = defineRule({
    ...description,
    on: libraries,
    check(library, project) {
      const findings = onePerPlace([...inPodspec(library, project)]);
      const app = findings.length > 0 ? appThatOwns(project, library) : undefined;
      const name = library.manifest.spec?.name;
      const failsInApp = ({ pods = [] }: AppFinding): boolean => pods.some(({ podName }) => podName === name);
      if (!app || [...inApp(app, project)].some(failsInApp)) return findings;
      // The app is not affected. But a podspec that lies beside the Podfile may have other users.
      const isBeside = app.manifest.directory === library.manifest.directory;
      return isBeside ? findings.map((finding) => ({ ...finding, severity: "information" as const })) : [];
    },
  });
  return {
    ...description,
    kinds: [...forApps.kinds, ...forPodspecs.kinds],
    run: (project, path, inputs) =>
      (fileKindOf(path) === "podfile" ? forApps : forPodspecs).run(project, path, inputs),
  };
}

/** Subspecs and platforms repeat one cause. */
function onePerPlace(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ at }, index) => findings.findIndex((it) => it.at.start === at.start) === index);
}

/** An example app inside a library's folder does not own it. */
export function appThatOwns(project: Project, { manifest: podspec }: Library): App | undefined {
  const podfile = nearestPodfile(project, podspec);
  if (!podfile) return undefined;
  const isExample = podfile.directory !== podspec.directory && isWithin(podspec.directory, podfile.directory);
  const app = isExample ? undefined : apps.read(project, podfile.path);
  const path = project.realPath(podspec.path);
  return app?.podTargets.some(({ pod }) => pod.podspec && project.realPath(pod.podspec) === path)
    ? app
    : undefined;
}
