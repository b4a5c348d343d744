import { languageOf, localPodspecFor } from "../../install/pod-targets.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { defineRule } from "../rule.js";
import { predictions } from "./inputs.js";

export const emptyTestSpec = defineRule({
  id: "resolve/empty-test-spec",
  severity: "error",
  summary: "A test or app spec that the Podfile asks for has nothing to compile.",
  explanation: "CocoaPods fails with “no sources to compile”.",
  on: predictions,

  *check({ resolution, request }, project) {
    if (resolution.status !== "resolved") return;
    const extras = resolution.specs.filter(({ spec }) => spec.kind !== "library");
    for (const { name, spec } of extras) {
      const user = request.targets.find((target) => target.pods.some((requested) => requested.name === name));
      const requested = user?.pods.find((each) => each.name === name);
      // prepare_command may write the sources.
      if (!requested || spec.root.json.prepare_command) continue;
      const podspec = localPodspecFor(project, request.podfile, requested);
      const isEmpty = (each: Spec): boolean =>
        languageOf(project, [each], user?.platform?.name, podspec) === "nothing";
      // Where the pod's own sources are missing too, they may just not be checked out yet.
      if (!isEmpty(spec) || (podspec !== undefined && isEmpty(spec.root))) continue;
      yield {
        at: requested.at,
        message: `The ${spec.kind} spec ${name} has no sources to compile. Check its source_files.`,
      };
    }
  },
});
