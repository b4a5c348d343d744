import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "path/invalid-local-podspec" };

const podspec = (version) => `Pod::Spec.new do |s|
  s.name = 'Kit'
  s.version = '${version}'
  s.summary = s.homepage = s.author = 'Some text'
  s.source = { :path => '.' }
  s.source_files = '*.m'
end`;

test("shows a local podspec's error on the pod's line", () =>
  checkDiagnostics(
    { ...options, files: { "/Kit/Kit.podspec": podspec("v1") } },
    `
pod 'Kit', :path => 'Kit'
#   ^^^^^ error path/invalid-local-podspec: pod install will reject Kit because of Kit/Kit.podspec: 'v1' is not a valid version for the pod. Write just the version, as in '1'.
`,
  ));

test("lets warnings pass", () =>
  checkDiagnostics({ ...options, files: { "/Kit/Kit.podspec": podspec("1") } }, "pod 'Kit', :path => 'Kit'"));
