// These values are only suggestions: any other is valid too. Each list starts with the values that are most
// common in 342 public podspecs.

const FRAMEWORKS = `
  SystemConfiguration UIKit Foundation Security XCTest QuartzCore CoreGraphics CFNetwork Photos CoreData
  CoreFoundation CoreServices AppKit WatchKit ImageIO MapKit CoreText SwiftUI AVFoundation DeviceCheck Network
  Cocoa PhotosUI CoreMedia CoreLocation WebKit CoreImage
  Accelerate ActivityKit AdServices AdSupport AppIntents AppTrackingTransparency ARKit AudioToolbox
  AuthenticationServices AVFAudio AVKit BackgroundTasks CallKit CarPlay CloudKit Combine Contacts ContactsUI
  CoreAudio CoreBluetooth CoreHaptics CoreML CoreMotion CoreNFC CoreSpotlight CoreTelephony CoreVideo CryptoKit
  EventKit GameController GameKit HealthKit HomeKit Intents IOKit JavaScriptCore LinkPresentation
  LocalAuthentication MediaPlayer MessageUI Metal MetalKit MetricKit MobileCoreServices MultipeerConnectivity
  NaturalLanguage NetworkExtension PassKit PDFKit PushKit QuickLook RealityKit ReplayKit SafariServices SceneKit
  Social Speech SpriteKit StoreKit SwiftData UniformTypeIdentifiers UserNotifications VideoToolbox Vision
  VisionKit WatchConnectivity WidgetKit`
  .trim()
  .split(/\s+/);

const LIBRARIES = "c++ z sqlite3 xml2 compression icucore c++abi bz2 iconv resolv".split(" ");

/** These are SPDX identifiers, but for the last two. */
const LICENSES = [
  "MIT",
  "Apache-2.0",
  "BSD-3-Clause",
  "BSD-2-Clause",
  "BSL-1.0",
  "GPL-3.0-only",
  "ISC",
  "LGPL-2.1-only",
  "MPL-2.0",
  "Unlicense",
  "Zlib",
  "Proprietary",
  "Commercial",
];

/** Maps a podspec's attributes, and the key `type` of its license, to what is usually written there. */
export const COMMON_VALUES: ReadonlyMap<string, readonly string[]> = new Map([
  ["frameworks", FRAMEWORKS],
  ["weak_frameworks", FRAMEWORKS],
  ["libraries", LIBRARIES],
  ["license", LICENSES],
  ["license.type", LICENSES],
]);
