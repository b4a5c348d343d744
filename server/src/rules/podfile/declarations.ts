import { withRepeatedKey } from "../../base/groups.js";
import { isCertainCall } from "../../manifests/certainty.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { derived, podfiles } from "../inputs.js";

/** The taken lines of which all is known, for each pod that has several lines. */
export const repeatedPods = derived(podfiles, (podfile) => ({
  podfile,
  pods: withRepeatedKey(podfile.pods, ({ name }) => rootName(name ?? "")).filter(
    ({ origin, statement }) => origin.kind !== "unknown" && isCertainCall(statement),
  ),
}));

/** For comparing, and for messages. Empty for a published pod. */
export function describeSource({ origin, sourceOptions }: Pod): string {
  const options = origin.kind === "spec-repo" ? [] : sourceOptions;
  return options
    .map(({ name, value }) => `:${name} => '${textOf(value) ?? "…"}'`)
    .sort()
    .join(", ");
}
