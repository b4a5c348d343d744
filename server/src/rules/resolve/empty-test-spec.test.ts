import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const tests = (name, sources) => ({ name, test_type: "unit", source_files: sources });
const files = specRepo({
  Tested: {
    version: "1.0",
    source_files: "*.m",
    testspecs: [tests("Some", "Tests/*.m"), tests("None", "Tests/*.h"), tests("Vague", "Tests/*")],
  },
});
const kit = completePodspec("s.test_spec { |t| t.source_files = 'Tests/*.m' }");
const options = { only: "resolve/empty-test-spec", files };
const withKit = (...paths) => ({
  ...options,
  files: { ...files, "/Kit/Kit.podspec": kit, ...Object.fromEntries(paths.map((path) => [path, ""])) },
});

test("reports a test spec that has only headers", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Tested', :testspecs => ['None']
#   ^^^^^^^^ error resolve/empty-test-spec: The test spec Tested/None has no sources to compile. Check its source_files.
`),
  ));

test("looks at the files of a local pod", () =>
  checkDiagnostics(
    withKit("/Kit/Sources/Kit.m"),
    inApp(`
pod 'Kit', :path => 'Kit', :testspecs => ['Tests']
#   ^^^^^ error resolve/empty-test-spec: The test spec Kit/Tests has no sources to compile. Check its source_files.
`),
  ));

test.each(["pod 'Tested', :testspecs => ['Some']", "pod 'Tested', :testspecs => ['Vague']"])(
  "accepts a test spec that has or may have sources: %j",
  (lines) => checkDiagnostics(options, inApp(lines)),
);

test("accepts a local test spec with sources", () =>
  checkDiagnostics(
    withKit("/Kit/Sources/Kit.m", "/Kit/Tests/KitTests.m"),
    inApp("pod 'Kit', :path => 'Kit', :testspecs => ['Tests']"),
  ));

test("is silent where the pod's own sources are not checked out either", () =>
  checkDiagnostics(withKit(), inApp("pod 'Kit', :path => 'Kit', :testspecs => ['Tests']")));
