import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = { "/Sources/Kit.h": "", "/Sources/Kit.m": "" };
const options = { only: "path/no-matching-files", path: "/Kit.podspec", files };

test("is as severe as the linter is", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.resources = 'Images/*', 'Sounds/*'
#             ^^^^^^^^^^ error path/no-matching-files: resources: no file matches Images/* or Sounds/*. Patterns start at the podspec's folder.
s.resource_bundles = { 'Kit' => 'Images/*' }
#                               ^^^^^^^^^^ error path/no-matching-files: resource_bundles: no file matches Images/*. Patterns start at the podspec's folder.
s.public_header_files = 'Include/*.h'
#                       ^^^^^^^^^^^^^ warning path/no-matching-files: public_header_files: no file matches Include/*.h. Patterns start at the podspec's folder.
`),
  ));

test("explains a pattern that looks right", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source_files = './Sources/*'
#                ^^^^^^^^^^^^^ error path/no-matching-files: source_files: no file matches ./Sources/*. Patterns cannot use ./ or ../, so files must lie in or below the podspec's folder.
`),
  ));

test("subtracts exclude_files", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source_files = 'Sources/*'
#                ^^^^^^^^^^^ error path/no-matching-files: source_files: no file matches Sources/*. Patterns start at the podspec's folder.
s.exclude_files = 'Sources'
`),
  ));

test("accepts an attribute of which one pattern matches", () =>
  checkDiagnostics(options, completePodspec("s.resources = ['Images/*', 'sources/*']")));

test.each([
  "s.resources = 'Images/*'; s.prepare_command = 'make'",
  "s.resources = 'Images/*'; s.source = { :http => 'https://example.com/Kit.zip' }",
])("is silent where the files come from elsewhere: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test("is silent on a podspec that has no sources next to it", () =>
  checkDiagnostics({ ...options, files: {} }, completePodspec("s.resources = 'Images/*'")));

test.each(["s.resources = 'Images/*', %x(cat PATTERN)", "s.resources = \"#{ENV['THEME']}Images/*\""])(
  "is silent on an unknown pattern: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  ["Change to Sources/*", "s.source_files = './Sources/*'", "s.source_files = 'Sources/*'"],
  ["Change to Sources/*.{c,m}", "s.source_files = 'Sources//*.{c, m}'", "s.source_files = 'Sources/*.{c,m}'"],
])("offers the fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: false }),
);
