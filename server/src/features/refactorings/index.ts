import { touches } from "../../base/text/span.js";
import { podfileAt } from "../../manifests/podfile/index.js";
import type { FeatureProvider } from "../feature.js";
import { extractSharedPods } from "./extract-shared-pods.js";
import { sortPods } from "./sort-pods.js";
import { switchSource } from "./switch-source.js";

export const refactoringProvider: FeatureProvider = {
  kinds: ["podfile"],

  refactor({ project, path }, { start }) {
    const podfile = podfileAt(project, path);
    const pod = podfile?.pods.find(({ statement: { node } }) => node && touches(node, start));
    if (!podfile || !pod || podfile.evaluation.file.problems.length > 0) return [];
    return [
      ...sortPods(podfile, pod),
      ...extractSharedPods(podfile, pod),
      ...switchSource(project, podfile, pod),
    ];
  },
};
