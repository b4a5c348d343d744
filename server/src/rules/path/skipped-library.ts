import { someOf } from "../../base/text/words.js";
import { describeLibrary } from "../../install/package-messages.js";
import { needsOfSkippedPods } from "../../install/platform-needs.js";
import { REQUIRE_SCRIPT, SCRIPT_PATH } from "../framework-examples.js";
import { predictions } from "../resolve/inputs.js";
import { adviceToRaise } from "../resolve/low-platform.js";
import { defineRule } from "../rule.js";

export const skippedLibrary = defineRule({
  id: "path/skipped-library",
  severity: "warning",
  summary: "Autolinking leaves out a library because it needs a higher deployment target.",
  explanation: "`pod install` passes, and the app then fails when it first uses the library. Expo does this.",
  example: {
    files: {
      [SCRIPT_PATH]: `
        def use_native_modules!
          pod 'Logger'
          spec = Pod::Specification.from_file('node_modules/kit/Kit.podspec')
          fits = spec.available_platforms.any? { |each| current_target_definition.platform.supports?(each) }
          pod 'Kit', :path => 'node_modules/kit' if fits
        end
      `,
      "node_modules/kit/Kit.podspec": "s.platform = :ios, '16.0'",
    },
    wrong: `${REQUIRE_SCRIPT}\nplatform :ios, '15.0'\nuse_native_modules!`,
    right: `${REQUIRE_SCRIPT}\nplatform :ios, '16.0'\nuse_native_modules!`,
  },
  toolOutput: ["{package} was not linked: requires"],
  on: predictions,

  *check({ request, resolution }) {
    // A conflict that the skipping causes has its own finding, and any other comes first.
    if (resolution.status === "conflict") return;
    for (const target of request.targets) {
      const needs = needsOfSkippedPods(request, target);
      const [highest] = needs;
      if (!highest) continue;
      const libraries = someOf(needs.map((need) => describeLibrary(need.pod, need.package)));
      const { sentences, ...advice } = adviceToRaise(request, target, highest.needed);
      yield {
        ...advice,
        at: highest.at,
        message: `${libraries} ${needs.length > 1 ? "are not linked: they need up to" : "is not linked: it needs"} ${target.platform?.display} ${highest.needed}${sentences}`,
        packages: needs.flatMap((need) => need.package ?? []),
      };
      return;
    }
  },
});
