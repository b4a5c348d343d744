import { cached } from "../../base/project.js";
import { type Pod, type Podfile, podfileAt } from "../../manifests/podfile/index.js";
import { type LocalPodspec, localPodspecOf } from "../../manifests/podfile/local-podspecs.js";
import { type Podspec, podspecAt } from "../../manifests/podspec/index.js";
import type { Written } from "../../manifests/statement.js";
import { isCertain } from "../../ruby/values/deep.js";
import type { Subject } from "../rule.js";
import { podfiles } from "../subjects.js";

export interface LocalPod {
  readonly pod: Pod;
  readonly name: string;
  /** The value of `:path` or `:podspec`. */
  readonly written: Written;
  readonly file: LocalPodspec;
  readonly podspec: Podspec | undefined;
}

export const localPods: Subject<{ podfile: Podfile; locals: readonly LocalPod[] }> = {
  kinds: ["podfile"],
  read: cached((project, path) => {
    const podfile = podfileAt(project, path);
    if (!podfile) return undefined;
    const locals = podfile.elaboratePods.flatMap((pod): LocalPod[] => {
      const file = localPodspecOf(project, podfile, pod);
      const written = "option" in pod.origin ? pod.origin.option.value : undefined;
      if (!file || !written || !pod.name || !isCertain(written.value) || pod.statement.args[0]?.value.assumed)
        return [];
      return [
        {
          pod,
          name: pod.name,
          written,
          file,
          podspec: file.exists ? podspecAt(project, file.path) : undefined,
        },
      ];
    });
    return { podfile, locals };
  }),
  review: ({ podfile }, finding) => podfiles.review?.(podfile, finding),
};
