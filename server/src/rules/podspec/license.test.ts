import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/license", path: "/Kit.podspec" };

test("reports a license without a type", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.license = { :file => 'LICENSE' }
#           ^^^^^^^^^^^^^^^^^^^^^^ warning podspec/license: The license has no :type, such as 'MIT'.
`),
  ));

test("reports a blank type", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.license = ' '
#           ^^^ warning podspec/license: The license type is blank. Name it, as in 'MIT'.
`),
  ));

test("reports a symbol as the type, and a file that is not text", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.license = { :type => :MIT, :file => 'License.pdf' }
#                      ^^^^ error podspec/license: The license type must be a string in quotes.
#                                     ^^^^^^^^^^^^^ error podspec/license: A license file must end in .txt, .md or .markdown, or have no extension, not .pdf.
`),
  ));

test.each([
  "s.license = 'MIT'",
  "s.license = { :type => 'MIT', :file => 'LICENSE' }",
  "s.license = { :type => 'MIT', :file => 'docs/License.MD' }",
  "s.license = { :type => 'MIT', :file => 'License.markdown' }",
])("accepts a complete license: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each(["s.license = %x(cat TYPE)", "s.license = { :type => ENV['LICENSE'], :file => %x(ls LICENSE*) }"])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test("offers the fix \"Add type: 'MIT'\"", () =>
  checkFix(
    options,
    completePodspec("s.license = { file: 'LICENSE' }"),
    completePodspec("s.license = { type: 'MIT', file: 'LICENSE' }"),
    { title: "Add type: 'MIT'", safe: false },
  ));
