import { cached, type Project } from "../../base/query/project.js";
import type { Location } from "../../base/text/span.js";
import { podspecAt } from "../podspec/index.js";
import { rootName } from "../pod-name.js";
import { presumedTextOf } from "../presumed.js";
import { entryNamed, itemsOf } from "../statement.js";
import { podfileAt } from "./index.js";
import { platformOf, UNKNOWN } from "./inheritance.js";
import { directivePodspecOf } from "./local-podspecs.js";
import type { DirectiveCall, Pod, Podfile, Target } from "./model.js";
import { requirementTexts } from "./pod.js";

/** A dependency is one full name that a target asks for. */
export interface Dependency {
  readonly name: string;
  /** They are as written, so possibly malformed. The list is undefined if any is unknown. */
  readonly requirements: readonly string[] | undefined;
  readonly target: Target;
  /** This is the pod's name, or the `podspec` directive that brought it. */
  readonly at: Location;
  /** It is absent if it comes from a `podspec` directive. */
  readonly pod?: Pod;
}

export interface OwnDependencies {
  readonly target: Target;
  readonly dependencies: readonly Dependency[];
  /** This covers only the target's `podspec` directives: see also `Podfile.unlisted`. */
  readonly isComplete: boolean;
}

/** Returns the own dependencies of each taken target of a Podfile. */
export const ownDependenciesAt = cached((project, path): readonly OwnDependencies[] => {
  const podfile = podfileAt(project, path);
  return podfile ? ownDependenciesOf(project, podfile) : [];
});

export function ownDependenciesOf(project: Project, podfile: Podfile): OwnDependencies[] {
  const taken = podfile.targets.filter(({ reach }) => reach === "taken");
  return taken.map((target) => ownDependencies(project, podfile, target));
}

function ownDependencies(project: Project, podfile: Podfile, target: Target): OwnDependencies {
  const fromPods: Dependency[] = [];
  target.pods.forEach((pod) => {
    const requirements = requirementTexts(pod);
    pod.names?.forEach((name) => fromPods.push({ name, requirements, target, at: pod.nameAt, pod }));
  });
  const fromPodspecs = target.directives
    .filter(({ name }) => name === "podspec")
    .map((statement) => podspecDependencies(project, podfile, statement));
  return {
    target,
    dependencies: fromPods.concat(fromPodspecs.flatMap((found) => found ?? [])),
    isComplete: !fromPodspecs.includes(undefined),
  };
}

function podspecDependencies(
  project: Project,
  podfile: Podfile,
  statement: DirectiveCall,
): Dependency[] | undefined {
  const { target, at, args, reach } = statement;
  const file = directivePodspecOf(project, podfile, statement);
  const podspec = file && podspecAt(project, file.path);
  const root = podspec?.complete ? podspec.spec : undefined;
  const platform = platformOf(target);
  if (reach !== "taken" || !root || platform === UNKNOWN) return undefined;

  const wanted = itemsOf((entryNamed(args[0], "subspecs") ?? entryNamed(args[0], "subspec"))?.value);
  const chosen =
    wanted.length > 0 ? wanted.map((part) => root.find(`${root.name}/${presumedTextOf(part)}`)) : [root];
  if (!chosen.every((spec) => spec !== undefined)) return undefined;
  const dependencies = chosen
    .flatMap((spec) => [spec, ...spec.descendants])
    .flatMap((spec) => spec.dependencies(platform?.platform.name))
    .filter(({ name }) => rootName(name) !== root.name);
  const distinct = new Map(dependencies.map((each) => [[each.name, ...each.requirements].join("\n"), each]));
  return [...distinct.values()].map(({ name, requirements }) => ({ name, requirements, target, at }));
}
