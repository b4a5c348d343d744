import { expect, test } from "vitest";
import { diagnosticsIn } from "../../testing/fixture.js";
import {
  LOCKED_REACT_NATIVE,
  lockfileOfApp,
  npmApp,
  podspec,
  reactNativePodfile,
} from "../../testing/framework-apps.js";

const library = (name: string, version = "1.0.0", lines = "") => ({
  [`${name}.podspec`]: podspec(name, lines, version),
});
const LOCKED = { ...LOCKED_REACT_NATIVE, Kit: ["1.0.0", "../node_modules/kit"] } as const;

async function findings(libraries, { locked = LOCKED, podfile = reactNativePodfile(), more = "" } = {}) {
  const [[path, text]] = Object.entries(lockfileOfApp(locked));
  const found = await diagnosticsIn(
    { ...npmApp(libraries, { [path]: text + more }), only: "lock/changed-library" },
    podfile,
  );
  return found.map(({ at, message, packages }) => [
    podfile.slice(at.start, at.end),
    message,
    packages.map(({ name }) => name),
  ]);
}

test("is silent while the lockfile is current", async () =>
  expect(await findings({ kit: library("Kit") })).toEqual([]));

test("reports added libraries together", async () =>
  expect(await findings({ kit: library("Kit"), maps: library("Maps"), Video: library("Video") })).toEqual([
    [
      "use_native_modules!",
      "maps (Maps) and Video were added since the last pod install. Run pod install.",
      ["maps", "Video"],
    ],
  ]));

test("reports a removed library", async () =>
  expect(await findings({})).toEqual([
    [
      "use_native_modules!",
      "kit (Kit) is no longer linked, but still in Podfile.lock. Run pod install.",
      ["kit"],
    ],
  ]));

test.each(["ReactNativeNavigation", "RCTSystemSetting"])(
  "does not take a library for a part of React Native by its name: %s",
  async (pod) => {
    const locked = { ...LOCKED_REACT_NATIVE, [pod]: ["1.0.0", "../node_modules/gone"] };
    expect(await findings({ kit: library("Kit"), added: library(pod) })).toEqual([
      ["use_native_modules!", expect.stringContaining(`added (${pod}) was added`), ["added"]],
    ]);
    expect(await findings({}, { locked })).toEqual([
      ["use_native_modules!", expect.stringContaining(`gone (${pod}) is no longer linked`), ["gone"]],
    ]);
  },
);

test("reports an upgraded library", async () =>
  expect(await findings({ kit: library("Kit", "2.0.0") })).toEqual([
    [
      "use_native_modules!",
      "kit (Kit) is now version 2.0.0, but Podfile.lock has 1.0.0. Run pod install.",
      ["kit"],
    ],
  ]));

test("reports an upgrade of the framework on its own helper", async () => {
  const locked = { ...LOCKED, "React-Core": ["0.79.0", "../node_modules/react-native"] };
  expect(await findings({ kit: library("Kit") }, { locked })).toEqual([
    [
      "use_react_native!",
      expect.stringContaining("is now version 0.80.0, but Podfile.lock has 0.79.0"),
      ["react-native"],
    ],
  ]);
});

test("blames the environment for the framework's own pods, unless the Podfile was edited", async () => {
  const podfile = reactNativePodfile({
    inside: "use_react_native!(:hermes_enabled => ENV['HERMES'] == '1')",
  });
  expect(await findings({ kit: library("Kit") }, { podfile })).toEqual([]);
  expect(await findings({ kit: library("Kit") }, { podfile, more: "\nPODFILE CHECKSUM: 0a\n" })).toEqual([
    ["use_react_native!", expect.stringContaining("(hermes-engine) is no longer linked"), ["react-native"]],
  ]);
});

test("leaves it to the conflict where pod install would fail", async () =>
  expect(await findings({ kit: library("Kit", "2.0.0", "s.dependency 'Firebase', '99'") })).toEqual([]));

test("is silent where podls cannot tell which pods there are", async () =>
  expect(
    await findings({}, { podfile: reactNativePodfile({ inside: "use_react_native!\n  pod `./name.sh`" }) }),
  ).toEqual([]));
