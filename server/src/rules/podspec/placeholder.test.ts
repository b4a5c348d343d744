import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/placeholder", path: "/Kit.podspec" };

test("warns where the linter warns", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.summary = 'A short description of Kit.'
#           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/placeholder: summary still has the template's “A short description of”. Replace it with your own.
s.homepage = 'http://EXAMPLE/Kit'
#            ^^^^^^^^^^^^^^^^^^^^ warning podspec/placeholder: homepage still has the template's “http://EXAMPLE”. Replace it with your own.
s.social_media_url = 'https://twitter.com/EXAMPLE'
#                    ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/placeholder: social_media_url still has the template's “https://twitter.com/EXAMPLE”. Replace it with your own.
s.readme = 'https://www.example.com/README'
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/placeholder: readme still has the template's “https://www.example.com/README”. Replace it with your own.
s.changelog = 'https://www.example.com/CHANGELOG'
#             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/placeholder: changelog still has the template's “https://www.example.com/CHANGELOG”. Replace it with your own.
`),
  ));

test("is an error where the linter fails", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.license = { :type => 'MIT (example)' }
#                      ^^^^^^^^^^^^^^^ error podspec/placeholder: license still has the template's “(example)”. Replace it with your own.
s.source = { :git => 'http://EXAMPLE/Kit.git' }
#                    ^^^^^^^^^^^^^^^^^^^^^^^^ error podspec/placeholder: source still has the template's “http://EXAMPLE”. Replace it with your own.
s.author = { 'YOUR NAME HERE' => 'YOUR EMAIL HERE' }
#                                ^^^^^^^^^^^^^^^^^ error podspec/placeholder: authors still has the template's “YOUR EMAIL HERE”. Replace it with your own.
`),
  ));

test.each([
  "s.homepage = 'http://example.com/Kit'",
  "s.author = { 'Kit Authors' => 'YOUR EMAIL HERE' }",
  "s.description = 'A short description of what Kit does.'",
])("accepts similar text: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each(["s.homepage = \"http://EXAMPLE#{ENV['DOMAIN']}\"", "s.homepage = %x(cat URL)"])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);
