import { groupedBy } from "../../base/groups.js";
import { cached, type Project } from "../../base/query/project.js";
import { predictionAt } from "../../install/prediction.js";
import { reachedPodsAt } from "../../install/reached-pods.js";
import { lockfileAt } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { rootName } from "../../manifests/pod-name.js";
import type { Podfile } from "../../manifests/podfile/index.js";
import { atLastRelease } from "../../swiftpm/locked-packages.js";
import { podfiles } from "../inputs.js";
import { defineRule } from "../rule.js";

export const lastRelease = defineRule({
  id: "swiftpm/last-release",
  severity: "information",
  summary: "A pod is at the last version that its vendor publishes for CocoaPods.",
  explanation:
    "Fixes and new features come only as a Swift package, though the pod looks up to date. There is one finding for each vendor. See [Moving to Swift packages](swiftpm.md).",
  example: {
    given: "Sentry 9.19.1 is the last that is published as a pod.",
    specs: { Sentry: "9.19.1" },
    wrong: "pod 'Sentry'",
    right: "# Sentry is a package of the Xcode project.",
  },
  on: podfiles,

  *check(podfile, project) {
    const ended = endedPodsOf(project, podfile);
    if (ended.size === 0) return;
    const reached = reachedPodsAt(project, podfile.path).pods.filter(
      ({ name, through, requested }) =>
        ended.has(name) && (through || (requested.pod?.origin.kind ?? "spec-repo") === "spec-repo"),
    );
    for (const pods of groupedBy(reached, ({ name }) => ended.get(name)?.vendor).values()) {
      const pod = pods.find(({ through }) => !through) ?? pods[0];
      const last = pod && ended.get(pod.name);
      if (!pod || !last) continue;
      const subject = pod.through
        ? `${rootName(pod.requested.name)} uses ${last.vendor}, which`
        : last.vendor;
      yield {
        at: pod.requested.at,
        message: `${subject} publishes no pods after ${last.version}. Newer versions come only as the Swift package ${last.url}; podls migrate plans the move.`,
      };
    }
  },
});

function endedPodsOf(project: Project, podfile: Podfile): ReturnType<typeof atLastRelease> {
  const lockfile = lockfileOf(project, podfile);
  if (lockfile) return endedInLockfile(project, lockfile.path);
  const resolution = predictionAt(project, podfile.path)?.resolution;
  const specs = resolution?.status === "resolved" ? resolution.specs.map(({ spec }) => spec) : [];
  return atLastRelease(specs, undefined, project.settings(podfile.path).packages);
}

const endedInLockfile = cached((project, path) => {
  const lockfile = lockfileAt(project, path);
  return atLastRelease(lockfile?.pods.values() ?? [], lockfile, project.settings(path).packages);
});
