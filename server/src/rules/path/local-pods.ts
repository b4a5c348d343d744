import { isCertain } from "../../manifests/certainty.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { type LocalPodspec, localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import type { LocatedValue } from "../../manifests/statement.js";
import { hasOptions } from "../../manifests/podfile/pod.js";
import { derived, podfiles } from "../inputs.js";

export interface LocalPod {
  readonly pod: Pod;
  readonly name: string;
  /** This is the value of `:path` or `:podspec`. */
  readonly written: LocatedValue;
  readonly file: LocalPodspec;
  readonly podspec: Podspec | undefined;
}

export const localPods = derived(podfiles, (podfile, project) => {
  const locals = podfile.pods.filter(hasOptions).flatMap((pod): LocalPod[] => {
    const { name, origin, statement } = pod;
    const file = localPodspecOf(project, podfile, pod);
    const written = "option" in origin ? origin.option.value : undefined;
    if (!file || !written || !name || !isCertain(written) || !isCertain(statement.args[0])) return [];
    return [{ pod, name, written, file, podspec: file.exists ? podspecAt(project, file.path) : undefined }];
  });
  return { podfile, locals };
});
