import { isLockedText } from "../../manifests/lockfile/checksum.js";
import { lockedVersion } from "../../manifests/lockfile/index.js";
import { lockfileOf } from "../../manifests/neighbors.js";
import { type DirectiveCall, type Podfile, podfileAt } from "../../manifests/podfile/index.js";
import { cached, type Project } from "../../base/query/project.js";
import { podTargetsOf } from "../../install/pod-targets.js";
import { type Prediction, predictionAt } from "../../install/prediction.js";
import { specRepoDependenciesAt } from "../../published/dependencies.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import { allowForAssumedLines } from "./assumed-lines.js";
import type { RuleInput } from "../rule.js";
import { derived, manifests } from "../inputs.js";

export const publishedPods = derived(manifests, ({ path }, project) => ({
  uses: specRepoDependenciesAt(project, path),
}));

export const predictions: RuleInput<Prediction> = {
  kinds: ["podfile"],
  read: predictionAt,
  adjustFinding: allowForAssumedLines,
};

export const podTargetsAt = cached((project, path) => {
  const prediction = predictionAt(project, path);
  const targets = prediction
    ? podTargetsOf(project, prediction).filter(([{ target }]) => !isAbstract(target))
    : [];
  return (
    prediction && { podfile: prediction.request.podfile, followed: prediction.request.followed, targets }
  );
});

/**
 * This input tells how the pods are built. It is absent if a plugin or a `pre_install` hook may change that.
 */
export const builds: RuleInput<NonNullable<ReturnType<typeof podTargetsAt>>> = {
  kinds: ["podfile"],
  read(project, path) {
    const found = podTargetsAt(project, path);
    const isTamperedWith = found?.podfile.directives.some(
      (call) => call.name === "plugin" || call.name === "pre_install" || isConditionalLinkage(call),
    );
    return isTamperedWith || (found?.followed && mayBeBuiltOtherwise(project, found.podfile))
      ? undefined
      : found;
  },
};

/**
 * Templates switch `use_frameworks!` on by a variable, which podls takes to be unset. But if this very
 * Podfile has installed these pods before, it must have been set.
 */
function mayBeBuiltOtherwise(project: Project, podfile: Podfile): boolean {
  const lockfile = lockfileOf(project, podfile);
  const written = podfileAt(project, podfile.path);
  const hasSwitch = written?.directives.some(isConditionalLinkage);
  if (!hasSwitch || !lockfile || !isLockedText(project, podfile.path, lockfile)) return false;
  return podfile.pods.every(({ name }) => lockedVersion(lockfile, name ?? "") !== undefined);
}

/** Tells whether a call is a `use_frameworks!` or `use_modular_headers!` that may or may not run. */
function isConditionalLinkage({ name, reach }: DirectiveCall): boolean {
  return name.startsWith("use_") && reach !== "taken";
}
