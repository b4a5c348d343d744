import { expect, test } from "vitest";
import { applyCompletion, completionsAt } from "../../testing/fixture.js";

const podspec = { path: "/Kit.podspec" };
const json = { path: "/Kit.podspec.json" };
const spec = (body) => `Pod::Spec.new do |s|\n  ${body}\nend\n`;

/** An editor selects the item that is typed in full, or else the first that starts with what is typed. */
async function selected(options, text) {
  const items = await completionsAt(options, text);
  const typedFor = ({ span }) => text.slice(span.start, text.indexOf("$0"));
  const matches = items.filter((item) => (item.filter ?? item.label).startsWith(typedFor(item)));
  return matches.find((item) => (item.filter ?? item.label) === typedFor(item)) ?? matches[0];
}

test.each([
  [podspec, spec("s.dep$0"), "dependency"],
  [podspec, spec("s.ios.dep$0"), "deployment_target"],
  [podspec, spec("s.ios.deployment_target = '15.0'\n  s.ios.dep$0"), "dependency"],
  [podspec, spec("s.ios.deployment_target = '15.0'\n  s.osx.dep$0"), "deployment_target"],
  [podspec, spec("s.sou$0"), "source"],
  [podspec, spec("s.source = { :git => 'a' }\n  s.sou$0"), "source_files"],
  [podspec, spec("s.p$0"), "public_header_files"],
  [podspec, spec("s.frameworks = 'UI$0'"), "UIKit"],
  [podspec, spec("s.ios.weak_framework = 'Swift$0'"), "SwiftUI"],
  [podspec, spec("s.libraries = 'c++', 'c$0'"), "compression"],
  [podspec, spec("s.license = '$0'"), "MIT"],
  [podspec, spec("s.license = { :type => 'Ap$0' }"), "Apache-2.0"],
  [podspec, spec("s.license = { :text => '$0' }"), undefined],
  [{}, "pod 'A'\np$0", "pod"],
  [{}, "pod 'A'\nuse_$0", "use_frameworks!"],
  [{}, "use_frameworks!\nuse_$0", "use_modular_headers!"],
  [{}, "pod 'A', :p$0", ":path"],
  [{}, "target 'A' do\n  $0\nend", "pod"],
  [{}, "target 'A' d$0", "do"],
  [{}, "dir = 1\nif d$0", "dir"],
  [{}, "post_install do |i|\n  i.p$0\nend", "pods_project"],
])("%# in %j, Enter in %j takes %s", async (options, text, label) =>
  expect((await selected(options, text))?.label).toBe(label),
);

test.each([
  [{}, "target 'A' do$0"],
  [{}, "target 'A' do$0\n  pod 'B'\nend"],
  [{}, "def download; end\npost_install do$0"],
  [{}, "target 'A' do\n  end$0"],
  [{}, "target 'A' do\nend$0"],
  [{}, "if ENV['A']\nelse$0\nend"],
  [{}, "def required_version\n  raise$0\nend"],
  [{}, "platform = 1\ncase platform$0\nwhen 1\nend"],
  [{}, "platform :ios$0"],
  [{}, "target 'A' do\n  inherit! :search_paths$0\nend"],
  [{}, "pod 'A', :modular_headers => true$0"],
  [{}, "target_runner = 1\nflag = true$0"],
  [podspec, spec("s.static_framework = true$0")],
  [podspec, spec("s.subspec 'A' do$0")],
])("%# in %j, the selected item leaves %j as it is, so Enter starts a new line", async (options, text) => {
  const { label, isSnippet } = await selected(options, text);
  expect(isSnippet).toBeFalsy();
  expect(await applyCompletion(options, text, label)).toBe(text.replace("$0", ""));
});

test("in a string, Enter takes the item even if it is typed in full", async () =>
  expect(await selected(podspec, spec("s.frameworks = 'UIKit$0'"))).toMatchObject({ isSnippet: true }));

test.each([
  [{}, "pod 'A'\ntar$0", true],
  [{}, "pod 'A'\nabstract$0", false],
  [podspec, spec("s.framew$0"), true],
  [podspec, spec("s.summ$0"), false],
])("%# in %j, after %j the next list opens: %s", async (options, text, continues) =>
  expect((await selected(options, text)).continues).toBe(continues),
);

test.each([
  ['{"$0"}', "summary", '{"summary": ""}'],
  ['{"$0"}', "frameworks", '{"frameworks": [""]}'],
  ['{"$0"}', "static_framework", '{"static_framework": true}'],
  ['{"$0"}', "source", '{"source": { "git": "", "tag": "" }}'],
  ['{"$0"}', "dependencies", '{"dependencies": { "": [] }}'],
  ['{"$0"}', "pod_target_xcconfig", '{"pod_target_xcconfig": {  }}'],
  ['{"name": "Kit", "sum$0"}', "summary", '{"name": "Kit", "summary": ""}'],
  ['{"name": "Kit", "sum$0"\n"version": "1"}', "summary", '{"name": "Kit", "summary": "",\n"version": "1"}'],
  ['{"sum$0": "A"}', "summary", '{"summary": "A"}'],
  ['{"source": {"$0"}}', "tag", '{"source": {"tag": ""}}'],
])("in %j, the key %s brings its value", async (text, label, expected) =>
  expect(await applyCompletion(json, text, label)).toBe(expected),
);

test("a JSON key that the object has is not offered again", async () => {
  const labels = (await completionsAt(json, '{"name": "Kit", "$0"}')).map(({ label }) => label);
  expect(labels).toContain("version");
  expect(labels).not.toContain("name");
});
