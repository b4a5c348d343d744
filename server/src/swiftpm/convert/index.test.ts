import { expect, test } from "vitest";
import { converted } from "../../testing/library.js";

const SWIFT = { "Sources/Kit/Kit.swift": "" };
const SOURCES = "s.source_files = 'Sources/**/*.swift'";
const noteOf = (start: string) => expect.stringContaining(start);

test("writes a plain library as its author would", () => {
  const { text, ...rest } = converted(
    `${SOURCES}
    s.osx.deployment_target = '10.15'
    s.tvos.deployment_target = '13.4'
    s.dependency 'Alamofire', '~> 5.4'
    s.ios.frameworks = 'UIKit'
    s.resource_bundles = { 'Kit' => 'Sources/Kit/PrivacyInfo.xcprivacy' }`,
    { ...SWIFT, "Sources/Kit/Info.plist": "", "Sources/Kit/PrivacyInfo.xcprivacy": "" },
  );
  expect(rest).toMatchObject({ status: "converted", path: "Package.swift", notes: [] });
  expect(rest.additions).toEqual({});
  expect(text).toBe(`// swift-tools-version: 5.9

import PackageDescription

let package = Package(
    name: "Kit",
    platforms: [.iOS(.v15), .macOS(.v10_15), .tvOS("13.4")],
    products: [
        .library(name: "Kit", targets: ["Kit"]),
    ],
    dependencies: [
        .package(url: "https://github.com/Alamofire/Alamofire.git", from: "5.4.0"),
    ],
    targets: [
        .target(
            name: "Kit",
            dependencies: [
                .product(name: "Alamofire", package: "Alamofire"),
            ],
            exclude: ["Info.plist"],
            resources: [.process("PrivacyInfo.xcprivacy")],
            linkerSettings: [.linkedFramework("UIKit", .when(platforms: [.iOS, .macCatalyst]))]
        ),
    ]
)
`);
});

test("keeps the podspec's text inside its strings", () => {
  const { manifest } = converted(`${SOURCES}\ns.frameworks = 'a"\\(b)\u202e'`, SWIFT);
  expect(manifest).toContain('.linkedFramework("a\\"\\\\(b)\\u{202e}")');
});

test.each([
  ["'4.2'", "5.9", "swiftLanguageVersions: [.v4_2]"],
  ["['5.10', '6.0']", "5.9", '.target(name: "Kit")])'],
  ["'6.0'", "6.0", '.target(name: "Kit")])'],
])("takes the tools for Swift %s", (versions, tools, ending) => {
  const { manifest } = converted(`${SOURCES}\ns.swift_versions = ${versions}`, SWIFT);
  expect(manifest).toContain(`swift-tools-version: ${tools}`);
  expect(manifest).toContain(ending);
});

test("translates build settings, and names those that it cannot", () => {
  const { manifest, notes } = converted(
    `s.source_files = 'Src/*.{c,cpp}'
    s.compiler_flags = '-DLEVEL=2 -Wall -fno-rtti'
    s.pod_target_xcconfig = {
      'GCC_PREPROCESSOR_DEFINITIONS' => '$(inherited) NAME=\\\\"kit\\\\"',
      'GCC_PREPROCESSOR_DEFINITIONS[config=Debug]' => 'TRACE',
      'HEADER_SEARCH_PATHS' => '"$(PODS_TARGET_SRCROOT)/Vendor" $(PODS_ROOT)/boost',
      'CLANG_CXX_LANGUAGE_STANDARD' => 'c++17', 'OTHER_LDFLAGS' => '-lz' }`,
    { "Src/a.c": "", "Src/b.cpp": "", "Vendor/v.h": "" },
  );
  expect(manifest).toContain(
    'cSettings: [.headerSearchPath("../Vendor"), .define("LEVEL", to: "2"), .define("NAME", to: "\\"kit\\""), .define("TRACE", .when(configuration: .debug))], linkerSettings: [.linkedLibrary("z")])], cxxLanguageStandard: .cxx17)',
  );
  expect(notes).toEqual([
    noteOf("5 info: The package does without -Wall"),
    noteOf("5 todo: The package leaves out compiler_flags = -fno-rtti."),
    noteOf("6 todo: The package leaves out HEADER_SEARCH_PATHS = $(PODS_ROOT)/boost."),
  ]);
});

test.each([
  ["s.prefix_header_contents = '#import <X/X.h>'", "A package has no prefix header."],
  ["s.prepare_command = 'make'", "SwiftPM runs no prepare_command."],
  ["s.script_phase = { :name => 'A', :script => 'a' }", "A package has no script phases."],
  [
    "s.user_target_xcconfig = { 'OTHER_LDFLAGS' => '-ObjC' }",
    "A package cannot change its clients' build settings.",
  ],
  ["s.vendored_libraries = 'libA.a'", "The package leaves out libA.a."],
  ["s.dependency 'Masonry'", "The package lacks the dependency Masonry: its authors offer no package."],
  ["s.dependency 'Unheard'", "The package lacks the dependency Unheard: podls knows no package"],
  ["s.dependency 'AFNetworking', '~> 3.0'", "AFNetworking has a package only from 4.0.0"],
  ["s.frameworks = `cat list`", "The package may be wrong about frameworks"],
])("leaves a note at the line of %s", (line, message) => {
  expect(converted(`${SOURCES}\n${line}`, SWIFT)).toMatchObject({
    status: "partial",
    notes: [noteOf(`5 todo: ${message}`)],
  });
});

