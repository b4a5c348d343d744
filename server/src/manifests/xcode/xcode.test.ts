import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryProject } from "../../testing/memory-project.js";
import { mutationsOf, straySpans } from "../../testing/mutations.js";
import { projectFileSetting } from "./build-settings.js";
import { hostsOf, xcodeProjectAt } from "./index.js";

const PROJECT = String.raw`// !$*UTF8*$!
{
  objectVersion = 77;
  objects = {
    P /* Project object */ = {isa = PBXProject; mainGroup = G; buildConfigurationList = PL; targets = (A, W, L, GONE, ); };
    G = {isa = PBXGroup; children = (S, G); sourceTree = "<group>"; };
    S = {isa = PBXGroup; children = (F, R); path = Config; sourceTree = "<group>"; };
    F = {isa = PBXFileReference; path = Debug.xcconfig; sourceTree = "<group>"; };
    R = {isa = PBXFileReference; path = Root.xcconfig; sourceTree = SOURCE_ROOT; };
    A = {isa = PBXNativeTarget; name = "Caf\U00e9 \"App\""; buildConfigurationList = AL; dependencies = (D); };
    W = {isa = PBXNativeTarget; name = Widget; productType = "com.apple.product-type.app-extension"; };
    L = {isa = PBXAggregateTarget; name = Lint; };
    D = {isa = PBXTargetDependency; targetProxy = X; };
    X = {isa = PBXContainerItemProxy; remoteGlobalIDString = W; };
    PL = {buildConfigurations = (PD); };
    AL = {buildConfigurations = (AD, AR); };
    PD = {name = Debug; baseConfigurationReference = R; buildSettings = {SDKROOT = iphoneos; SWIFT_VERSION = 4.0; }; };
    AD = {name = Debug; baseConfigurationReference = F; buildSettings = {SWIFT_VERSION = 5.10; OTHER_LDFLAGS = ("$(inherited)", "-ObjC", ); }; };
    AR = {name = Release; baseConfigurationReferenceAnchor = S; baseConfigurationReferenceRelativePath = a/b.xcconfig; };
  };
  rootObject = P;
}
`;

const XML = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist version="1.0"><dict>
  <!-- <key>old</key> -->
  <key>classes</key><dict/>
  <key>objects</key><dict>
    <key>P</key><dict><key>isa</key><string>PBXProject</string><key>targets</key><array><string>A</string></array></dict>
    <key>A</key><dict><key>isa</key><string>PBXNativeTarget</string><key>name</key><string>Q&amp;A&#x21;</string></dict>
  </dict>
  <key>rootObject</key><string>P</string>
</dict></plist>
`;

const read = (text) =>
  xcodeProjectAt(memoryProject({ "/ios/App.xcodeproj/project.pbxproj": text }), "/ios/App.xcodeproj");

test.each(["\n", "\r\n"])("reads targets and their hosts (%j)", (lineEnd) => {
  const text = PROJECT.replaceAll("\n", lineEnd);
  const xcode = read(text);
  const [app, widget] = xcode.targets;
  expect(xcode.targets.map(({ name }) => name)).toEqual(['Café "App"', "Widget"]);
  expect(xcode.otherTargets).toMatchObject([{ name: "Lint" }]);
  expect(xcode.objectVersion.value).toBe(77);
  expect(text.slice(widget.location.start, widget.location.end)).toBe("Widget");
  expect(widget.productType).toBe("app-extension");
  expect([hostsOf(xcode, widget), hostsOf(xcode, app)]).toEqual([[app], []]);
});

test("a target's setting wins over the project's", () => {
  const xcode = read(PROJECT);
  const setting = (key) =>
    projectFileSetting({ xcode, target: xcode.targets[0], configuration: "Debug" }, key)?.value;
  expect(["SWIFT_VERSION", "SDKROOT", "OTHER_LDFLAGS", "ARCHS"].map(setting)).toEqual([
    "5.10",
    "iphoneos",
    "$(inherited) -ObjC",
    undefined,
  ]);
});

test("finds base xcconfig files through groups", () => {
  const { configurations, targets } = read(PROJECT);
  expect([...configurations, ...targets[0].configurations].map((each) => each.baseXcconfig.path)).toEqual([
    "/ios/Root.xcconfig",
    "/ios/Config/Debug.xcconfig",
    "/ios/Config/a/b.xcconfig",
  ]);
});

test("reads the XML form", () => {
  expect(read(XML).targets).toMatchObject([{ name: "Q&A!" }]);
});

test.each([
  [undefined, "does not exist"],
  ["{\n<<<<<<< HEAD\n}", "merge conflict"],
  ["{\na = b c; }", "line 2: a semicolon was expected"],
  ["(".repeat(50_000), "nested too deeply"],
  ["{}", "describes no Xcode project"],
])("says why a project cannot be read (%#)", (text, phrase) => {
  expect(read(text)).toMatchObject({ kind: "unreadable", reason: expect.stringContaining(phrase) });
});

test.each([PROJECT, XML])("damage gives no exception and no span outside the text (%#)", (valid) => {
  const holds = (text) => straySpans(read(text), text).length === 0;
  fc.assert(fc.property(mutationsOf(valid), holds), { seed: 1, numRuns: 500 });
});

test.each([
  ["Base.xcconfig", "/home/app/Base.xcconfig"],
  ["../other/Base.xcconfig", undefined],
])("gives the path of the xcconfig file %s only if it is not private", (written, path) => {
  const text = `{ rootObject = P; objects = {
    P = { isa = PBXProject; mainGroup = G; buildConfigurationList = L; };
    G = { isa = PBXGroup; children = (F); sourceTree = "<group>"; };
    F = { isa = PBXFileReference; path = "${written}"; sourceTree = "<group>"; };
    L = { buildConfigurations = (C); };
    C = { name = Debug; baseConfigurationReference = F; };
  }; }`;
  const project = memoryProject({ "/home/app/App.xcodeproj/project.pbxproj": text });
  expect(xcodeProjectAt(project, "/home/app/App.xcodeproj")).toMatchObject({
    configurations: [{ baseXcconfig: { path } }],
  });
});
