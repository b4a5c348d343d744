import { listOf } from "../../base/text/words.js";
import type { Spec } from "../../manifests/specification/spec.js";
import { isOlder } from "../requirement.js";
import type { Library } from "./library.js";

interface SwiftPlatform {
  readonly member: string;
  /** The lowest version that PackageDescription accepts. */
  readonly lowest: string;
  /** The versions that have a constant which is not deprecated, in every tools version from 5.9 to 6.2. */
  readonly constants: readonly string[];
}

const IOS_VERSIONS = ["12", "13", "14", "15", "16", "17"];

/** By CocoaPods' name, in the order of the manifest. */
export const SWIFT_PLATFORMS: ReadonlyMap<string, SwiftPlatform> = new Map([
  ["ios", { member: "iOS", lowest: "2.0", constants: IOS_VERSIONS }],
  [
    "osx",
    { member: "macOS", lowest: "10.0", constants: ["10.13", "10.14", "10.15", "11", "12", "13", "14"] },
  ],
  ["tvos", { member: "tvOS", lowest: "9.0", constants: IOS_VERSIONS }],
  ["watchos", { member: "watchOS", lowest: "2.0", constants: ["4", "5", "6", "7", "8", "9", "10"] }],
  ["visionos", { member: "visionOS", lowest: "1.0", constants: ["1"] }],
]);

/** The highest deployment target among the specs, for each platform that has one. */
export function minimumVersions(specs: readonly Spec[]): Map<string, string> {
  const versions = new Map<string, string>();
  for (const [platform, { lowest }] of SWIFT_PLATFORMS) {
    for (const spec of specs) {
      const written = /^\d+(\.\d+){0,2}/.exec(spec.deploymentTarget(platform) ?? "")?.[0];
      if (!written || isOlder(written, versions.get(platform) ?? lowest)) continue;
      versions.set(platform, written.includes(".") ? written : `${written}.0`);
    }
  }
  return versions;
}

/** A package has one list of platforms, so an optional subspec cannot ask for more. */
export function noteHigherMinimums(
  { notes }: Library,
  spec: Spec,
  ofPackage: ReadonlyMap<string, string>,
): void {
  const higher = [...minimumVersions([spec])]
    .filter(([platform, version]) => isOlder(ofPackage.get(platform) ?? "0", version))
    .map(([platform, version]) => `${platformTitle(platform)} ${version}`);
  if (higher.length === 0) return;
  notes.todo(
    [spec, "platforms"],
    `${spec.name} needs ${listOf(higher)}, but a package has one minimum for all targets. Mark its code with @available, or raise platforms.`,
  );
}

export function platformTitle(platform: string): string {
  return SWIFT_PLATFORMS.get(platform)?.member ?? platform;
}