test("takes a dependency from the settings, from a folder beside it, or from the lockfile", () => {
  const { manifest, status } = converted(
    `${SOURCES}\ns.dependency 'Ours', '1.2'\ns.dependency 'Base'\ns.dependency 'SnapKit'`,
    {
      "Kit/Sources/Kit/Kit.swift": "",
      "Base/Base.podspec": "",
      "Base/Package.swift": '.library(name: "BaseKit", targets: [])',
      Podfile: "",
      "Podfile.lock": "PODS:\n  - SnapKit (5.7.1)\n",
    },
    { podspec: "Kit/Kit.podspec", settings: { packages: { Ours: { url: "https://git.example/ours.git" } } } },
  );
  expect(status).toBe("converted");
  expect(manifest).toContain(
    '[.package(name: "Base", path: "../Base"), .package(url: "https://git.example/ours.git", exact: "1.2.0"), .package(url: "https://github.com/SnapKit/SnapKit.git", from: "5.7.1")]',
  );
  expect(manifest).toContain('.product(name: "BaseKit", package: "Base")');
});

test("finds code that leans on CocoaPods", () => {
  const { notes } = converted(`${SOURCES}\ns.resource_bundles = { 'Kit' => 'Sources/*.png' }`, {
    "Sources/a.png": "",
    "Sources/Images.swift": "import UIKit\nlet bundle = Bundle(for: A.self)",
    "Sources/Ready.swift":
      "#if SWIFT_PACKAGE\nlet b = Bundle.module\n#else\nlet b = Bundle(for: A.self)\n#endif",
    "Sources/View.swift": "import Foundation\nclass A: UIView {}",
    "Sources/Words.swift": "// UIView, Bundle(for: A.self)",
  });
  expect(notes).toEqual([
    "4 todo: CocoaPods imports UIKit and Foundation for every file, and SwiftPM does not. Add the import to Sources/View.swift.",
    noteOf("5 todo: The code at Sources/Images.swift:2 looks for resources where CocoaPods puts them"),
  ]);
});

test.each([
  ["s.source_files = 'Missing/*'", "source_files matches no code."],
  ["s.source_files = 'Sources/**/*.swift", "The podspec has a syntax error."],
  ["s.source_files = 'Tool/*'", "SwiftPM would refuse the package: Tool/main.swift makes Kit an executable."],
])("is blocked by %s", (line, message) => {
  expect(converted(line, { ...SWIFT, "Tool/main.swift": "" })).toMatchObject({
    status: "blocked",
    text: undefined,
    notes: [noteOf(`4 blocker: ${message}`)],
  });
});

test("makes binary targets, with a wrapper for what they cannot carry", () => {
  const files = { "Kit.xcframework/Info.plist": "" };
  const line = "s.vendored_frameworks = 'Kit.xcframework'\ns.static_framework = true";
  expect(converted(line, files).manifest).toContain(
    '[.library(name: "Kit", targets: ["Kit"])], targets: [.binaryTarget(name: "Kit", path: "Kit.xcframework")]',
  );
  expect(converted(`${line}\ns.libraries = 'z'`, files).manifest).toContain(
    '.target(name: "KitWrapper", dependencies: ["Kit"], path: "SwiftPM/KitWrapper", linkerSettings: [.linkedLibrary("z")])',
  );
});

test("needs the checksum of a downloaded binary", () => {
  const lines = (more: string) =>
    `s.source = { :http => 'https://example.com/Kit.zip'${more} }\ns.vendored_frameworks = 'Kit.xcframework'`;
  expect(converted(lines(`, :sha256 => '${"a".repeat(64)}'`), {}).manifest).toContain(
    `.binaryTarget(name: "Kit", url: "https://example.com/Kit.zip", checksum: "${"a".repeat(64)}")`,
  );
  expect(converted(lines(""), {})).toMatchObject({
    status: "blocked",
    notes: expect.arrayContaining([noteOf("4 todo: A binary target needs the checksum")]),
  });
});

test("puts a Flutter plugin's package where Flutter looks for it", () => {
  const { path, manifest, additions } = converted(
    "s.name = 'my_kit'\ns.source_files = 'Classes/**/*'\ns.dependency 'Flutter'",
    { "pubspec.yaml": "", "ios/Classes/Plugin.h": "", "ios/Classes/Plugin.m": "" },
    { podspec: "ios/my_kit.podspec" },
  );
  expect(path).toBe("ios/my_kit/Package.swift");
  expect(manifest).toContain(
    '[.library(name: "my-kit", targets: ["my_kit"])], dependencies: [.package(name: "FlutterFramework", path: "../FlutterFramework")]',
  );
  expect(additions).toEqual({
    "ios/my_kit/Sources/my_kit/Classes": "-> ios/Classes",
    "ios/my_kit/Sources/my_kit/include/my_kit/Plugin.h": "-> ios/Classes/Plugin.h",
  });
});

test("names a Capacitor plugin after its npm package", () => {
  const npm = { name: "@acme/my-kit", files: ["ios"], peerDependencies: { "@capacitor/core": ">=7.0.0" } };
  const files = { "package.json": JSON.stringify(npm), "ios/Plugin/Plugin.swift": "" };
  const lines = "s.source_files = 'ios/Plugin/*'\ns.dependency 'Capacitor'";
  const { manifest, notes } = converted(lines, files);
  expect(manifest).toContain('.library(name: "AcmeMyKit", targets: ["Kit"])');
  expect(manifest).toContain('capacitor-swift-pm.git", from: "7.0.0")');
  expect(manifest).toContain('.product(name: "Cordova", package: "capacitor-swift-pm")');
  expect(notes).toEqual([noteOf("Add Package.swift to files in package.json")]);
  expect(converted(lines, { ...files, "ios/Plugin/Plugin.m": "CAP_PLUGIN(A, B)" }).notes).toEqual([
    noteOf("adopt CAPBridgedPlugin"),
  ]);
});
