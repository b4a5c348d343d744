import { memoizeWeak } from "../../base/memo.js";
import { type Platform, PLATFORMS } from "../../schema/platforms.js";
import { XCODE_RELEASES } from "../../schema/xcode.js";
import { type BuildSeverity, severitySince, type XcodeInUse } from "./xcode-in-use.js";

/** This is the lowest deployment target that an Xcode accepts. */
export interface Floor {
  readonly platform: Platform;
  readonly version: string;
  readonly severity: BuildSeverity;
  /** This is the first sentence of each message. */
  readonly refusal: string;
}

/** Returns the floor of the Xcode in use, or else that of the next one. */
export function floorOf(xcode: XcodeInUse, platform: Platform): Floor | undefined {
  return floorsOf(xcode).get(platform.name);
}

/** It is asked for each pod or subspec. */
const floorsOf = memoizeWeak((xcode: XcodeInUse) => {
  const releases = XCODE_RELEASES.flatMap(({ version: since, lowestDeploymentTargets: versions }) => {
    const severity = versions && severitySince(xcode, since);
    return severity ? { since, versions, severity } : [];
  });
  const floorFor = (platform: Platform): Floor | undefined => {
    const known = releases.filter(({ versions }) => versions[platform.name]);
    const release = known.findLast(({ severity }) => severity === "warning") ?? known[0];
    const version = release?.versions[platform.name];
    if (!release || !version) return undefined;
    const refusal = `Xcode ${release.since} refuses targets below ${platform.display} ${version} ("the range of supported deployment target versions").`;
    return { platform, version, severity: release.severity, refusal };
  };
  return new Map(PLATFORMS.map((platform) => [platform.name, floorFor(platform)]));
});
