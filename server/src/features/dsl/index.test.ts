import { describe, expect, test } from "vitest";
import { applyCompletion, completionsAt, Fixture, hoverAt } from "../../testing/fixture.js";
import { dslProvider } from "./index.js";
import { signatureAt } from "./signature.js";

const podfile = { providers: [dslProvider] };
const podspec = { ...podfile, path: "/Kit.podspec" };
const spec = (body) => `Pod::Spec.new do |kit|\n  ${body}\nend\n`;
const hook = (body) =>
  `post_install do |i|\n  i.pods_project.targets.each do |t|\n    t.build_configurations.each do |c|\n      ${body}\n    end\n  end\nend\n`;

async function offers(options, text, wanted, unwanted = []) {
  const labels = (await completionsAt(options, text)).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(wanted));
  expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
}

describe("completion in a Podfile", () => {
  test.each([
    ["platform :ios\n$0", ["install!", "target", "pod"], ["inherit!", "platform", "script_phase"]],
    ["target 'A' do\n  in$0\nend", ["inherit!", "platform"], ["install!"]],
    ["def shared; end\ntarget 'A' do\n  $0\n", ["shared", "pod"], []],
    ["pod 'A', :$0\npod 'B'", [":git", ":path", ":modular_headers"], [":tag"]],
    ["pod 'A', :git => 'u', :$0", [":tag", ":branch"], [":git", ":path", ":sha1"]],
    ["pod 'A', '1.0', :$0", [":source", ":configurations"], [":git"]],
    ["pod 'A', git: 'u', $0", ["tag:"], []],
    ["pod 'A', :modular_headers => $0", ["true", "false"], []],
    ["platform $0", [":ios", ":macos"], []],
    ["use_frameworks! :linkage => :$0", [":static", ":dynamic"], []],
    ["install! 'cocoapods', :clean => true, :$0", [":deterministic_uuids"], [":clean"]],
    ["target 'A' do\n  script_phase :name => 'N', $0\nend", [":script"], [":name"]],
    ["plugin 'cocoapods-binary'\npod 'A', :$0", [":binary"], []],
    ["plugin 'cocoapods-k$0", ["cocoapods-keys"], []],
    [
      "require_relative '../node_modules/react-native/scripts/react_native_pods'\nuse$0",
      ["use_react_native!"],
      ["use_expo_modules!"],
    ],
    ["post_install do |i|\n  i.$0\nend", ["pods_project"], []],
    [hook("c.$0"), ["build_settings"], []],
    [hook("c.build_settings['IPH$0']"), ["IPHONEOS_DEPLOYMENT_TARGET"], []],
    [hook("c.build_settings['ENABLE_BITCODE'] = '$0'"), ["YES", "NO"], []],
  ])("%j", (text, wanted, unwanted) => offers(podfile, text, wanted, unwanted));

  test.each(["# pod $0", "puts 'a $0'"])("offers nothing in %j", async (text) =>
    expect(await completionsAt(podfile, text)).toEqual([]),
  );

  test("follows the file's quotes and hash style", async () => {
    expect(await applyCompletion(podfile, 'pod "A", path: "a"\npod "B", gi$0', "git:")).toBe(
      'pod "A", path: "a"\npod "B", git: ""',
    );
  });

  test("lists folders in :path, also in an unclosed string", async () => {
    const files = { "/Local/Kit/Kit.podspec": "", "/Local/notes.txt": "" };
    await offers({ ...podfile, files }, "pod 'Kit', :path => 'Local/$0\npod 'B'", ["Kit"], ["notes.txt"]);
  });
});

describe("completion in a podspec", () => {
  test.each([
    [spec("kit.$0"), ["summary", "subspec", "ios"], ["test_type", "deployment_target"]],
    [spec("kit.$0\n  kit.name = 'Kit'"), ["version"], []],
    [
      spec("kit.subspec 'A' do |a|\n    a.$0\n  end"),
      ["source_files", "dependency"],
      ["version", "info_plist"],
    ],
    [spec("kit.test_spec do |t|\n    t.$0\n  end"), ["requires_app_host", "scheme"], ["license"]],
    [spec("kit.ios.$0"), ["deployment_target", "frameworks"], ["version", "subspec"]],
    [spec("kit.source = { :git => 'u', :$0 }"), [":tag"], [":http"]],
    [spec("kit.license = { :$0"), [":type", ":file"], []],
    [spec("kit.platform = :$0"), [":ios"], []],
    [spec("kit.pod_target_xcconfig = { 'DEF$0' }"), ["DEFINES_MODULE"], []],
    [spec("kit.pod_target_xcconfig = { 'A' => '$(PO$0' }"), ["PODS_TARGET_SRCROOT"], []],
  ])("%j", (text, wanted, unwanted) => offers(podspec, text, wanted, unwanted));

  test("works on keys in JSON", () =>
    offers(
      { ...podfile, path: "/Kit.podspec.json" },
      '{"name": "Kit", "ios": {"$0"}}',
      ["frameworks"],
      ["version"],
    ));
});

test("completes hooks and their context in a plugin", async () => {
  const plugin = { ...podfile, path: "/cocoapods_plugin.rb" };
  await offers(plugin, "Pod::HooksManager.register('a', :$0)", [":post_install"]);
  await offers(plugin, "Pod::HooksManager.register('a', :post_install) do |context|\n  context.$0\nend", [
    "umbrella_targets",
  ]);
});

describe("hover", () => {
  test.each([
    [podfile, "use_fra$0meworks!", "guides.cocoapods.org"],
    [podfile, "pod 'A', :modular_he$0aders => true", "Since CocoaPods 1.5"],
    [podfile, "platform :i$0os", "iPhone"],
    [podfile, "pod 'A', '~> 4.7$0.2'", "from 4.7.2, below 4.8"],
    [podfile, "v = '~> 1.2'\npod 'A', $0v", "from 1.2, below 2.0"],
    [podfile, "a = '1'\nb = \"#{a}.0\"\nputs $0b", '"1.0"'],
    [podfile, "v = `date`\nputs $0v", "shell command"],
    [podfile, "xcode$0proj 'A'", "Obsolete"],
    [podfile, "use_native_mod$0ules!", "React Native"],
    [podfile, hook("c.build_settings['SWIFT_VER$0SION'] = '5.0'"), "Xcode build setting"],
    [podfile, "platform :ios, '15.0'\npod 'A'\ntarget 'Ap$0p'", "iOS 15.0, from the top level"],
    [podspec, spec("kit.auth$0or = 'A'"), "Required"],
    [podspec, spec("kit.source = { :ta$0g => '1' }"), ":tag"],
    [{ ...podfile, path: "/Kit.podspec.json" }, '{"sum$0mary": ""}', "140"],
  ])("%# explains %j", async (options, text, expected) =>
    expect(await hoverAt(options, text)).toContain(expected),
  );

  test("leaves a variable with a directive's name alone", async () => {
    expect(await hoverAt(podfile, "source = 'a'\nputs sou$0rce")).not.toContain("guides");
  });
});

test("signature help follows the argument", async () => {
  const activeIn = async (text) => {
    const { parameters, active } = await new Fixture({}, text).atCursor(signatureAt);
    return parameters[active].label;
  };
  expect(await activeIn("pod 'A', '1', $0")).toContain("requirement");
  expect(await activeIn("pod 'A', :git => '$0'")).toContain("options");
  expect(await activeIn("def local(name, folder = '..'); end\nlocal 'A', $0")).toBe("folder = '..'");
});
