import { expect, test } from "vitest";
import { applyCompletion, diagnosticsIn } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

/** Returns the new file, which must have no error or warning. */
async function created(options, label) {
  const text = await applyCompletion(options, "$0", label);
  const found = await diagnosticsIn(options, text);
  expect(found.filter(({ severity }) => severity === "error" || severity === "warning")).toEqual([]);
  return text;
}

test("a new Podfile has the project's targets and deployment targets", async () => {
  const later = { IPHONEOS_DEPLOYMENT_TARGET: "17.0" };
  const files = xcodeProject("/Orchard.xcodeproj", {
    Widget: { type: "app-extension", debug: later, release: later },
    Orchard: { embeds: ["Widget"] },
    OrchardTests: { type: "bundle.unit-test", embeds: ["Orchard"] },
    OrchardUITests: { type: "bundle.ui-testing", embeds: ["Orchard"] },
  });
  expect(await created({ files }, "New Podfile")).toBe(`platform :ios, '15.0'
use_frameworks!

target 'Orchard' do
\tpod 'Alamofire'

\ttarget 'OrchardTests' do
\t\tinherit! :search_paths
\tend

\ttarget 'OrchardUITests' do
\tend
end

target 'Widget' do
\tplatform :ios, '17.0'
end
`);
});

test("a new Podfile names its project if the folder has several", async () => {
  const files = {
    ...xcodeProject("/Orchard/Demo.xcodeproj", { Demo: {} }),
    ...xcodeProject("/Orchard/Orchard.xcodeproj", { Orchard: {} }),
  };
  const text = await created({ files, path: "/Orchard/Podfile" }, "New Podfile");
  expect(text).toMatch(/^project 'Orchard.xcodeproj'\n.*target 'Orchard' do/s);
});

test("a new Podfile without a project has a placeholder for the target", async () =>
  expect(await created({}, "New Podfile")).toContain("target 'App' do"));

test("a new podspec has the folder's name, license and sources", async () => {
  const files = {
    "/kit-ios/LICENSE.txt": "   Apache License\n   Version 2.0, January 2004",
    "/kit-ios/Classes/Kit.h": "",
    "/kit-ios/Classes/Views/Leaf.m": "",
  };
  const text = await created({ files, path: "/kit-ios/Kit.podspec" }, "New podspec");
  expect(text).toContain("s.name = 'Kit'");
  expect(text).toContain("s.homepage = 'https://github.com/owner/kit-ios'");
  expect(text).toContain("s.license = { :type => 'Apache-2.0', :file => 'LICENSE.txt' }");
  expect(text).toContain("s.source_files = 'Classes/**/*.{h,m}'");
  expect(text).not.toContain("swift_version");
});

test("a new podspec in an empty folder assumes Swift sources", async () =>
  expect(await created({ path: "/Kit.podspec" }, "New podspec")).toContain("'Sources/**/*.swift'"));

test("a name with quotes and dollar signs stays text", async () =>
  expect(await applyCompletion({ path: "/Bob's $1/Kit.podspec" }, "$0", "New podspec")).toContain(
    String.raw`'https://github.com/owner/Bob\'s-$1'`,
  ));
