import { fileKindOf } from "../base/file-kind.js";
import { cached, type Project } from "../base/query/project.js";
import { rootName } from "../manifests/pod-name.js";
import { type Podspec, podspecAt } from "../manifests/podspec/index.js";
import { specRepoDependenciesAt } from "../published/dependencies.js";
import { catalogOptionsFor } from "../published/sources.js";
import type { SimulationInput } from "./change.js";
import { type InstallRequest, installRequestAt } from "./requested-pods.js";
import { resolverInputFor } from "./resolver-input.js";

/** What can be resolved for a Podfile, or for the dependencies of a podspec. */
export type Resolvable =
  | { readonly input: SimulationInput; readonly incompleteReason?: string }
  | { readonly input?: undefined; readonly incompleteReason: string };

export const resolvableAt = cached((project, path): Resolvable => {
  const podspec = fileKindOf(path)?.startsWith("podspec") ? podspecAt(project, path) : undefined;
  if (podspec) return podspecInputFor(project, podspec);
  const request = installRequestAt(project, path);
  if (!request) return { incompleteReason: "the file cannot be read" };
  if (request.unknownReason) return { incompleteReason: request.unknownReason };
  const input = { ...resolverInputFor(project, request), fixedRequirements: fixedRequirementsOf(request) };
  return { input, incompleteReason: request.incompleteReason };
});

/** The root names of the pods that come from somewhere other than a spec repo. */
export const externalPodsOf = cached((project, path): ReadonlySet<string> => {
  const dependencies =
    resolvableAt(project, path).input?.targets.flatMap((target) => target.dependencies) ?? [];
  return new Set(dependencies.filter(({ external }) => external).map(({ name }) => rootName(name)));
});

function fixedRequirementsOf({ podfile, targets }: InstallRequest): Map<string, string[]> {
  const lineless = targets.flatMap(({ pods }) => pods.filter(({ pod }) => !pod));
  if (lineless.length === 0) return new Map();
  const withLines = new Set(
    podfile.pods.flatMap(({ name, reach }) => (reach === "taken" && name ? rootName(name) : [])),
  );
  const fixed = new Map<string, string[]>();
  for (const { name, requirements = [] } of lineless) {
    const root = rootName(name);
    if (withLines.has(root)) fixed.set(root, [...(fixed.get(root) ?? []), ...requirements]);
  }
  return fixed;
}

/** The published dependencies of a podspec, as if each of its specs were a target on each of its platforms. */
function podspecInputFor(project: Project, podspec: Podspec): Resolvable {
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
  return {
    input: {
      targets: targets.filter(({ dependencies }) => dependencies.length > 0),
      ...surroundingsOf(project, podspec),
    },
    incompleteReason: complete ? undefined : `the podspec is not fully known: ${gaps[0]?.reason}`,
  };
}

/** Returns all that the resolver needs for a podspec, apart from what to resolve. */
export function surroundingsOf(project: Project, podspec: Podspec): Omit<SimulationInput, "targets"> {
  return {
    podspecs: new Map(),
    // Those who use the pod have lockfiles of their own, so this names one that does not exist.
    lockfile: `${podspec.path}.lock`,
    catalog: catalogOptionsFor(project, podspec),
    lacksFrameworkPods: false,
  };
}
