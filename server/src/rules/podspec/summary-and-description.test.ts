import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/summary-and-description", path: "/Kit.podspec" };

test("reports a summary of more than 140 characters", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.summary = 'a' * 141
#           ^^^^^^^^^ warning podspec/summary-and-description: The summary has 141 characters; keep it to 140 and put the rest in description.
`),
  ));

test("reports a description that repeats the summary", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.description = 'Does one thing well.'
#               ^^^^^^^^^^^^^^^^^^^^^^ warning podspec/summary-and-description: The description is the same as the summary. Say more, or leave it out.
`),
  ));

test("reports a description that is shorter than the summary", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.description = 'Does things.'
#               ^^^^^^^^^^^^^^ warning podspec/summary-and-description: The description is shorter than the summary. Say more, or leave it out.
`),
  ));

test("reports a blank description as an error", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.description = ' '
#               ^^^ error podspec/summary-and-description: The description is blank. Write one, or leave the attribute out.
`),
  ));

test.each([
  "s.summary = 'a' * 140",
  "s.summary = '😀' * 140",
  "s.summary = 'Summary'\ns.description = 'Details'",
])("accepts the limits: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  "s.description = %x(cat README)",
  "s.description = \"#{ENV['DESCRIPTION']}\"",
  "s.summary = %x(cat SUMMARY)\ns.description = 'Short'",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test('offers the fix "Remove the description"', () =>
  checkFix(
    options,
    completePodspec("s.description = ''\ns.frameworks = 'UIKit'"),
    completePodspec("s.frameworks = 'UIKit'"),
    { title: "Remove the description", safe: false },
  ));

test("does not remove a heredoc", () =>
  checkNoFix(options, completePodspec("s.description = <<-TEXT\nTEXT")));
