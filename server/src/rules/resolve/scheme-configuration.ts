import { isObject } from "../../base/objects.js";
import { listOf } from "../../base/text/words.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { asTexts, entryOf } from "../../manifests/specification/json.js";
import { configurationNames } from "../project/configuration-names.js";
import { integrations } from "../project/inputs.js";
import { defineRule } from "../rule.js";
import { predictions } from "./inputs.js";

export const schemeConfiguration = defineRule({
  id: "resolve/scheme-configuration",
  severity: "error",
  summary: "A pod's scheme names a build configuration that the Xcode project does not have.",
  example: {
    given: "The scheme of Maps 1.0.0 runs in the configuration Staging. Maps 2.0.0 has no scheme.",
    specs: { Maps: [{ version: "1.0.0", scheme: { build_configurations: { Run: "Staging" } } }, "2.0.0"] },
    wrong: "pod 'Maps', '~> 1.0'",
    right: "pod 'Maps', '~> 2.0'",
  },
  toolOutput: ["Unable to set `{configuration}` as a build configuration"],
  on: predictions,

  *check({ resolution, request }, project) {
    if (resolution.status !== "resolved") return;
    const lines = request.targets.flatMap(({ pods }) => pods);
    for (const { name, spec } of resolution.specs) {
      // A library subspec has no scheme of its own, so it stands for its root.
      const owner = spec.kind === "library" ? spec.root : spec;
      const byAction = entryOf(effectiveValue(owner, "scheme"), "build_configurations");
      const requested = isObject(byAction) ? lines.find((line) => line.name === name) : undefined;
      if (!requested || !isObject(byAction)) continue;
      const integration = integrations.read(project, request.podfile.path);
      const known = integration && configurationNames(integration);
      const missing = known && asTexts(Object.values(byAction)).find((each) => !known.includes(each));
      if (!missing) continue;
      yield {
        at: requested.at,
        message: `The scheme of ${owner.name} needs a build configuration named ${missing}, but the project has ${listOf(known)}.`,
      };
    }
  },
});
