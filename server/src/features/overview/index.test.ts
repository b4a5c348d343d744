import { expect, test } from "vitest";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { Fixture } from "../../testing/fixture.js";
import { appWith, lockfileWith, UPDATE_REPO } from "../../testing/update-project.js";
import { lensesOf } from "./lenses.js";
import { overviewOf } from "./podfile.js";
import { statusOf } from "./status.js";

const PODFILE = appWith("pod 'Router'", "pod 'Wire', '4.0'", "pod 'Modern', '~> 1.0'");
const LOCK = lockfileWith(
  ["Modern", "Router", "Wire"],
  ["Modern (1.0)"],
  ["Router (1.0)", "Wire (~> 4.0)"],
  ["Wire (4.0)"],
);

function ask(question, text = PODFILE, options = {}) {
  const fixture = new Fixture({ files: { ...UPDATE_REPO, "/Podfile.lock": LOCK }, ...options }, text);
  return fixture.store.settle((project) => question(fixture.cursor(project, 0)));
}
const lenses = (file) =>
  lensesOf(file).map(
    ({ span, podArguments }) => `${file.text.slice(span.start, span.end)}: ${podArguments.join(" ")}`,
  );

test("a lens offers pod update only where it would move the pod", async () =>
  expect(await ask(lenses)).toEqual(["target: install", "'Modern': update Modern"]));

test("no lens offers pod update for a pod that pod install moves anyway", async () =>
  expect(await ask(lenses, PODFILE.replace("~> 1.0", "~> 1.1"))).toEqual(["target: install"]));

test("the setting codeLens turns all lenses off", async () =>
  expect(await ask(lenses, PODFILE, { settings: { codeLens: false } })).toEqual([]));

test("a podspec has a lens for the linter", async () =>
  expect(await ask(lenses, completePodspec(""), { path: "/Kit.podspec" })).toEqual([
    expect.stringMatching(/: lib lint$/),
  ]));

test("the overview tells a newer release from an update that works", async () => {
  const { targets, pods } = await ask(({ project, path }) => overviewOf(project, path, true));
  expect(targets).toMatchObject([
    { name: "App", platform: "iOS 15.0", pods: [{ name: "Router" }, { name: "Wire" }, { name: "Modern" }] },
  ]);
  expect(pods).toMatchObject([
    { name: "Modern", version: "1.0", update: "1.1", newer: "3.0", at: { path: "/Podfile.lock" } },
    { name: "Router", version: "1.0", update: undefined, newer: "1.1", needs: ["Wire"] },
    { name: "Wire", version: "4.0", update: undefined, newer: "5.0" },
  ]);
});

test("the overview of a Podfile that is not open asks no spec repo", async () => {
  const { pods } = await ask(({ project, path }) => overviewOf(project, path, false));
  expect(pods.map(({ newer, update }) => newer ?? update)).toEqual([undefined, undefined, undefined]);
});

test("the overview tells React Native's own pods from its libraries", async () => {
  const sources = {
    "React-Core": ":path: ../node_modules/react-native/",
    glog: ":podspec: ../node_modules/react-native/third-party-podspecs/glog.podspec",
    ReactCodegen: ":path: build/generated/ios",
    RNMaps: ":path: ../node_modules/react-native-maps",
  };
  const lock = [
    lockfileWith(
      Object.keys(sources),
      ["React-Core (1.0)", "Socket", "Shared"],
      ["RNMaps (1.0)", "React-Core", "Shared"],
      ...["glog", "ReactCodegen", "Socket", "Shared"].map((name) => [`${name} (1.0)`]),
    ),
    "EXTERNAL SOURCES:",
    ...Object.entries(sources).map(([name, source]) => `  ${name}:\n    ${source}`),
  ].join("\n");
  const files = { "/Podfile.lock": lock };
  const { pods } = await ask(({ project, path }) => overviewOf(project, path, false), PODFILE, { files });
  const own = pods.filter(({ framework }) => framework === "React Native");
  expect(own.map(({ name }) => name)).toEqual(["React-Core", "glog", "ReactCodegen", "Socket"]);
});

test("the status is that of the worst source", async () => {
  const online = { settings: { offline: false } };
  expect(await ask(statusOf)).toEqual({
    state: "offline",
    detail: "Only spec repos on this machine are used.",
  });
  expect(await ask(statusOf, PODFILE, online)).toEqual({ state: "ready" });
  const sources = "source 'https://cdn.cocoapods.org/'\nsource 'https://specs.test/'\n";
  expect(await ask(statusOf, sources + PODFILE, online)).toEqual({
    state: "unreachable",
    detail: "https://specs.test/: there is no network",
  });
});
