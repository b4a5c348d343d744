import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = { "/Sources/Kit.h": "", "/Sources/Kit.m": "", "/Extra/Extra.h": "" };
const options = { only: "path/misplaced-header", path: "/Kit.podspec", files };

test("reports a header pattern that matches other files, or files outside source_files", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.public_header_files = 'Sources/*'
#                       ^^^^^^^^^^^ error path/misplaced-header: public_header_files matches Sources/Kit.m, which is not a header.
s.private_header_files = 'Extra/*.h'
#                        ^^^^^^^^^^^ error path/misplaced-header: private_header_files matches Extra/Extra.h, which source_files does not include.
`),
  ));

test("reports a header outside header_mappings_dir", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.header_mappings_dir = 'Extra'
#                       ^^^^^^^ error path/misplaced-header: The header Sources/Kit.h is outside header_mappings_dir.
`),
  ));

test("reports a header_mappings_dir that does not exist", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.header_mappings_dir = 'Include'
#                       ^^^^^^^^^ error path/misplaced-header: header_mappings_dir names Include, which is not a folder.
`),
  ));

test.each([
  "s.public_header_files = 'Sources/*.h'; s.header_mappings_dir = 'Sources'",
  "s.header_mappings_dir = '.'",
])("accepts headers that are in their place: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  "s.public_header_files = %x(cat HEADERS); s.header_mappings_dir = %x(cat FOLDER)",
  "s.source_files = %x(cat SOURCES)\ns.public_header_files = 'Extra/*.h'",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));
