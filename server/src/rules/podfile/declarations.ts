import { withRepeatedKey } from "../../base/groups.js";
import { cached } from "../../base/project.js";
import { type Pod, type Podfile, podfileAt } from "../../manifests/podfile/index.js";
import { rootName } from "../../manifests/spec/spec.js";
import { textOf } from "../../manifests/statement.js";
import { isCertain } from "../../ruby/values/deep.js";
import type { Subject } from "../rule.js";
import { podfiles } from "../subjects.js";

/** The taken lines of which all is known, for each pod that has several lines. */
export const repeatedPods: Subject<{ podfile: Podfile; pods: readonly Pod[] }> = {
  kinds: podfiles.kinds,
  read: cached((project, path) => {
    const podfile = podfileAt(project, path);
    const repeated = withRepeatedKey(podfile?.pods ?? [], ({ name }) => rootName(name ?? ""));
    return podfile && { podfile, pods: repeated.filter(isSure) };
  }),
  review: ({ podfile }, finding) => podfiles.review?.(podfile, finding),
};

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
