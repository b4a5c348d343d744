import { expect, test } from "vitest";
import { converted } from "../../testing/library.js";

const OBJC = { "Src/A.h": "", "Src/A.m": "" };

test("links the public headers inside the target where the podspec does not match them", () => {
  const { manifest, additions } = converted("s.source_files = 'Src/*.{h,m}'", OBJC);
  expect(manifest).toContain('.target(name: "Kit", path: "Src")');
  expect(additions).toEqual({ "Src/include/Kit/A.h": "-> Src/A.h" });
});

test("keeps the links out of the podspec's reach", () => {
  const { manifest, additions, status } = converted(
    "s.source_files = 'Src/**/*.{h,m}'\ns.private_header_files = 'Src/Private/*'",
    { ...OBJC, "Src/Private/B.h": "" },
  );
  expect(status).toBe("converted");
  expect(manifest).toContain(
    'path: "SwiftPM/Kit", cSettings: [.headerSearchPath("Src/Private"), .headerSearchPath("include/Kit")]',
  );
  expect(additions).toEqual({ "SwiftPM/Kit/Src": "-> Src", "SwiftPM/Kit/include/Kit/A.h": "-> Src/A.h" });
});

test("says what to exclude where the podspec matches everything", () => {
  expect(converted("s.source_files = '**/*.{h,m}'", OBJC).notes).toEqual([
    expect.stringContaining("Add 'SwiftPM/**/*' to its exclude_files"),
  ]);
  expect(converted("s.source_files = '*.swift'", { "A.swift": "" }).notes).toEqual([
    expect.stringContaining("Add 'Package.swift' to its exclude_files"),
  ]);
});

test("adds nothing where a folder already has the layout", () => {
  const { manifest, additions } = converted("s.source_files = 'Src/**/*'", {
    "Src/A.m": "",
    "Src/Public/Kit/A.h": "",
  });
  expect(manifest).toContain('path: "Src", publicHeadersPath: "Public"');
  expect(additions).toEqual({});
});

test("keeps all headers in the module where the one with its name is no umbrella", () => {
  const additionsWith = (text: string) =>
    converted("s.source_files = 'Src/*'", { ...OBJC, "Src/Kit.h": text }).additions;
  expect(additionsWith("@interface Kit")["Src/include/module.modulemap"]).toContain('umbrella "Kit"');
  expect(Object.keys(additionsWith("#import <Kit/A.h>"))).toEqual([
    "Src/include/Kit/A.h",
    "Src/include/Kit/Kit.h",
  ]);
});

test("follows header_dir and header_mappings_dir", () => {
  const { additions } = converted(
    "s.source_files = 'Src/{,Net/}*'\ns.header_dir = 'kit'\ns.header_mappings_dir = 'Src'",
    {
      "Src/A.m": "",
      "Src/Net/B.h": "",
    },
  );
  expect(additions).toEqual({ "Src/include/kit/Net/B.h": "-> Src/Net/B.h" });
});

test("splits the languages where only Swift uses Objective-C", () => {
  const files = { ...OBJC, "Swift/B.swift": "" };
  const line = "s.source_files = 'Src/*', 'Swift/*'";
  const { manifest, additions } = converted(line, files);
  expect(manifest).toContain(
    '.target(name: "Kit", dependencies: ["KitObjC"], path: "SwiftPM/Kit"), .target(name: "KitObjC", path: "Src")',
  );
  expect(additions["SwiftPM/Kit/Exports.swift"]).toContain("@_exported import KitObjC\n");
  expect(converted(line, { ...files, "Src/A.m": '#import "Kit-Swift.h"' })).toMatchObject({
    status: "blocked",
    notes: [expect.stringContaining("the Swift code is used by Src/A.m")],
  });
});

test("gives code without ARC a target of its own, under tools that allow the flag", () => {
  const { manifest } = converted("s.source_files = 'Src/*', 'Old/*'\ns.requires_arc = 'Src/*'", {
    ...OBJC,
    "Old/B.m": "",
  });
  expect(manifest).toContain("swift-tools-version: 6.2");
  expect(manifest).toContain(
    '.target(name: "KitNoARC", path: "Old", cSettings: [.unsafeFlags(["-fno-objc-arc"])])',
  );
});

test("keeps another platform's file only if it guards itself", () => {
  const { manifest, notes } = converted(
    "s.osx.deployment_target = '11.0'\ns.source_files = 'Src/A.swift'\ns.osx.source_files = 'Src/Mac*'",
    { "Src/A.swift": "", "Src/MacBare.swift": "", "Src/MacGuarded.swift": "#if os(macOS)\n#endif" },
  );
  expect(manifest).toContain('exclude: ["MacBare.swift"]');
  expect(notes).toEqual([expect.stringContaining("The pod uses Src/MacBare.swift only on macOS")]);
});

test("names folders of resources, copies bundles, and leaves out what SwiftPM refuses", () => {
  const { manifest, notes } = converted(
    "s.source_files = 'Src/*.swift'\ns.resources = 'Src/Assets/**/*', 'Src/*.{bundle,plist}'",
    {
      "Src/A.swift": "",
      "Src/Assets/Icons/a.png": "",
      "Src/Assets/Media.xcassets/Contents.json": "",
      "Src/Assets/de.lproj/Kit.strings": "",
      "Src/Info.plist": "",
      "Src/Sounds.bundle/a.caf": "",
    },
  );
  expect(manifest).toContain('defaultLocalization: "de"');
  expect(manifest).toContain(
    'exclude: ["Info.plist"], resources: [.process("Assets"), .copy("Sounds.bundle")]',
  );
  expect(notes).toEqual([expect.stringContaining("The package leaves out Src/Info.plist")]);
});

test("keeps apart two bundles that have a file of one name", () => {
  const { manifest, additions } = converted(
    "s.source_files = 'Src/*.swift'\ns.resource_bundles = { 'One' => 'Src/One/*', 'Two' => 'Src/Two/*' }",
    { "Src/A.swift": "", "Src/One/PrivacyInfo.xcprivacy": "", "Src/Two/PrivacyInfo.xcprivacy": "" },
  );
  expect(manifest).toContain(
    'dependencies: ["Kit_Two"], path: "Src", exclude: ["Two"], resources: [.process("One")]',
  );
  expect(additions["SwiftPM/Kit_Two/Two"]).toBe("-> Src/Two");
});
