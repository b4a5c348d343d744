import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const without = (name, lines = "") =>
  completePodspec(lines).replace(new RegExp(`^s.${name} = .*\n`, "m"), "");
const options = { only: "podspec/missing-attribute", path: "/Kit.podspec" };

test("names each attribute that is missing, and only warns about the license", () =>
  checkDiagnostics(
    options,
    `
Pod::Spec.new do |s|
#         ^^^ error podspec/missing-attribute: The podspec has no homepage, and CocoaPods requires one.
#         ^^^ warning podspec/missing-attribute: The podspec has no license, and CocoaPods warns without one.
  s.name = 'Kit'
  s.version = '1.0.0'
  s.summary = 'Does one thing well.'
  s.author = 'Kit Authors'
  s.source = { :path => '.' }
end
`,
  ));

test("points at a value that is empty", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.summary = {}['summary']
#           ^^^^^^^^^^^^^ error podspec/missing-attribute: summary is empty here, and CocoaPods requires one.
s.homepage = ''
#            ^^ error podspec/missing-attribute: homepage is empty here, and CocoaPods requires one.
s.source = {}
#          ^^ error podspec/missing-attribute: source is empty here, and CocoaPods requires one.
`),
  ));

test("accepts an empty string where CocoaPods does", () =>
  checkDiagnostics(options, completePodspec("s.author = ''; s.license = ''")));

test("is silent on an unknown value", () =>
  checkDiagnostics(
    options,
    completePodspec("s.summary = ENV['SUMMARY']; s.version = $Version; s.homepage = %x(cat URL)"),
  ));

test.each(["house_style(s)", "if ENV['PUBLIC'] then s.homepage = 'https://example.com' end"])(
  "is silent where other code may set the attribute: %j",
  (lines) => checkDiagnostics(options, without("homepage", lines)),
);

test.each([
  ["summary", "'What Kit does.'"],
  ["homepage", "'https://example.com/Kit'"],
  ["license", "'MIT'"],
  ["source", "{ git: 'https://example.com/Kit.git', tag: s.version.to_s }"],
])("adds %s after the version", (name, value) => {
  const before = without(name)
    .replace(/:(\w+) =>/g, "$1:")
    .replace("end\n", "s.scheme = { code_coverage: true }\nend\n");
  const after = before.replace("s.version = '1.0.0'\n", `$&s.${name} = ${value}\n`);
  return checkFix(options, before, after, { title: `Add s.${name}`, safe: false });
});
