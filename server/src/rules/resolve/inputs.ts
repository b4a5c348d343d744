import { cached } from "../../base/query/project.js";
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
  return prediction && { podfile: prediction.request.podfile, targets };
});

/**
 * This input tells how the pods are built. It is absent if a plugin or a `pre_install` hook may change that.
 */
export const builds: RuleInput<NonNullable<ReturnType<typeof podTargetsAt>>> = {
  kinds: ["podfile"],
  read(project, path) {
    const found = podTargetsAt(project, path);
    const isTamperedWith = found?.podfile.directives.some(
      ({ name, reach }) =>
        name === "plugin" || name === "pre_install" || (name.startsWith("use_") && reach !== "taken"),
    );
    return isTamperedWith ? undefined : found;
  },
};
