import type { Project } from "../base/query/project.js";
import { rootName } from "../manifests/pod-name.js";
import type { Podspec } from "../manifests/podspec/index.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { catalogOptionsFor } from "../published/sources.js";
import type { Resolvable } from "./trials.js";

/** The published dependencies of a podspec, as if each of its specs were a target on each of its platforms. */
export function podspecInputFor(project: Project, podspec: Podspec): Resolvable {
  const { spec, path, complete, gaps } = podspec;
  if (!spec) return { incompleteReason: "the podspec cannot be read" };
  const published = new Set(specRepoDependenciesAt(project, path).map(({ root }) => root));
  const targets = [spec, ...spec.descendants].flatMap((each) =>
    each.platforms.map((platform) => ({
      name: each.name,
      platform,
      deploymentTarget: each.deploymentTarget(platform),
      dependencies: each
        .dependencies(platform)
        .filter(({ name }) => published.has(rootName(name)))
        .map(({ name, requirements }) => ({ name, requirements })),
    })),
  );
  const input = {
    targets: targets.filter(({ dependencies }) => dependencies.length > 0),
    podspecs: new Map(),
    // Those who use the pod have lockfiles of their own, so this names one that does not exist.
    lockfile: `${path}.lock`,
    catalog: catalogOptionsFor(project, podspec),
    lacksFrameworkPods: false,
  };
  return {
    input,
    incompleteReason: complete ? undefined : `the podspec is not fully known: ${gaps[0]?.reason}`,
  };
}
