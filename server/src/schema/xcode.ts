// What podls knows about Xcode. A new release is one more row.

import type { PlatformName } from "./platforms.js";

export interface XcodeRelease {
  readonly version: string;
  /** These are the values of `objectVersion` that no earlier release can open. */
  readonly projectFormats?: readonly number[];
  /** These things fail from this release on. */
  readonly breaks?: readonly XcodeBreakage[];
  /** From this release on, a lower deployment target is an error, where it used to be a warning. */
  readonly lowestDeploymentTargets?: Readonly<Partial<Record<PlatformName, string>>>;
}

export type XcodeBreakage =
  | "libstdc++"
  | "assets-built-twice"
  | "swift-3"
  | "signed-resource-bundles"
  | "libarclite"
  | "relative-framework-links"
  | "sandboxed-scripts"
  | "embedding-after-script"
  | "dt-toolchain-dir"
  | "gcc-flag"
  | "rosetta-simulator";

/** The oldest comes first. */
export const XCODE_RELEASES: readonly XcodeRelease[] = [
  { version: "10", breaks: ["libstdc++"] },
  { version: "11", breaks: ["assets-built-twice"] },
  { version: "14", breaks: ["swift-3", "signed-resource-bundles"] },
  { version: "14.3", breaks: ["libarclite", "relative-framework-links"] },
  { version: "15", breaks: ["sandboxed-scripts", "embedding-after-script", "dt-toolchain-dir"] },
  { version: "16", projectFormats: [70, 71, 77], breaks: ["gcc-flag"] },
  { version: "26", projectFormats: [100], breaks: ["rosetta-simulator"] },
  { version: "27", lowestDeploymentTargets: { ios: "15.0", tvos: "15.0", watchos: "9.0", osx: "12.0" } },
];

/** Unless a project says otherwise, podls takes it to be built with this Xcode or a newer one. */
export const OLDEST_XCODE_IN_USE = "15";

/** A binary for a version `below` this is linked with libarclite. `advised` is Apple's remedy. */
export const LIBARCLITE: Readonly<Partial<Record<PlatformName, { below: string; advised: string }>>> = {
  ios: { below: "9.0", advised: "11.0" },
  osx: { below: "10.11", advised: "10.13" },
};
