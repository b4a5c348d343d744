import type { Platform } from "../../schema/platforms.js";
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
  const floors = XCODE_RELEASES.flatMap(({ version: since, lowestDeploymentTargets }) => {
    const [version, severity] = [lowestDeploymentTargets?.[platform.name], severitySince(xcode, since)];
    const refusal = `Xcode ${since} refuses targets below ${platform.display} ${version} ("the range of supported deployment target versions").`;
    return version && severity ? { platform, version, severity, refusal } : [];
  });
  return floors.findLast(({ severity }) => severity === "warning") ?? floors[0];
}
