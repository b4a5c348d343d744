import { withRepeatedKey } from "../../base/groups.js";
import type { Pod } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/pod-name.js";
import { textOf } from "../../manifests/statement.js";
import { isCertain } from "../../ruby/values/deep.js";
import { derived, podfiles } from "../inputs.js";

/** The taken lines of which all is known, for each pod that has several lines. */
export const repeatedPods = derived(podfiles, (podfile) => ({
  podfile,
  pods: withRepeatedKey(podfile.pods, ({ name }) => rootName(name ?? "")).filter(isSure),
}));

function isSure({ reach, origin, statement }: Pod): boolean {
  return (
    reach === "taken" && origin.kind !== "unknown" && statement.args.every(({ value }) => isCertain(value))
  );
}

/** For comparing, and for messages. Empty for a published pod. */
export function describeSource({ origin, sourceOptions }: Pod): string {
  const options = origin.kind === "spec-repo" ? [] : sourceOptions;
  return options
    .map(({ name, value }) => `:${name} => '${textOf(value) ?? "…"}'`)
    .sort()
    .join(", ");
}
