import type { PodTarget } from "../../install/pod-targets.js";
import type { TargetRequest } from "../../install/requested-pods.js";
import { rootName } from "../../manifests/pod-name.js";
import { configurationsOf } from "../../manifests/podfile/pod.js";
import { textOf } from "../../manifests/statement.js";

/** Whether some build configuration of the target surely links both pods. */
export function areLinkedTogether(user: TargetRequest, a: PodTarget, b: PodTarget): boolean {
  const [first, second] = [limitsOf(user, a), limitsOf(user, b)];
  if (first.length === 0 || second.length === 0) return true;
  return first.some((name) => name !== undefined && second.includes(name));
}

/** Empty for a pod that is in all configurations, as is any that only another pod asks for. */
function limitsOf({ pods }: TargetRequest, { name }: PodTarget): (string | undefined)[] {
  const lines = pods.flatMap((requested) => (rootName(requested.name) === name ? (requested.pod ?? []) : []));
  return lines.flatMap(configurationsOf).map((written) => textOf(written)?.toLowerCase());
}
