import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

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

test("accepts a podspec with only warnings", () =>
  checkDiagnostics({ ...options, files: { "/Kit/Kit.podspec": podspec("1") } }, "pod 'Kit', :path => 'Kit'"));

test("counts the errors, and reports a podspec once", () =>
  checkDiagnostics(
    { ...options, files: { "/Kit/Kit.podspec": completePodspec("s.libraries = 'libz', 'libxml2'") } },
    `
pod 'Kit/Core', :path => 'Kit'
#   ^^^^^^^^^^ error path/invalid-local-podspec: pod install will reject Kit/Core because of Kit/Kit.podspec: libraries takes bare names, one per string, not 'libz'. Write 'z'. It has 2 errors in all.
pod 'Kit/UI', :path => 'Kit'
`,
  ));

test("ignores the file's name, as pod install does", () =>
  checkDiagnostics(
    { ...options, files: { "/Kit/Other.podspec": completePodspec("") } },
    "pod 'Kit', :podspec => 'Kit/Other.podspec'",
  ));

test.each(["pod 'Kit', :path => %x(cat PATH)", "pod 'Kit', :path => 'Kit' if ENV['DEV']"])(
  "is silent where the path or condition is unknown: %j",
  (text) =>
    checkDiagnostics(
      { ...options, files: { "/Kit/Kit.podspec": completePodspec("s.libraries = 'libz'") } },
      text,
    ),
);

const withKit = (lines) => ({
  ...options,
  files: { "/Kit/Kit.podspec": completePodspec(lines), "/Kit/Sources/Kit.m": "" },
});

test("shows a missing prefix header only for a pod whose files are local", async () => {
  const missing = withKit("s.prefix_header_file = 'Gone.pch'");
  await checkDiagnostics(
    missing,
    `
pod 'Kit', :path => 'Kit'
#   ^^^^^ error path/invalid-local-podspec: … The prefix header Gone.pch does not exist.
`,
  );
  await checkDiagnostics(missing, "pod 'Kit', :podspec => 'Kit/Kit.podspec'");
});

test("leaves out a crash in a test spec, which need not be installed", () =>
  checkDiagnostics(withKit("s.test_spec { |t| t.resource_bundles = ['a/*'] }"), "pod 'Kit', :path => 'Kit'"));
