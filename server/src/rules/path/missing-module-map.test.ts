import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const files = { "/Sources/Kit.m": "", "/Kit.modulemap": "", "/module.map": "" };
const options = { only: "path/missing-module-map", path: "/Kit.podspec", files };

test("reports a file that does not exist", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.module_map = 'Support/Kit.modulemap'
#              ^^^^^^^^^^^^^^^^^^^^^^^ error path/missing-module-map: The module map Support/Kit.modulemap does not exist.
`),
  ));

test("reports another extension", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.module_map = 'module.map'
#              ^^^^^^^^^^^^ error path/missing-module-map: The name of the module map module.map must end in .modulemap.
`),
  ));

test.each(["s.module_map = 'Kit.modulemap'", "s.module_map = false"])(
  "accepts a file that exists, and false: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  "s.module_map = %x(cat MAP)",
  "s.module_map = \"#{ENV['FOLDER']}Other.modulemap\"",
  "s.module_map = 'Other.modulemap' if ENV['OTHER']",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));
