import { withRepeatedKey } from "../../base/groups.js";
import { isCertainCall } from "../../manifests/certainty.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { derived, podfiles } from "../inputs.js";

/** This input has the certain `pod` lines of each pod that is declared more than once. */
export const repeatedPods = derived(podfiles, (podfile) => {
  const pods = withRepeatedKey(podfile.pods, ({ name }) => rootName(name ?? "")).filter(
    ({ origin, statement }) => origin.kind !== "unknown" && isCertainCall(statement),
  );
  return pods.length > 0 ? { podfile, pods } : undefined;
});

/** Describes a pod's external source for comparisons and messages. It is empty for a published pod. */
export function describeSource({ origin, sourceOptions }: Pod): string {
  const options = origin.kind === "spec-repo" ? [] : sourceOptions;
  return options
    .map(({ name, value }) => `:${name} => '${textOf(value) ?? "…"}'`)
    .sort()
    .join(", ");
}
