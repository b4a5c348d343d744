import { describe, expect, test } from "vitest";
import { findingsIn, podspecWith as spec } from "../../testing/findings.js";
import { checkFix, hoverAt } from "../../testing/fixture.js";

describe("a local pod", () => {
  const kit = spec("s.ios.deployment_target = '15.0'\n  s.subspec('Core') { |core| core.resources = 'R' }");
  const options = {
    only: "path",
    files: { "/Modules/Kit/Kit.podspec": kit, "/Other/Other.podspec": spec("").replace("'Kit'", "'Else'") },
  };
  const app = (line, platform = ":ios, '15.0'") => `platform ${platform}\ntarget('App') { ${line} }`;

  test.each([
    [app("pod 'Kit', :path => 'Modules/Kit', :subspecs => ['Core']"), []],
    [app("pod 'Kit', :path => '../gone' if ENV['DEV']"), []],
    [app("pod 'Kit', :path => 'Modules'"), ["error missing-podspec «'Modules'»"]],
    [
      app("pod 'A', :path => 'node_modules/a'; pod 'B', :path => 'node_modules/b'"),
      ["information missing-podspec «'node_modules/a'»"],
    ],
    [app("podspec"), ["error missing-podspec «podspec»"]],
    [app("pod 'Other', :path => 'Other'"), ["error local-name-mismatch «'Other'»"]],
    [app("pod 'Kit/Cor', :path => 'Modules/Kit'"), ["error unknown-local-subspec «'Kit/Cor'»"]],
    [app("pod 'Kit', :path => 'Modules/Kit'", ":osx"), ["error local-platform «'Kit'»"]],
  ])("%j", async (text, expected) => expect(await findingsIn(options, text)).toEqual(expected));

  test.each([
    app("pod 'Kit', :path => 'Modules'"),
    app("pod 'kit', :path => 'Modules/Kit'"),
    app("pod 'Kit', :path => 'Modules/Kit'", ":ios, '13.0'"),
    app("pod 'Kit', :path => 'Modules/Kit'", ":ios"),
  ])("is mended in %j", (before) => checkFix(options, before, app("pod 'Kit', :path => 'Modules/Kit'")));
});

describe("a podspec's files", () => {
  const files = {
    "/LICENSE": "",
    "/Sources/a.h": "",
    "/Sources/a.m": "",
    "/Extra/b.h": "",
    "/Swift/c.swift": "",
    "/Vendor/z.a": "",
  };
  const options = { only: "path", path: "/Kit.podspec", files };

  test.each([
    ["s.resources = ['Gone/*', 'Sources/*']", []],
    ["s.resources = 'Gone/*'; s.prepare_command = 'make'", []],
    ["s.resources = 'Gone/*'; s.source = { :http => 'https://a.test/a.zip' }", []],
    ["s.source_files = './Sources/*'", ["error no-matching-files «'./Sources/*'»"]],
    ["s.exclude_files = 'Sources'", ["error no-matching-files «'Sources/*'»"]],
    ["s.resource_bundles = { 'A' => 'Gone/*' }", ["error no-matching-files «'Gone/*'»"]],
    ["s.public_header_files = 'Gone/*.h'", ["warning no-matching-files «'Gone/*.h'»"]],
    ["s.public_header_files = 'Sources/*.m'", ["error misplaced-header «'Sources/*.m'»"]],
    ["s.public_header_files = 'Extra/*.h'", ["error misplaced-header «'Extra/*.h'»"]],
    ["s.header_mappings_dir = 'Extra'", ["error misplaced-header «'Extra'»"]],
    ["s.vendored_libraries = 'Vendor/*.a'", ["warning vendored-library-name «'Vendor/*.a'»"]],
    [
      "s.license = { :type => 'MIT', :file => 'LICENSE.md' }",
      ["warning missing-license-file «'LICENSE.md'»"],
    ],
    ["s.module_map = 'a.modulemap'", ["error missing-module-map «'a.modulemap'»"]],
    ["s.source_files = 'Swift/*'; s.platform = :ios, '13.0'", ["warning swift-setup «new»"]],
  ])("%j", async (lines, expected) => expect(await findingsIn(options, spec(lines))).toEqual(expected));

  test("are not judged where the podspec lies apart from any sources", async () => {
    expect(await findingsIn({ only: "path", path: "/Kit.podspec" }, spec(""))).toEqual([]);
  });

  test("are listed on hover", async () => {
    expect(await hoverAt(options, spec("s.resources = '**/*$0.h'"))).toBe(
      "Matches 2 files:\n\n- `Extra/b.h`\n- `Sources/a.h`",
    );
  });
});
