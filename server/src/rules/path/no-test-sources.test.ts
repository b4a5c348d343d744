import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = { "/Sources/Kit.m": "", "/Tests/Kit.m": "", "/Tests/Kit.h": "" };
const options = { only: "path/no-test-sources", path: "/Kit.podspec", files };

test("reports patterns that match only headers", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.test_spec { |t| t.source_files = 'Tests/*.h' }
#                                  ^^^^^^^^^^^ error path/no-test-sources: The test spec Kit/Tests has nothing to compile: no source file matches Tests/*.h.
`),
  ));

test("reports a test spec without patterns", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.test_spec 'Unit'
# ^^^^^^^^^ error path/no-test-sources: The test spec Kit/Unit has nothing to compile: it has no source_files.
`),
  ));

test.each(["t.source_files = 'Tests/*'", "t.ios.source_files = 'Tests/*'", "t.source_files = %x(ls)"])(
  "is silent on %s",
  (line) => checkDiagnostics(options, completePodspec(`s.test_spec { |t| ${line} }`)),
);

test("is information in an npm package", () =>
  checkDiagnostics(
    { ...options, files: { ...files, "/package.json": "{}" } },
    completePodspec(`
s.test_spec 'Unit'
# ^^^^^^^^^ information path/no-test-sources
`),
  ));
