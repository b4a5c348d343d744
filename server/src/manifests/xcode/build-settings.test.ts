import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { xcodeProject } from "../../testing/xcode-project.js";
import { projectFileSetting, resolveSetting } from "./build-settings.js";
import { xcodeProjectAt } from "./index.js";
import { xcconfigAt } from "./xcconfig.js";

function setUp(debug, xcconfig?, files = {}) {
  const project = memoryProject({
    ...xcodeProject("/ios/App.xcodeproj", { App: { debug, xcconfig: xcconfig && "App.xcconfig" } }),
    ...(xcconfig && { "/ios/App.xcconfig": xcconfig }),
    ...files,
  });
  const xcode = xcodeProjectAt(project, "/ios/App.xcodeproj");
  return { project, context: { xcode, target: xcode.targets[0], configuration: "Debug" } };
}

function resolved(key, ...setup) {
  const { project, context } = setUp(...setup);
  return resolveSetting(project, context, key);
}

test("project.pbxproj alone gives the project's value for $(inherited), and ignores xcconfig files", () => {
  const { context } = setUp({ SDKROOT: "${inherited}17", ARCHS: "$(inherited) $(MORE)" }, "A = 1");
  const keys = ["SDKROOT", "ARCHS", "IPHONEOS_DEPLOYMENT_TARGET", "A"];
  expect(keys.map((key) => projectFileSetting(context, key)?.value)).toEqual([
    "iphoneos17",
    "$(inherited) $(MORE)",
    "15.0",
    undefined,
  ]);
});

test.each([
  ["the xcconfig wins over the project", {}, "SDKROOT = macosx", "macosx"],
  ["the target wins over its xcconfig", { SDKROOT: "xros" }, "SDKROOT = macosx", "xros"],
  ["each level inherits", { SDKROOT: "$(inherited) c" }, "SDKROOT = $(inherited) b", "iphoneos b c"],
  ["a line inherits from an earlier one", {}, "SDKROOT = a\r\nSDKROOT = $(inherited) b\r\n", "a b"],
  ["comments are cut off", {}, "// SDKROOT = a\nSDKROOT = b // c", "b"],
  ["a condition makes another key", {}, "SDKROOT[config=Debug] = a", "iphoneos"],
  ["variables are substituted", { SDKROOT: "$(SDK_$(CONFIGURATION))" }, "SDK_Debug = a", "a"],
  ["a value that names its own key is dropped", { SDKROOT: "$(SDKROOT) a" }, "A = 1", "iphoneos"],
])("%s", (_, debug, xcconfig, value) => {
  expect(resolved("SDKROOT", debug, xcconfig)).toMatchObject({ value, isCertain: true });
});

test("a file wins over its includes, and a later include over an earlier one", () => {
  const files = {
    "/ios/Config/One.xcconfig": '#include "../App.xcconfig"\nA = one\nB = one\nC = one',
    "/ios/Two.xcconfig": "B = two",
  };
  const { project } = setUp({}, 'A = app\n#include "Config/One"\n#include? "Two.xcconfig"', files);
  const { settings } = xcconfigAt(project, "/ios/App.xcconfig");
  expect(["A", "B", "C"].map((key) => settings.get(key).value)).toEqual(["app", "two", "one"]);
  expect(settings.get("B").location).toEqual({ path: "/ios/Two.xcconfig", start: 0, end: 1 });
});

test.each([
  ["a missing include", {}, '#include "Secrets.xcconfig"', false],
  ["a missing include below the target's own value", { A: "1" }, '#include "Secrets.xcconfig"', true],
  ["pods that are not installed", {}, '#include "Pods/Target Support Files/Pods-App/a.xcconfig"', true],
  ["a variable that nothing sets", { A: "$(B)" }, undefined, false],
  ["variables that need each other", { A: "$(B)$(C)", B: "$(A)$(C)", C: "$(A)$(B)" }, undefined, false],
])("with %s, certainty is as expected", (_, debug, xcconfig, isCertain) => {
  expect(resolved("A", debug, xcconfig).isCertain).toBe(isCertain);
});

test("a value that doubles on each line stays bounded", () => {
  const xcconfig = `A = a\n${"A = $(inherited)$(inherited)\n".repeat(200)}`;
  expect(resolved("A", {}, xcconfig).value.length).toBeLessThan(200_000);
});

test("a private xcconfig file is not read, also where it is included", () => {
  const project = memoryProject({
    "/home/app/.git/HEAD": "",
    "/home/app/App.xcconfig": '#include "../other/Other.xcconfig"\n#include "Secrets.xcconfig"',
    "/home/app/Secrets.xcconfig": "TOKEN = 1",
    "/home/other/Other.xcconfig": "KEY = 1",
  });
  const { settings, unreadFiles } = xcconfigAt(project, "/home/app/App.xcconfig");
  expect([settings.size, unreadFiles.length]).toEqual([0, 2]);
});
