import type { Project } from "../../base/project.js";
import type { Location } from "../../base/span.js";
import { podspecAt } from "../podspec/index.js";
import { rootName } from "../spec/spec.js";
import { entryNamed, itemsOf, textOf } from "../statement.js";
import { platformOf, UNKNOWN } from "./inheritance.js";
import { directivePodspecOf } from "./local-podspecs.js";
import type { DirectiveCall, Pod, Podfile, Target } from "./model.js";
import { requirementTexts } from "./pod.js";

/** One full name that a target asks for. */
export interface Dependency {
  readonly name: string;
  /** As written, so possibly malformed. Undefined if any is unknown. */
  readonly requirements: readonly string[] | undefined;
  readonly target: Target;
  /** The pod's name, or the `podspec` directive that brought it. */
  readonly at: Location;
  /** Absent if it comes from a `podspec` directive. */
  readonly pod?: Pod;
}

/** A target's own dependencies. `isComplete` speaks only of its `podspec` directives: see also `Podfile.unlisted`. */
export function ownDependencies(
  project: Project,
  podfile: Podfile,
  target: Target,
): { dependencies: Dependency[]; isComplete: boolean } {
  const fromPods = target.pods.flatMap((pod) =>
    (pod.names ?? []).map((name) => ({
      name,
      requirements: requirementTexts(pod),
      target,
      at: pod.nameAt,
      pod,
    })),
  );
  const fromPodspecs = target.statements
    .filter(({ name }) => name === "podspec")
    .map((statement) => podspecDependencies(project, podfile, statement));
  return {
    dependencies: [...fromPods, ...fromPodspecs.flatMap((found) => found ?? [])],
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
  const chosen = wanted.length > 0 ? wanted.map((part) => root.find(`${root.name}/${textOf(part)}`)) : [root];
  if (!chosen.every((spec) => spec !== undefined)) return undefined;
  const dependencies = chosen
    .flatMap((spec) => [spec, ...spec.descendants])
    .flatMap((spec) => spec.dependencies(platform?.platform.name))
    .filter(({ name }) => rootName(name) !== root.name);
  const distinct = new Map(dependencies.map((each) => [[each.name, ...each.requirements].join("\n"), each]));
  return [...distinct.values()].map(({ name, requirements }) => ({ name, requirements, target, at }));
}
