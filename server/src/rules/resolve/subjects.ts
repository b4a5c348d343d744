import { cached } from "../../base/project.js";
import { podTargetsOf } from "../../install/pod-targets.js";
import { type Prediction, predictionAt } from "../../install/prediction.js";
import { publishedUsesAt } from "../../install/published.js";
import { isAbstract } from "../../manifests/podfile/inheritance.js";
import type { Subject } from "../rule.js";
import { derived, manifests } from "../subjects.js";

export const publishedPods = derived(manifests, ({ path }, project) => ({
  uses: publishedUsesAt(project, path),
}));

export const predictions: Subject<Prediction> = { kinds: ["podfile"], read: predictionAt };

export const podTargetsAt = cached((project, path) => {
  const prediction = predictionAt(project, path);
  const targets = prediction
    ? podTargetsOf(project, prediction).filter(([{ target }]) => !isAbstract(target))
    : [];
  return prediction && { podfile: prediction.wishes.podfile, targets };
});

/** Unless a plugin or a `pre_install` hook may change how the pods are built. */
export const builds: Subject<NonNullable<ReturnType<typeof podTargetsAt>>> = {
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
