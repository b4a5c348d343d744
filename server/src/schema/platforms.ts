import { guide } from "./entries.js";
import { byName } from "./entries.js";
import type { Documented } from "./types.js";

export type PlatformName = "ios" | "osx" | "tvos" | "watchos" | "visionos";

export interface Platform extends Documented {
  readonly name: PlatformName;
  readonly display: string;
  /** This is what a Podfile's `platform` means without a version. */
  readonly defaultVersion: string;
  /** This is the device SDK, as in Xcode's `SDKROOT`. */
  readonly sdk: string;
  readonly deploymentSetting: string;
}

const link = guide("podfile", "platform");

/** The platforms stand in the order in which CocoaPods lists them for a podspec that names none. */
export const PLATFORMS: readonly Platform[] = [
  {
    name: "osx",
    display: "macOS",
    summary: "Mac apps; `:macos` means the same.",
    details: "A Mac Catalyst app is an iOS target, so it takes `:ios`.",
    example: "platform :osx, '12.0'",
    defaultVersion: "10.6",
    sdk: "macosx",
    deploymentSetting: "MACOSX_DEPLOYMENT_TARGET",
    link,
  },
  {
    name: "ios",
    display: "iOS",
    summary: "iPhone and iPad apps, Mac Catalyst included.",
    example: "platform :ios, '15.1'",
    defaultVersion: "4.3",
    sdk: "iphoneos",
    deploymentSetting: "IPHONEOS_DEPLOYMENT_TARGET",
    link,
  },
  {
    name: "tvos",
    display: "tvOS",
    summary: "Apple TV apps.",
    example: "platform :tvos, '15.0'",
    since: "0.39",
    defaultVersion: "9.0",
    sdk: "appletvos",
    deploymentSetting: "TVOS_DEPLOYMENT_TARGET",
    link,
  },
  {
    name: "visionos",
    display: "visionOS",
    summary: "Apple Vision Pro apps.",
    details: "Xcode calls this SDK `xros`, but a Podfile does not accept that name.",
    example: "platform :visionos, '1.0'",
    since: "1.13",
    defaultVersion: "1.0",
    sdk: "xros",
    deploymentSetting: "XROS_DEPLOYMENT_TARGET",
    link,
  },
  {
    name: "watchos",
    display: "watchOS",
    summary: "Apple Watch apps.",
    example: "platform :watchos, '8.0'",
    since: "0.38",
    defaultVersion: "2.0",
    sdk: "watchos",
    deploymentSetting: "WATCHOS_DEPLOYMENT_TARGET",
    link,
  },
];

/** This has every name that a manifest may write for a platform. */
export const PLATFORM_CHOICES: readonly Documented[] = [
  ...PLATFORMS,
  {
    name: "macos",
    summary: "Mac apps; another name for `:osx`.",
    example: "platform :macos, '12.0'",
    since: "1.3",
    link,
  },
];

const BY_NAME = byName(PLATFORMS);

export function platformNamed(text: string): Platform | undefined {
  return BY_NAME.get(text === "macos" ? "osx" : text);
}

/** Returns a platform's name for messages. */
export function displayOf(platform: string | undefined): string {
  return platformNamed(platform ?? "")?.display ?? platform ?? "the platform";
}
