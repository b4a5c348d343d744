import { languageOf, localPodspecFor } from "../../install/pod-targets.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { defineRule } from "../rule.js";
import { predictions } from "./inputs.js";

export const emptyTestSpec = defineRule({
  id: "resolve/empty-test-spec",
  severity: "error",
  summary: "A test or app spec that the Podfile asks for has nothing to compile.",
  explanation: "`pod install` fails.",
  example: {
    given: "The test spec Snapshots of Charts has only headers and images, and Tests has source files.",
    specs: {
      Charts: {
        version: "1.0.0",
        source_files: "*.m",
        testspecs: [
          { name: "Snapshots", test_type: "unit", source_files: "Tests/*.h", resources: "*.png" },
          { name: "Tests", test_type: "unit", source_files: "Tests/*.m" },
        ],
      },
    },
    wrong: "pod 'Charts', :testspecs => ['Snapshots']",
    right: "pod 'Charts', :testspecs => ['Tests']",
  },
  toolOutput: ["target in Xcode would have no sources to compile"],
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
