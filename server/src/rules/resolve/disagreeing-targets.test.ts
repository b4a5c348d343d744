import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = specRepo({
  Plain: { version: "1.0", source_files: "*.m" },
  Helper: { version: "1.0", dependencies: { Plain: [] } },
});
const twoTargets = (option, other) =>
  `platform :ios, '15.0'\ntarget('App') { pod 'Plain', :${option} => true }\ntarget('Clip') { ${other} }`;
const options = { only: "resolve/disagreeing-targets", files };

test("reports :inhibit_warnings, even against a target that gets the pod indirectly", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '15.0'
target('App') { pod 'Plain', :inhibit_warnings => true }
#                            ^^^^^^^^^^^^^^^^^ warning resolve/disagreeing-targets: Plain has :inhibit_warnings in App but not in Clip, and is built once for both. Give it the same option in each.
target('Clip') { pod 'Helper' }
`,
  ));

test("reports :modular_headers", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '15.0'
target('App') { pod 'Plain', :modular_headers => true }
#                            ^^^^^^^^^^^^^^^^ warning resolve/disagreeing-targets: Plain has :modular_headers in App but not in Clip, and is built once for both. Give it the same option in each.
target('Clip') { pod 'Plain', :modular_headers => false }
`,
  ));

test.each([
  ["inhibit_warnings", "inhibit_all_warnings!; pod 'Plain'"],
  ["inhibit_warnings", "use_frameworks!; pod 'Plain'"],
  ["modular_headers", "pod 'Plain', :modular_headers => true"],
  ["modular_headers", "pod 'Helper'"],
])("accepts :%s in one target and %j in another", (option, other) =>
  checkDiagnostics(options, twoTargets(option, other)),
);

test("is silent on an unknown value", () =>
  checkDiagnostics(
    options,
    twoTargets("inhibit_warnings", "pod 'Plain', :inhibit_warnings => %x(cat QUIET) == '1'"),
  ));
