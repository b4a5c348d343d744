import {
  concreteTargets,
  inferredPlatform,
  integratesTargets,
  valuesOfSetting,
} from "../../install/xcode-targets.js";
import { platformOf } from "../../manifests/podfile/inheritance.js";
import { PLATFORMS } from "../../schema/platforms.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { addAboveTargets } from "./add-line.js";
import { integrations, nameOfTarget, usesFlutter } from "./inputs.js";

export const missingPlatform = defineRule({
  id: "project/missing-platform",
  severity: "warning",
  summary: "A target has no `platform`.",
  explanation:
    "CocoaPods takes it from the Xcode project and warns on every install. It fails if the project does not specify one, or if CocoaPods does not read the project. In Flutter's template, which leaves the line commented out, this is information.",
  example: {
    wrong: `
      # platform :ios, '15.0'
      pod 'Logger'
    `,
    right: `
      platform :ios, '15.0'
      pod 'Logger'
    `,
  },
  toolOutput: [
    "Automatically assigning platform `{platform}` with version `{version}` on target `{target}`",
    "Unable to determine the platform for the `{target}` target",
    "It is necessary to specify the platform in the Podfile if not integrating",
  ],
  on: integrations,

  *check({ podfile, userTargets }) {
    if (integratesTargets(podfile) === false) {
      for (const target of concreteTargets(podfile)) {
        if (platformOf(target) !== undefined || target.pods.length === 0) continue;
        const message = `${target.name} needs a platform line, since CocoaPods is told not to read the Xcode project.`;
        yield { at: nameOfTarget(podfile, target), severity: "error", message };
      }
    }
    const switched = podfile.directives.some(({ name, reach }) => name === "platform" && reach !== "taken");
    const lacking = switched ? [] : userTargets.filter(({ target }) => platformOf(target) === undefined);
    for (const user of lacking.filter(
      ({ target }) => !lacking.some((other) => other.target === target.parent),
    )) {
      const at = nameOfTarget(podfile, user.target);
      const inferred = inferredPlatform(user);
      if (!inferred) {
        const sdks = valuesOfSetting(user, "SDKROOT");
        const reason =
          sdks.length === 1 && !PLATFORMS.some(({ sdk }) => sdks[0]?.includes(sdk))
            ? `its SDKROOT is ${sdks[0]}`
            : "its build configurations do not agree on one";
        // With no SDKROOT in the project, an xcconfig file may hold it.
        if (sdks.length > 0)
          yield { at, severity: "error", message: `${user.native.name} needs a platform line: ${reason}.` };
        continue;
      }
      const { platform, deploymentTarget } = inferred;
      const version = deploymentTarget ? `, ${quoted(deploymentTarget, preferredQuote(podfile.text))}` : "";
      yield {
        at,
        severity: usesFlutter(podfile) ? "information" : "warning",
        message: `${user.native.name} has no platform line, so CocoaPods takes ${[platform.display, deploymentTarget].join(" ").trim()} from the Xcode project and warns about it.`,
        fixes: podfile.directives.some(({ name }) => name === "platform")
          ? []
          : addAboveTargets(podfile, `platform :${platform.name}${version}`),
      };
    }
  },
});
