// What the rules about a framework's scripts and libraries look at.

import { installRequestAt } from "../install/requested-pods.js";
import type { Failure } from "../ruby/evaluator/evaluation.js";
import type { Podfile } from "../manifests/podfile/index.js";
import { derived, podfiles } from "./inputs.js";

/** A Podfile whose install has been followed. There is none while that is under way. */
export const followedInstalls = derived(podfiles, ({ path }, project) => {
  const request = installRequestAt(project, path);
  return request?.followed && { request, install: request.followed };
});

/** Whether the Podfile shows the same failure when it is read alone, so that another rule reports it. */
export function failsAlone({ evaluation }: Podfile, { kind, at }: Failure): boolean {
  const isAboutName = kind === "undefined-method" || kind === "undefined-constant";
  return evaluation.failures.some(
    (each) => each.kind === kind && each.at.start === at.start && !(isAboutName && each.afterUnreadCode),
  );
}
