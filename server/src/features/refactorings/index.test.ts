import { test } from "vitest";
import { checkRefactoring } from "../../testing/fixture.js";

test("sorts a run of pods with their comments", () =>
  checkRefactoring(
    `
pod 'c$0' # last
# Why B
pod 'B',
    '1.0'
pod 'a'

pod 'A0'
`,
    `
pod 'a'
# Why B
pod 'B',
    '1.0'
pod 'c' # last

pod 'A0'
`,
    "Sort these pods",
  ));

test("moves repeated pods into a helper", () =>
  checkRefactoring(
    `
target 'App' do
  pod 'A$0' # why
  pod 'B'
  pod 'Own'
end
target 'Widget' do
  pod 'B'
  pod 'A'
end
`,
    `
def shared_pods
  pod 'A' # why
  pod 'B'
end

target 'App' do
  shared_pods
  pod 'Own'
end
target 'Widget' do
  shared_pods
end
`,
    "Move 2 pods that 2 targets share into a helper",
  ));

const files = {
  "/Kit/Kit.podspec":
    "Pod::Spec.new { |s| s.name = 'Kit'; s.version = '1.2'; s.source = { git: 'u', tag: '1.2' } }",
};

test.each([
  [
    "pod 'K$0it', '~> 1', modular_headers: true",
    "pod 'Kit', path: 'Kit', modular_headers: true",
    "Use a local Kit",
  ],
  ["pod 'K$0it', :path => 'Kit'", "pod 'Kit', :git => 'u', :tag => '1.2'", "Use Kit from git"],
  [
    "pod 'K$0it', :path => 'Kit'\npod 'Kit/UI', :path => 'Kit'",
    "pod 'Kit', '~> 1.2'\npod 'Kit/UI', '~> 1.2'",
    "Use the published Kit",
  ],
])("switches the source of %j", (before, after, title) => checkRefactoring({ files }, before, after, title));
