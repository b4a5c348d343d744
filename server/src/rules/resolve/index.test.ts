import { describe, expect, test } from "vitest";
import { findingsIn, podspecWith } from "../../testing/findings.js";
import { checkFix, diagnosticsIn } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const needs = (version, dependencies, more = {}) => ({ version, summary: "A pod.", dependencies, ...more });
const ios = (version, minimum) => needs(version, {}, { platforms: { ios: minimum } });
const repo = specRepo({
  Fernwood: ["1.8.0", "2.1.0", "3.0.0"].map((version) =>
    needs(version, {}, { subspecs: [{ name: "Core" }] }),
  ),
  Kitestring: [needs("1.0", { Fernwood: ["~> 1.0"] }), needs("2.0", { Fernwood: ["~> 2.0"] })],
  Bramble: needs("5.0", { Fernwood: ["~> 2.0"] }),
  Modern: [ios("1.0", "13.0"), ios("2.0", "16.0"), ios("2.1", "17.0")],
  MacOnly: needs("1.0", {}, { platforms: { osx: "11.0" } }),
  Early: "1.0-beta",
  Old: needs("1.0", {}, { deprecated_in_favor_of: "Modern", cocoapods_version: ">= 1.16" }),
  Loop: needs("1.0", { Pool: [] }),
  Pool: needs("1.0", { Loop: [] }),
  Swifty: needs("1.0", { Plain: [] }, { source_files: "*.swift", swift_versions: "4.2" }),
  Plain: needs("1.0", {}, { source_files: "*.{h,m}", static_framework: true }),
  Vague: needs("1.0", { Plain: [] }, { source_files: "*.{h,m,swift}" }),
  Twin: needs("1.0", {}, { vendored_frameworks: "Vendor/Plain.framework" }),
  Intel: needs("1.0", {}, { user_target_xcconfig: { EXCLUDED_ARCHS: "arm64", OTHER_LDFLAGS: "-a" } }),
  Arm: needs("1.0", {}, { user_target_xcconfig: { EXCLUDED_ARCHS: "i386", OTHER_LDFLAGS: "-b" } }),
  Linked: needs("1.0", {}, { user_target_xcconfig: { EXCLUDED_ARCHS: "arm64", OTHER_LDFLAGS: "-c" } }),
  Tested: needs(
    "1.0",
    {},
    {
      source_files: "*.m",
      testspecs: [
        { name: "Some", test_type: "unit", source_files: "T/*.m" },
        { name: "None", test_type: "unit", source_files: "T/*.h" },
      ],
    },
  ),
});
const within = (files = {}) => ({ only: "resolve", files: { ...repo, ...files } });
const app = (lines, version = "15.0") => `platform :ios, '${version}'\ntarget 'App' do\n  ${lines}\nend\n`;

