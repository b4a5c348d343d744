// The input of the policy rules lists the direct and transitive pods of each target.

import { cached, type Project } from "../../base/query/project.js";
import type { Policy } from "../../base/settings/settings.js";
import { matchesWildcard } from "../../base/text/wildcard.js";
import { type Reached, reachedPodsAt } from "../../install/reached-pods.js";
import { catalogFor } from "../../published/sources.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { type Podfile, podfileAt } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Spec } from "../../manifests/specification/spec.js";
import type { RuleInput } from "../rule.js";

export interface PolicyInput {
  readonly podfile: Podfile;
  readonly policy: Policy;
  /** A pod is listed once for each target and line that leads to it. */
  readonly pods: readonly Reached[];
  specOf(project: Project, name: string): Spec | undefined;
}

export const policyInput: RuleInput<PolicyInput> = {
  kinds: ["podfile"],
  read: cached((project, path): PolicyInput | undefined => {
    const { policy } = project.settings(path);
    const podfile = Object.keys(policy).length > 0 ? podfileAt(project, path) : undefined;
    if (!podfile) return undefined;
    const { pods, specs } = reachedPodsAt(project, path);
    const lockfile = lockfileOf(project, podfile);
    const specOf = (asker: Project, name: string): Spec | undefined => {
      const version = lockfile && lockedVersion(lockfile, name);
      const published =
        specs.has(name) || !version || lockfile.externalSources.has(rootName(name))
          ? undefined
          : catalogFor(asker, podfile).spec(name, version);
      return (
        specs.get(name) ??
        (published?.kind === "found" ? published.spec : catalogFor(asker, podfile).localSpec(name)?.spec)
      );
    };
    return { podfile, policy, pods, specOf };
  }),
};

/** Returns the entry whose key, which may contain `*`, matches the pod or its root pod. */
export function entryFor<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return Object.entries(table ?? {}).find(
    ([pattern]) => matchesWildcard(pattern, name) || matchesWildcard(pattern, rootName(name)),
  )?.[1];
}
