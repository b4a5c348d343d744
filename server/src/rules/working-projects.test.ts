// Projects that install, or will once they are set up, and that are easy to misjudge.

import { describe, expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../testing/fixture.js";
import { specRepo } from "../testing/spec-repo.js";
import { xcodeProject } from "../testing/xcode-project.js";

const spec = (name, lines = "") => `Pod::Spec.new do |s|
  s.name = '${name}'; s.version = '1.0'; s.summary = 'A kit.'; s.license = 'MIT'; s.authors = 'A'
  s.homepage = 'https://example.com'; s.source = { :git => 'https://example.com/a.git', :tag => '1.0' }
  ${lines}
end`;

describe("files that a setup step creates", () => {
  const files = { "/app/.git/HEAD": "", "/app/.gitignore": "build/\nlocal.rb\nnode_modules\n" };
  const options = { only: "path", path: "/app/Podfile", files: { ...files, "/app/node_modules/a/a.js": "" } };

  test("are information where git ignores them, unless their folder is filled already", () =>
    checkDiagnostics(
      options,
      `
pod 'A', :path => 'build/A'
#                 ^^^^^^^^^ information path/missing-podspec: … Git ignores that path, so a setup step probably has to create it first.
pod 'B', :path => 'node_modules/b'
#                 ^^^^^^^^^^^^^^^^ error path/missing-podspec
require_relative 'local'
^^^^^^^^^^^^^^^^ information path/missing-file
`,
    ));

  test("may match a pattern", () =>
    checkDiagnostics(
      { only: "path", path: "/app/Kit.podspec", files: { ...files, "/app/a.m": "", "/app/LICENSE": "" } },
      spec("Kit", "s.vendored_frameworks = 'build/*.framework'"),
    ));

  test.each(["cocoapods-pod-merge", "cocoapods-in-house"])("include the pods of %s", (plugin) =>
    checkDiagnostics(
      options,
      `
plugin '${plugin}'
pod 'A', :path => 'Made/A'
#                 ^^^^^^^^ information path/missing-podspec: … A plugin may create it during pod install.
pod 'B', :path => 'node_modules/a'
#                 ^^^^^^^^^^^^^^^^ error path/missing-podspec
`,
    ),
  );

  test("include Kotlin's podspec", () =>
    checkDiagnostics(
      { ...options, files: { "/app/shared/build.gradle.kts": "kotlin { cocoapods { } }" } },
      `
pod 'shared', :path => 'shared'
#                      ^^^^^^^^ information path/missing-podspec: … Run ./gradlew podspec to create it.
`,
    ));
});

describe("a podspec about files elsewhere", () => {
  const files = { "/app/.git/HEAD": "", "/app/Specs/a.m": "", "/app/Specs/LICENSE": "" };
  const check = (more, marker = "") =>
    checkDiagnostics(
      { only: "path", path: "/app/Specs/Kit.podspec", files: { ...files, ...more } },
      spec("Kit", `s.source_files = 'Sources/*.m'${marker}`),
    );
  const error = "\n#                  ^^^^^^^^^^^^^ error path/no-matching-files";

  test("is known by a :podspec line", () => check({ "/app/Podfile": "pod 'Kit', :podspec => 'Specs'" }));

  test("is known by patterns that start at the repository", () => check({ "/app/Sources/a.m": "" }));

  test("is none if a :path line uses it", () =>
    check({ "/app/Sources/a.m": "", "/app/Podfile": "pod 'Kit', :path => 'Specs'" }, error));

  test("is none without such signs", () => check({}, error));
});

describe("what only pod lib lint checks", () => {
  const check = (line, severity, more = {}) =>
    checkDiagnostics(
      { only: "path", path: "/kit/Kit.podspec", files: { "/kit/a.cpp": "", "/kit/LICENSE": "", ...more } },
      spec(
        "Kit",
        `${line}
  s.private_header_files = '*.cpp'
#                          ^^^^^^^ ${severity} path/misplaced-header`,
      ),
    );

  test("is an error in a podspec that it can load", () =>
    check("s.dependency 'ReactiveSwift'", "error", { "/kit/package.json": "{}" }));

  test.each(["install_modules_dependencies(s)", "s.platform = :ios, OUR_IOS_VERSION"])(
    "is information after %s",
    (line) => check(line, "information"),
  );

  test("is a warning where the pod needs others from npm", () =>
    check("s.dependency 'React-Core'", "warning", { "/kit/package.json": "{}" }));
});

describe("vendored frameworks of one name", () => {
  const binary = { version: "1.0", vendored_frameworks: "Geo.framework" };
  const options = {
    only: "resolve",
    files: specRepo({ A: binary, B: binary, Geo: { version: "1.0", source_files: "*.m" } }),
  };
  const podfile = (lines) => `platform :ios, '15.0'\nuse_frameworks!\ntarget 'App' do\n${lines}\nend`;

  test("do not conflict in different configurations", () =>
    checkDiagnostics(
      options,
      podfile("pod 'A', :configuration => 'Debug'\npod 'B', :configurations => ['Release']"),
    ));

  test("conflict in a shared one", () =>
    checkDiagnostics(
      options,
      podfile(`pod 'A', :configuration => 'Debug'
pod 'B', :configurations => %w[debug Release]
#   ^^^ error resolve/conflicting-names`),
    ));

  test("do not conflict with a framework that is built", () =>
    checkDiagnostics(options, podfile("pod 'A'\npod 'Geo'")));

  test("do not conflict if they are one file", () => {
    const line = "s.vendored_frameworks = 'Geo.framework'";
    const files = { ...options.files, "/C.podspec": spec("C", line), "/D.podspec": spec("D", line) };
    return checkDiagnostics({ ...options, files }, podfile("pod 'C', :path => '.'\npod 'D', :path => '.'"));
  });
});

test("a locked local pod that needs a higher deployment target only draws a warning", () =>
  checkDiagnostics(
    {
      only: "path/local-platform",
      files: {
        "/Kit.podspec": spec("Kit", "s.platform = :ios, '16.0'"),
        "/Podfile.lock": "PODS:\n  - Kit (0.9)\n",
      },
    },
    `
platform :ios, '15.0'
target 'App' do
  pod 'Kit', :path => '.'
#     ^^^^^ warning path/local-platform
end
`,
  ));

test.each([
  ["platform :ios, '15.0'", "pod 'Geo', \"#{ENV['GEO'].to_i + 2}.0\""],
  ["platform :ios, \"#{ENV['IOS'].to_i}.0\"", "pod 'Geo'"],
])("a conflict that rests on an unset variable is information: %s, %s", async (platform, pod) => {
  const files = specRepo({
    Geo: ["1.0", "2.0"].map((version) => ({ version, platforms: { ios: "12.0" } })),
    Maps: { version: "1.0", dependencies: { Geo: ["1.0"] } },
  });
  const text = `${platform}\ntarget 'App' do\n${pod}\npod 'Maps'\nend`;
  expect(await diagnosticsIn({ only: "resolve", files }, text)).toMatchObject([
    { severity: "information", message: expect.stringContaining("environment variables") },
  ]);
});

test("a version that a later line replaces is never parsed", () =>
  checkDiagnostics(
    { only: "version", path: "/Kit.podspec" },
    `
Pod::Spec.new do |s|
  s.version = 'next'
  s.version = '1.0'
  s.platforms = { :ios => 'any', :osx => 'any' }
#                                        ^^^^^ error version/bad-deployment-target
  s.ios.deployment_target = '15.0'
end
`,
  ));

describe("the Xcode project", () => {
  const check = (App, text, more = {}) =>
    checkDiagnostics(
      {
        only: ["project/inconsistent-setting", "project/missing-project"],
        files: { ...xcodeProject("/App.xcodeproj", { App }), ...more },
      },
      text,
    );
  const App = { xcconfig: "App.xcconfig", release: { SWIFT_VERSION: "5.0" } };

  test("may be named with a slash at the end", () => check({}, "project './App.xcodeproj/'\ntarget 'App'"));

  test("may get its Swift version from an xcconfig file", () =>
    check(App, "target 'App'", { "/App.xcconfig": "SWIFT_VERSION = 5.0 // Not 6 yet." }));

  test("may get it from one that is not there yet", () => check(App, "target 'App'"));

  test("is wrong if the xcconfig file gives another", () =>
    check(App, "target 'App'\n#      ^^^^^ error project/inconsistent-setting: … to 4.2 and 5.0. …", {
      "/App.xcconfig": "SWIFT_VERSION = 4.2",
    }));
});