describe("a Podfile", () => {
  test.each([
    ["pod 'Kitestring'; pod 'Bramble'; pod 'Fernwood/Core'; pod 'Vague'", []],
    ["pod 'FernWood'", ["error no-such-pod «'FernWood'»"]],
    ["source 'https://private.test/'; pod 'Secret'", []],
    ["pod 'Fernwood', '4.0'", ["error no-such-version «'4.0'»"]],
    ["pod 'Fernwood/Cor'", ["error no-such-subspec «'Fernwood/Cor'»"]],
    ["pod 'Old'", ["warning deprecated-pod «'Old'»"]],
    ["pod 'Kitestring', '1.0'; pod 'Bramble'", ["error version-conflict «'Kitestring'»"]],
    ["pod 'Kitestring', '1.0'; pod 'Bramble'; require 'house'; house_pods", []],
    ["pod 'Modern', '~> 2.0'", ["error deployment-target «'Modern'»"]],
    ["pod 'Modern'", ["information held-back «'Modern'»"]],
    ["pod 'MacOnly'", ["error unsupported-platform «'MacOnly'»"]],
    ["pod 'Early'", ["error prerelease-only «'Early'»"]],
    ["pod 'Loop'", ["error broken-podspec «'Loop'»"]],
    ["pod 'Swifty'", ["error missing-module «'Swifty'»"]],
    ["pod 'Swifty'; pod 'Plain', :modular_headers => true", []],
    ["use_frameworks!; pod 'Swifty'", ["error static-dependency «'Swifty'»"]],
    ["use_frameworks!; pod 'Plain'; pod 'Twin'", ["error conflicting-names «'Twin'»"]],
    ["use_modular_headers!; supports_swift_versions '>= 5'; pod 'Swifty'", ["error swift-pod «'Swifty'»"]],
    ["pod 'Intel'; pod 'Arm'", ["warning unmergeable-setting «'Arm'»"]],
    ["pod 'Intel'; pod 'Linked'", []],
    ["pod 'Tested', :testspecs => ['Some']", []],
    ["pod 'Tested', :testspecs => ['None']", ["error empty-test-spec «'Tested'»"]],
  ])("%j", async (lines, expected) => expect(await findingsIn(within(), app(lines))).toEqual(expected));

  test.each([
    [{}, 0],
    [{ "/Kit/A.m": "" }, 1],
    [{ "/Kit/A.m": "", "/Kit/T/B.m": "" }, 0],
  ])("asks for a local test spec beside %j", async (sources, count) => {
    const kit = podspecWith("s.source_files = '*.m'; s.test_spec('T') { |t| t.source_files = 'T/*.m' }");
    const options = within({ "/Kit/Kit.podspec": kit, ...sources });
    expect(await findingsIn(options, app("pod 'Kit', :path => 'Kit', :testspecs => ['T']"))).toHaveLength(
      count,
    );
  });

  const twoTargets = (first, second) => `${app(first)}target 'Other' do\n  ${second}\nend\n`;

  test.each([
    ["inhibit_warnings", "pod 'Plain'", true],
    ["inhibit_warnings", "pod 'Vague'", true],
    ["inhibit_warnings", "inhibit_all_warnings!; pod 'Plain'", false],
    ["inhibit_warnings", "use_frameworks!; pod 'Plain'", false],
    ["modular_headers", "pod 'Plain', :modular_headers => false", true],
    ["modular_headers", "pod 'Plain', :modular_headers => true", false],
    ["modular_headers", "pod 'Vague'", false],
  ])("with :%s in one target and %j in another", async (option, other, disagrees) =>
    expect(await findingsIn(within(), twoTargets(`pod 'Plain', :${option} => true`, other))).toEqual(
      disagrees ? [`warning disagreeing-targets «:${option}»`] : [],
    ),
  );

  test.each([
    ["true", "B", ["error project-names «'B'»"]],
    ["true", "A", []],
    ["false", "B", []],
  ])("with multiple projects %s, names the projects A and %s", async (multiple, name, expected) => {
    const install = `install! 'cocoapods', :generate_multiple_pod_projects => ${multiple}\n`;
    const targets = twoTargets(
      "pod 'Plain', :project_name => 'A'",
      `pod 'Plain', :project_name => '${name}'`,
    );
    expect(await findingsIn({ only: "podfile" }, install + targets)).toEqual(expected);
  });

  test("is told each chain of a conflict, and the way out", async () => {
    const [{ message, related }] = await diagnosticsIn(
      within(),
      app("pod 'Kitestring', '1.0'\n  pod 'Bramble'"),
    );
    expect(message).toContain("Kitestring 1.0 → Fernwood (~> 1.0)");
    expect(message).toContain("Bramble 5.0 → Fernwood (~> 2.0)");
    expect(message).toContain("change Kitestring to '~> 2.0'");
    expect(related).toHaveLength(1);
  });

  test.each([
    [app("pod 'FernWood'"), app("pod 'Fernwood'")],
    [app("pod 'Modern', '~> 2.0'"), app("pod 'Modern', '~> 2.0'", "16.0")],
    [app("pod 'Kitestring', '1.0'; pod 'Bramble'"), app("pod 'Kitestring', '~> 2.0'; pod 'Bramble'")],
    [app("pod 'Swifty'"), app("use_modular_headers!\n  pod 'Swifty'")],
  ])("is mended: %#", (before, after) => checkFix(within(), before, after));

  test("is offered a local pod's unpublished neighbour", () => {
    const files = {
      "/M/Kit/Kit.podspec": podspecWith("s.dependency 'Near'"),
      "/M/Near/Near.podspec": podspecWith("s.name = 'Near'"),
    };
    return checkFix(
      within(files),
      app("pod 'Kit', :path => 'M/Kit'"),
      app("pod 'Kit', :path => 'M/Kit'\n  pod 'Near', :path => 'M/Near'"),
    );
  });

  test("is offered pod update where the lockfile is in the way", async () => {
    const lock = "PODS:\n  - Fernwood (1.8.0)\n\nDEPENDENCIES:\n  - Fernwood\n";
    const [finding] = await diagnosticsIn(
      within({ "/Podfile.lock": lock }),
      app("pod 'Fernwood'; pod 'Bramble'"),
    );
    expect([finding.code, finding.fixes[0].podArguments]).toEqual([
      "resolve/lockfile-pin",
      ["update", "Fernwood"],
    ]);
  });

  test("is held to the bundle's CocoaPods", async () => {
    const options = {
      ...within({ "/Gemfile.lock": "GEM\n  specs:\n    cocoapods (1.15.2)\n" }),
      only: "resolve/needs-newer-cocoapods",
    };
    expect(await findingsIn(options, app("pod 'Old'"))).toEqual(["error needs-newer-cocoapods «'Old'»"]);
  });
});

test("a podspec's dependency is judged more mildly, and its siblings not at all", async () => {
  const text = podspecWith("s.dependency 'Fernwood', '9.0'; s.dependency 'Private'; s.dependency 'Kit/Core'");
  expect(await findingsIn({ ...within(), path: "/Kit.podspec" }, text)).toEqual([
    "warning no-such-version «'9.0'»",
    "information no-such-pod «'Private'»",
  ]);
});
