// The rules about resolving, on the libraries of an app whose framework links them.

import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { checkFix, diagnosticsIn } from "../../testing/fixture.js";
import {
  EXPO_AUTOLINKING,
  flutterApp,
  flutterPodfile,
  LOCKED_REACT_NATIVE,
  lockfileOfApp,
  npmApp,
  podspec,
  reactNativePodfile,
} from "../../testing/framework-apps.js";

const library = (name: string, lines: string) => ({ [`${name}.podspec`]: podspec(name, lines) });

async function findings(app, podfile = reactNativePodfile()) {
  const found = await diagnosticsIn({ ...app, only: "resolve" }, podfile);
  return found.map(
    ({ severity, code, at, message }) =>
      `${severity} ${code} «${podfile.slice(at.start, at.end)}» ${message}`,
  );
}

test("a conflict between libraries names their packages", async () => {
  const app = npmApp({
    auth: library("Auth", "s.dependency 'Firebase', '10.0.0'"),
    push: library("Push", "s.dependency 'Firebase', '11.0.0'"),
  });
  expect(await findings(app)).toEqual([
    expect.stringMatching(
      /^error resolve\/version-conflict «use_native_modules!».* Auth comes from the npm package auth\. Push comes from the npm package push\.$/,
    ),
  ]);
});

test("a missing peer is named with the command that installs it", async () => {
  const manifest = { "package.json": '{"peerDependencies": {"react": "*", "nitro": "*"}}' };
  const app = npmApp({ camera: { ...library("Camera", "s.dependency 'Nitro'"), ...manifest } });
  expect(await findings(app)).toEqual([
    expect.stringMatching(
      /missing-dependency.*camera needs nitro, which is not installed\. Run npm install nitro\./,
    ),
  ]);
});

test("a peer that npm installed by itself has to be listed", async () => {
  const manifest = { "package.json": '{"peerDependencies": {"engine": "*"}}' };
  const app = npmApp(
    { camera: { ...library("Camera", "s.dependency 'Nitro'"), ...manifest } },
    { "/app/node_modules/engine/Nitro.podspec": podspec("Nitro") },
  );
  expect(await findings(app)).toEqual([
    expect.stringContaining(
      "engine has that pod, but is linked only if package.json lists it. Run npm install engine.",
    ),
  ]);
});

test("a :podspec pod that has changed under the lockfile needs pod update", async () => {
  const hermes = ["0.79.0", LOCKED_REACT_NATIVE["hermes-engine"][1], "podspec"] as const;
  const app = npmApp({}, lockfileOfApp({ ...LOCKED_REACT_NATIVE, "hermes-engine": hermes }));
  expect(await findings(app)).toEqual([
    expect.stringMatching(
      /lockfile-pin «use_react_native!».*Pods\/Local Podspecs.*run pod update hermes-engine/,
    ),
  ]);
});

const NEWER = {
  maps: library("Maps", "s.platform = :ios, '16.0'"),
  video: library("Video", "s.platform = :ios, '16.0'"),
};
const onIos = (version: string) => reactNativePodfile({ before: `platform :ios, '${version}'` });

test("a platform that is too low is one finding, with the version that suits all", async () => {
  expect(await findings(npmApp(NEWER), onIos("13.0"))).toEqual([
    "error resolve/deployment-target «'13.0'» maps (Maps) and 1 other pod need iOS 16.0, but the deployment target is 13.0. Raise the platform to 16.0.",
  ]);
  await checkFix({ ...npmApp(NEWER), only: "resolve" }, onIos("13.0"), onIos("16.0"));
});

test("it is one warning for pods that are locked", async () => {
  const locked = {
    ...LOCKED_REACT_NATIVE,
    Maps: ["1.0.0", "../node_modules/maps"],
    Video: ["1.0.0", "../node_modules/video"],
  } as const;
  expect(await findings(npmApp(NEWER, lockfileOfApp(locked)), onIos("13.0"))).toEqual([
    expect.stringMatching(
      /^warning resolve\/locked-too-new «'13.0'» maps \(Maps\) and 1 other pod need iOS 16.0/,
    ),
  ]);
});

test("the Flutter engine's minimum counts", async () =>
  expect(await findings(flutterApp({}), flutterPodfile("platform :ios, '11.0'"))).toEqual([
    expect.stringContaining("Flutter needs iOS 12.0, but the deployment target is 11.0"),
  ]));

test("a pod that is missing because Expo skipped it is a matter of the platform", async () => {
  const expoModule = (name, lines) => ({
    "expo-module.config.json": '{"platforms": ["ios"]}',
    [`ios/${name}.podspec`]: podspec(name, lines),
  });
  const app = npmApp({
    expo: { "scripts/autolinking.rb": EXPO_AUTOLINKING, ...expoModule("Expo", "s.dependency 'Core'") },
    core: expoModule("Core", "s.platform = :ios, '16.4'"),
  });
  const podfile =
    "require_relative '../node_modules/expo/scripts/autolinking'\nplatform :ios, '15.1'\ntarget('App') { use_expo_modules! }";
  expect(await findings(app, podfile)).toEqual([
    expect.stringMatching(/^error resolve\/deployment-target «'15.1'» core \(Core\) needs iOS 16.4/),
  ]);
});

const TRACKING = { tracking: library("Tracking", "s.dependency 'Tracker'") };
const SWITCHED = reactNativePodfile({
  before: "platform :ios, '15.1'\nuse_frameworks! if ENV['USE_FRAMEWORKS']",
});

test("a Swift pod without modules is found although a variable could turn frameworks on", async () =>
  expect(await findings(npmApp(TRACKING), SWITCHED)).toEqual([
    expect.stringMatching(
      /^error resolve\/missing-module «use_native_modules!» Tracker is written in Swift and cannot import Utilities.*tracking/,
    ),
  ]));

test("but not if this very Podfile has installed those pods", async () => {
  const [[path, text]] = Object.entries(
    lockfileOfApp({ ...LOCKED_REACT_NATIVE, Tracking: ["1.0.0", "../node_modules/tracking"] }),
  );
  const checksum = createHash("sha1").update(SWITCHED).digest("hex");
  expect(
    await findings(npmApp(TRACKING, { [path]: `${text}\nPODFILE CHECKSUM: ${checksum}\n` }), SWITCHED),
  ).toEqual([]);
});

test("Swift pods without modules are named with each of their packages", async () => {
  const charts = library("Charts", "s.source_files = '*.swift'; s.dependency 'Utilities'");
  const app = npmApp({ ...TRACKING, charts: { ...charts, "Chart.swift": "" } });
  expect(await findings(app, SWITCHED)).toEqual([
    expect.stringMatching(/They come in through (charts and tracking|tracking and charts)\./),
  ]);
});
