// The inputs of the lock rules compare a Podfile with its lockfile.

import { basename } from "pathe";
import type { Project } from "../../base/query/project.js";
import type { Severity } from "../../base/settings/settings.js";
import { isSameEverywhere } from "../../manifests/certainty.js";
import { isFrameworkPod } from "../../frameworks/index.js";
import { declaredPod, detectChanges, firstByName } from "../../install/locking.js";
import { type LockedDependency, type Lockfile, lockfileAt } from "../../manifests/lockfile/index.js";
import { lockfileOf, podfileOfLockfile } from "../../manifests/neighbors.js";
import { type Dependency, ownDependenciesAt } from "../../manifests/podfile/dependencies.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { parseRequirements } from "../../versions/requirement.js";
import type { Fix } from "../../edits/fix.js";
import type { RuleInput } from "../rule.js";
import { derived, podfiles } from "../inputs.js";

/**
 * A comparison has only certain differences: a line that depends on the environment says nothing about the
 * last install.
 */
export interface Comparison {
  readonly podfile: Podfile;
  readonly lockfile: Lockfile;
  readonly added: readonly Dependency[];
  readonly changed: readonly Dependency[];
  readonly removed: readonly LockedDependency[];
}

export const RUN_INSTALL: Fix = { title: "Run pod install", podArguments: ["install"] };

export const lockedPodfiles = derived(podfiles, (podfile, project) => {
  const lockfile = lockfileOf(project, podfile);
  return lockfile && compare(project, podfile, lockfile);
});

/** This input is the same comparison, for findings that are shown in Podfile.lock. */
export const comparedLockfiles: RuleInput<Comparison> = {
  kinds: ["lockfile"],
  read(project, path) {
    const podfile = basename(path) === "Podfile.lock" ? podfileOfLockfile(project, path) : undefined;
    return podfile && lockedPodfiles.read(project, podfile.path);
  },
};

export const podfileLocks: RuleInput<Lockfile> = {
  kinds: ["lockfile"],
  read: (project, path) => (basename(path) === "Podfile.lock" ? lockfileAt(project, path) : undefined),
};

/** `pod install --deployment` refuses any change to the lockfile. */
export function severityOfChange(project: Project, path: string, usually: Severity): Severity {
  return project.settings(path).deployment ? "error" : usually;
}

function compare(project: Project, podfile: Podfile, lockfile: Lockfile): Comparison {
  const lists = ownDependenciesAt(project, podfile.path);
  const dependencies = lists.flatMap((list) => list.dependencies);
  const changes = detectChanges(dependencies.map(declaredPod), lockfile);
  const first = firstByName(dependencies);
  const elsewhere = new Set(
    podfile.pods.filter(({ reach }) => reach !== "taken").map(({ name }) => rootName(name ?? "")),
  );
  const sure = (names: readonly string[]): Dependency[] =>
    names
      .flatMap((name) => first.get(name) ?? [])
      .filter((each) => isComparable(each) && !elsewhere.has(rootName(each.name)));

  const gone = new Set(lists.every((list) => list.isComplete) ? changes.removed : []);
  const isRemoved = (entry: LockedDependency): boolean =>
    gone.has(entry.name) && !elsewhere.has(entry.rootName) && !mayComeFromElsewhere(podfile, entry);
  const removed = lockfile.dependencies.filter(isRemoved);
  return { podfile, lockfile, added: sure(changes.added), changed: sure(changes.changed), removed };
}

function isComparable({ requirements, pod }: Dependency): boolean {
  if (!requirements || !parseRequirements(requirements)) return false;
  if (!pod) return true;
  const { statement, origin, sourceOptions } = pod;
  // The lockfile holds an absolute path as it was on the machine that installed.
  const isPortable = sourceOptions.every(
    ({ value }) => /^[^/]/.test(textOf(value) ?? "") && !/^[A-Za-z]:\//.test(textOf(value) ?? ""),
  );
  return origin.kind !== "unknown" && isPortable && isSameEverywhere(statement);
}

function mayComeFromElsewhere(podfile: Podfile, entry: LockedDependency): boolean {
  const { unlisted, helperCalls, evaluation, pods, directives } = podfile;
  const isUnfollowed =
    evaluation.failures.some(({ kind, reach }) => kind === "undefined-method" && reach !== "deferred") ||
    pods.some(({ names }) => !names) ||
    directives.some(({ name, reach }) => name === "podspec" && reach !== "taken");
  if (
    isUnfollowed ||
    unlisted.some(({ helperCall, names }) => !helperCall && (names?.includes(entry.rootName) ?? true))
  ) {
    return true;
  }
  const scripts = helperCalls.filter(({ helper }) => helper.effect === "adds-pods");
  // Expo adds any published pod that the app's configuration names.
  return scripts.some(
    ({ helper }) => entry.external !== undefined || helper.framework === "expo" || isFrameworkPod(entry.name),
  );
}
