import { basename, join } from "pathe";
import { confinedTo } from "../../base/trust/confined.js";
import { linkageOfBinary } from "../../manifests/binaries/linkage.js";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { fullNameOf } from "../../manifests/podspec/attributes.js";
import { parseVersion } from "../../versions/version.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

/** This is the start of an arm64 dynamic library. */
const DYNAMIC_BINARY = "\xcf\xfa\xed\xfe\x0c\0\0\x01\0\0\0\0\x06\0\0\0";

export const dynamicBeforeIos8 = defineRule({
  id: "path/dynamic-before-ios-8",
  severity: "error",
  summary: "A pod vendors a dynamic framework or library, but does not ask for iOS 8 or newer.",
  example: {
    files: {
      "Kit/Geo.framework/Geo": {
        description: "A dynamic library.",
        content: { text: DYNAMIC_BINARY, encoding: "windows-1252" },
      },
    },
    wrong: "s.vendored_frameworks = 'Geo.framework'",
    right: `
      s.vendored_frameworks = 'Geo.framework'
      s.ios.deployment_target = '15.0'
    `,
  },
  toolOutput: ["Dynamic frameworks and libraries are only supported on iOS 8.0 and onwards"],
  isLintOnly: true,
  on: podFiles,

  *check({ podspec, consumers }, project) {
    const confined = confinedTo(project, podspec.directory);
    for (const spec of podspec.complete ? new Set(consumers.map((each) => each.spec)) : []) {
      const model = podspec.spec?.find(fullNameOf(spec) ?? "");
      if (!model?.supports("ios") || !isBeforeIos8(model.deploymentTarget("ios"))) continue;
      for (const attribute of ["vendored_frameworks", "vendored_libraries"]) {
        for (const pattern of patternsOf(spec, attribute, "ios")) {
          const dynamic = filesOf(project, podspec, { spec, platform: "ios" }, attribute, [pattern])?.find(
            (path) => linkageOfBinary(confined, join(podspec.directory, path)) === "dynamic",
          );
          if (!dynamic) continue;
          yield {
            at: pattern.at,
            onlyForPublishing: true,
            message: `${basename(dynamic)} is dynamic, which needs iOS 8 or newer. Set ios.deployment_target to at least 8.0.`,
          };
        }
      }
    }
  },
});

function isBeforeIos8(deploymentTarget: string | undefined): boolean {
  return deploymentTarget === undefined || Number(parseVersion(deploymentTarget)?.numbers[0]) < 8;
}
