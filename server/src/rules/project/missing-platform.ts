import {
  concreteTargets,
  inferredPlatform,
  integratesTargets,
  type UserTarget,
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
        const message = `${user.native.name} needs a platform line: ${whyNotInferred(user)}.`;
        yield { at, severity: "error", message };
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

function whyNotInferred(user: UserTarget): string {
  const [sdkRoot, ...others] = valuesOfSetting(user, "SDKROOT");
  if (sdkRoot === undefined)
    return "the Xcode project sets no SDKROOT for it, and CocoaPods does not look in xcconfig files";
  const isForeign = others.length === 0 && !PLATFORMS.some(({ sdk }) => sdkRoot.includes(sdk));
  return isForeign ? `its SDKROOT is ${sdkRoot}` : "its build configurations do not agree on one";
}
