import type { Location } from "../../base/text/span.js";
import type { LastRelease } from "../packages.js";
import type { PackageRequirement } from "../requirement.js";

export interface Plan {
  readonly framework?: Framework;
  /** In the order of the Podfile, then those that scripts add. */
  readonly pods: readonly PlannedPod[];
  /** The app builds after each of them. */
  readonly steps: readonly Step[];
  readonly leftovers: readonly Leftover[];
  /** The vendors whose last pod the app has, directly or not. */
  readonly lastReleases: readonly LastRelease[];
  /** What to know before relying on the plan. */
  readonly caveats: readonly string[];
}

export interface Framework {
  readonly name: "React Native" | "Expo" | "Flutter" | "Capacitor";
  /** As locked, where that means something. */
  readonly version?: string;
}

/** A pod that the Podfile asks for. */
export interface Request {
  /** As written. */
  readonly name: string;
  /** The specs that the line installs, after `:subspecs`. */
  readonly specs: readonly string[];
  readonly requirements: readonly string[];
  /** As locked. */
  readonly version?: string;
  /** The targets that link it. Empty if they are unknown. */
  readonly targets: readonly string[];
  /** Those, and the test targets that load it from their host. */
  readonly processes: readonly string[];
  /** A `library` is one that the framework links for the app, and `framework` is part of the framework itself. */
  readonly role: "pod" | "library" | "framework";
  /** It has `:configurations`. */
  readonly isLimited?: boolean;
}

export type Status = "ready" | "upgrade-first" | "blocked" | "no-package" | "local" | "unknown";

/** Where a pod can go, whatever the other pods do. */
export interface Destination {
  readonly status: Exclude<Status, "blocked">;
  readonly url?: string;
  /** The folder of a package on disk, or the podspec of a local pod that has none. */
  readonly path?: string;
  readonly products: readonly string[];
  readonly requirement?: PackageRequirement;
  /** The first version that has a package, if the locked one is older. */
  readonly upgradeTo?: string;
  /** The modules that the code must import from now on. */
  readonly imports?: readonly string[];
  /** The product is a build plugin, so no target links it. */
  readonly isPlugin?: boolean;
  /** A repository that may or may not hold a package. */
  readonly lead?: string;
  readonly notes: readonly string[];
}

export interface PlannedPod extends Request, Omit<Destination, "status"> {
  readonly status: Status;
  readonly blockedBy: readonly string[];
  /** The libraries that it shares with the pods that block it. */
  readonly shared: readonly string[];
}

/** Pods that must move together. */
export interface Step {
  readonly pods: readonly PlannedPod[];
  /** The libraries that tie them together. */
  readonly shared: readonly string[];
}

/** Something in the Podfile or the Xcode project that has no equivalent. */
export interface Leftover {
  readonly at: Location;
  readonly name: string;
  readonly advice: string;
}
