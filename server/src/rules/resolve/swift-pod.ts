import { listOf } from "../../base/text/words.js";
import { linkageOf, nearestDirective, UNKNOWN } from "../../manifests/podfile/inheritance.js";
import { effectiveValue } from "../../manifests/specification/attribute.js";
import { factsOf } from "../../manifests/specification/facts.js";
import { itemsOf, textOf } from "../../manifests/statement.js";
import { parseRequirements, satisfies } from "../../versions/requirement.js";
import { parseVersion } from "../../versions/version.js";
import { defineRule } from "../rule.js";
import { builds } from "./inputs.js";

export const swiftPod = defineRule({
  id: "resolve/swift-pod",
  severity: "error",
  summary:
    "A Swift pod has no Swift version that the target allows, or is a static library with a module map of its own.",
  example: {
    given: "Charts supports only Swift 4.2.",
    specs: { Charts: { version: "1.0.0", source_files: "*.swift", swift_versions: "4.2" } },
    wrong: `
      supports_swift_versions '>= 5.0'
      pod 'Charts'
    `,
    right: `
      supports_swift_versions '>= 4.2'
      pod 'Charts'
    `,
  },
  toolOutput: [
    "`{pod}` does not specify a Swift version ({versions}) that is satisfied by any of targets",
    "Using Swift static libraries with custom module maps is currently not supported",
  ],
  on: builds,

  *check({ targets }) {
    for (const [{ target, platform }, pods] of targets) {
      const [linkage, line] = [linkageOf(target), nearestDirective(target, "supports_swift_versions")];
      const allowed =
        line && line !== UNKNOWN ? parseRequirements(line.args.flatMap(itemsOf).map(textOf)) : undefined;
      for (const pod of pods.values()) {
        const root = pod.specs[0]?.root;
        if (!root) continue;
        const versions = allowed
          ? factsOf(root).swiftVersions.flatMap((text) => parseVersion(text) ?? [])
          : [];
        if (
          allowed &&
          versions.length > 0 &&
          !versions.some((version) => satisfies(version, allowed)) &&
          pod.language() === "swift"
        ) {
          const message = `${pod.name} supports Swift ${listOf(versions.map(({ text }) => text))}, which supports_swift_versions rules out for ${target.name}.`;
          yield { at: pod.requested.at, message };
        }
        const isLibrary = linkage !== UNKNOWN && linkage.packaging === "library";
        if (
          isLibrary &&
          typeof effectiveValue(root, "module_map", platform?.name) === "string" &&
          pod.language() === "swift"
        ) {
          yield {
            at: pod.requested.at,
            message: `${pod.name} has Swift and a module map of its own, which works only with use_frameworks!.`,
          };
        }
      }
    }
  },
});
