// The specs of pods that come from a folder, a repository or a script rather than a spec repo.

import { basename } from "pathe";
import { cached, type Project } from "../base/query/project.js";
import { type Lockfile, podsNamed } from "../manifests/lockfile/index.js";
import { attributeOf, withDescendants } from "../manifests/podspec/attributes.js";
import { evaluatePodspec, type Podspec, podspecAt } from "../manifests/podspec/index.js";
import { asList, isObject } from "../manifests/specification/json.js";
import { type Spec, specFromJson } from "../manifests/specification/spec.js";
import { rubyFileAt } from "../ruby/syntax/query.js";
import { unknownIn } from "../ruby/values/deep.js";
import { boolean, string, unknown, type Value } from "../ruby/values/value.js";
import type { ResolverInput } from "./resolver-input.js";

export interface ExternalSpec {
  readonly spec: Spec;
  /** Why it may need more than it says. */
  readonly incompleteReason?: string;
}

/** From a podspec on disk. What is unknown in it is left out, so it asks for no more than the real one. */
export function specOnDisk(
  project: Project,
  path: string,
  globals: ResolverInput["globals"],
): ExternalSpec | undefined {
  const alone = podspecAt(project, path);
  const mayUseGlobals = alone && !alone.complete && globals && alone.evaluation && alone.text.includes("$");
  const podspec = mayUseGlobals ? podspecWithGlobals(project, { path, globals }) : alone;
  if (!podspec?.root || podspec.spec?.version === undefined) return undefined;
  if (podspec.complete) return { spec: podspec.spec };
  const defaults = withDescendants(podspec.root).flatMap(
    (spec) => attributeOf(spec, "default_subspecs") ?? [],
  );
  const spec = defaults.some(({ value }) => unknownIn(value))
    ? undefined
    : keepingDependencies(podspec.spec, () => true);
  return (
    spec && { spec, incompleteReason: `${basename(path)} is not fully known: ${podspec.gaps[0]?.reason}` }
  );
}

/** A copy with only these dependencies, and without those that are unknown. */
export function keepingDependencies(spec: Spec, isKept: (name: string) => boolean): Spec | undefined {
  const copy = (json: unknown, key: string): unknown => {
    if (Array.isArray(json)) return json.map((item) => copy(item, ""));
    if (!isObject(json)) return json;
    const entries = Object.entries(json);
    if (key !== "dependencies")
      return Object.fromEntries(entries.map(([name, value]) => [name, copy(value, name)]));
    const kept = entries.filter(([name, requirements]) => requirements !== null && isKept(name));
    return Object.fromEntries(
      kept.map(([name, requirements]) => [name, asList(requirements).filter((each) => each !== null)]),
    );
  };
  return specFromJson(copy(spec.json, ""));
}

/** As much of a pod's spec as the lockfile records: its version, the subspecs in use, and their dependencies. */
export function specFromLockfile(lockfile: Lockfile, root: string): Spec | undefined {
  const entries = podsNamed(lockfile, root);
  const jsonOf = (name: string): object => {
    const needs = (lockfile.pods.get(name)?.dependencies ?? []).filter(
      (each) => podsNamed(lockfile, each.name).length > 0,
    );
    const isBelow = (other: { name: string }): boolean => other.name.startsWith(`${name}/`);
    const relative = (other: { name: string }): string => other.name.slice(name.length + 1);
    const children = new Set(entries.filter(isBelow).map((entry) => relative(entry).replace(/\/.*/, "")));
    return {
      name: name.slice(name.lastIndexOf("/") + 1),
      default_subspecs: needs.some(isBelow) ? needs.filter(isBelow).map(relative) : "none",
      dependencies: Object.fromEntries(
        needs.filter((each) => !isBelow(each)).map((each) => [each.name, each.requirements]),
      ),
      subspecs: [...children].map((child) => jsonOf(`${name}/${child}`)),
    };
  };
  return entries[0] && specFromJson({ ...jsonOf(root), version: entries[0].version });
}

/** Libraries let the app choose a version through a global, as in `$FirebaseSDKVersion`. */
const podspecWithGlobals = cached(
  (
    project,
    { path, globals }: { path: string; globals: NonNullable<ResolverInput["globals"]> },
  ): Podspec | undefined => {
    const file = rubyFileAt(project, path);
    const toValue = (given: string | boolean | null): Value =>
      given === null
        ? unknown("the Podfile computes it")
        : typeof given === "string"
          ? string(given)
          : boolean(given);
    return (
      file &&
      evaluatePodspec(
        project,
        file,
        new Map(Object.entries(globals).map(([name, given]) => [name, toValue(given)])),
      )
    );
  },
);
