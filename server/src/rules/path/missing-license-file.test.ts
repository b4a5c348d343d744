import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "path/missing-license-file", path: "/Kit.podspec", files: { "/Sources/Kit.m": "" } };
const licensed = { ...options, files: { ...options.files, "/Licence.txt": "" } };

test("suggests the file that exists", () =>
  checkDiagnostics(
    licensed,
    completePodspec(`
s.license = { :type => 'MIT', :file => 'LICENSE' }
#                                      ^^^^^^^^^ warning path/missing-license-file: The license file LICENSE does not exist. Did you mean Licence.txt?
`),
  ));

test("reports a pod without any license file", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.license = 'MIT'
#           ^^^^^ warning path/missing-license-file: There is no LICENSE file next to the podspec. Add one, or name it with :file.
`),
  ));

test.each(["s.license = 'MIT'", "s.license = { :type => 'MIT', :file => 'LICENCE.TXT' }"])(
  "accepts a file in either spelling and any case: %j",
  (lines) => checkDiagnostics(licensed, completePodspec(lines)),
);

test.each(["s.license = 'Public Domain'", "s.license = { :type => 'MIT', :text => 'Use it freely.' }"])(
  "accepts a license that needs no file: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test.each(["s.license = { :type => 'MIT', :file => %x(cat FILE) }", "s.license = %x(cat TYPE)"])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test('offers the fix "Change to Licence.txt"', () =>
  checkFix(
    licensed,
    completePodspec("s.license = { :file => 'LICENSE' }"),
    completePodspec("s.license = { :file => 'Licence.txt' }"),
    { title: "Change to Licence.txt", safe: false },
  ));
