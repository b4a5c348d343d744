import { fileKindOf } from "../../base/file-kind.js";
import { groupedBy } from "../../base/groups.js";
import type { Project } from "../../base/query/project.js";
import { defineRule, type Finding, type Rule } from "../rule.js";
import { type App, apps } from "./app.js";
import { type Library, libraries } from "./library.js";
import { ownerOf } from "./owner.js";
import type { KnownPod } from "./pods.js";

export interface AppFinding extends Finding {
  /** These are the pods at fault. */
  readonly pods?: readonly KnownPod[];
}

interface PodRuleDefinition extends Omit<Rule, "kinds" | "run"> {
  inApp(app: App, project: Project): Iterable<AppFinding>;
  /** The problem comes from these attributes, so a podspec that sets none of them is not looked at. */
  readonly attributes?: readonly string[];
  inPodspec(library: Library, project: Project): Iterable<Finding>;
}

/** Defines a rule about what a pod brings, which its users see in their Podfile and its author in the podspec. */
export function definePodRule(definition: PodRuleDefinition): Rule {
  const { inApp, inPodspec, attributes, ...description } = definition;
  const forApps = defineRule({ ...description, on: apps, check: inApp });
  const forPodspecs = defineRule({
    ...description,
    on: libraries,
    check(library, project) {
      if (attributes?.every((name) => !library.attributes.has(name))) return [];
      const findings = onePerPlace([...inPodspec(library, project)].filter(({ at }) => !at.isDoubtful));
      const owner = findings.length > 0 ? ownerOf(project, library.manifest) : undefined;
      if (!owner) return findings;
      const { podfile, app } = owner;
      const name = library.manifest.spec?.name;
      const namesPod = ({ pods = [] }: AppFinding): boolean => pods.some(({ podName }) => podName === name);
      if (app && [...inApp(app, project)].some(namesPod)) return findings;
      // The app is not affected. But a podspec that lies beside the Podfile may have other users.
      if (app && podfile.directory !== library.manifest.directory) return [];
      return findings.map((finding) => ({ ...finding, severity: "information" as const }));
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
  return [...groupedBy(findings, ({ at }) => at.start).values()].flatMap((group) => group.slice(0, 1));
}
