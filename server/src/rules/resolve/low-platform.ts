// A deployment target that is too low is one finding, however many pods it affects.

import { basename } from "pathe";
import { counted } from "../../base/text/words.js";
import { raisePlatform } from "../../edits/raise-platform.js";
import { describeLibrary } from "../../install/package-messages.js";
import type { PlatformNeed } from "../../install/platform-needs.js";
import type { InstallRequest, TargetRequest } from "../../install/requested-pods.js";
import { preferredQuote, quoted } from "../../edits/ruby.js";
import { addAboveTargets } from "../project/add-line.js";
import type { Finding } from "../rule.js";

const EXPO_PROPERTIES = "Podfile.properties.json";

/** `needs` has the highest first. `to` is given where other pods need still more. */
export function lowPlatformFinding(
  request: InstallRequest,
  target: TargetRequest,
  [highest, ...others]: readonly [PlatformNeed, ...PlatformNeed[]],
  to = highest.needed,
): Finding {
  const equals = others.filter(({ needed }) => needed === highest.needed);
  const library = describeLibrary(highest.pod, highest.package);
  const subject =
    equals.length > 0 ? `${library} and ${counted(equals.length, "other pod")} need` : `${library} needs`;
  const { sentences, ...advice } = adviceToRaise(request, target, to);
  const line = target.platformLine;
  return {
    ...advice,
    at: line?.version?.at ?? line?.statement.at ?? highest.at,
    message: `${subject} ${target.platform?.display} ${highest.needed}${sentences}`,
    packages: highest.package && [highest.package],
  };
}

/** `sentences` goes on from "… needs iOS 16.0", and says where the deployment target is set. */
export function adviceToRaise(
  { podfile }: InstallRequest,
  { platform, platformLine, deploymentTarget }: TargetRequest,
  to: string,
): Pick<Finding, "fixes" | "related"> & { readonly sentences: string } {
  const origin = platformLine?.version?.value.origin;
  if (origin && basename(origin.path) === EXPO_PROPERTIES) {
    return {
      sentences: `, but ${EXPO_PROPERTIES} sets the deployment target to ${deploymentTarget}. Raise it to ${to} there, or in expo-build-properties if that writes the file.`,
      related: [{ at: origin, message: "The deployment target is set here." }],
    };
  }
  if (platformLine) {
    return {
      sentences: `, but the deployment target is ${deploymentTarget}. Raise the platform to ${to}.`,
      fixes: raisePlatform(podfile.text, platformLine, to),
    };
  }
  const line = `platform :${platform?.name}, ${quoted(to, preferredQuote(podfile.text))}`;
  return {
    sentences: `, but the Podfile has no platform line, so CocoaPods takes ${deploymentTarget} from the Xcode project. Add ${line}.`,
    fixes: addAboveTargets(podfile, line),
  };
}
