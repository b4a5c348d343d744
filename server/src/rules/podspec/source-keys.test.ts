import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/source-keys", path: "/Kit.podspec" };

test("reports a source without a way to download it", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :path => '.' }
#          ^^^^^^^^^^^^^^^^ warning podspec/source-keys: To be published, the pod needs a source with :git, :hg, :svn or :http.
`),
  ));

test("reports two ways to download it", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :git => 'kit.git', :http => 'https://example.com/Kit.zip' }
#          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning podspec/source-keys: The source has both :git and :http. Keep one.
`),
  ));

test("reports a key of another kind of source, or a typo", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.source = { :http => 'https://example.com/Kit.zip', :tag => '1.0.0', :sha265 => 'abc' }
#                                                    ^^^^ warning podspec/source-keys: :tag does not go with :http.
#                                                                     ^^^^^^^ warning podspec/source-keys: :sha265 does not go with :http. Did you mean :sha256?
`),
  ));

test.each([
  "s.source = { :git => 'kit.git', :tag => '1.0.0', :submodules => true }",
  "s.source = { :http => 'https://example.com/Kit.zip', :sha256 => 'abc' }",
])("accepts the keys that go together: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  "s.source = JSON.parse(%x(cat SOURCE))",
  "s.source = { :git => 'kit.git', %x(cat KEY).to_sym => '1.0.0' }",
  "s.source = { %x(cat KIND).to_sym => 'kit.git' }",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test('offers the fix "Change to branch"', () =>
  checkFix(
    options,
    completePodspec("s.source = { :git => 'kit.git', :brnach => 'main' }"),
    completePodspec("s.source = { :git => 'kit.git', :branch => 'main' }"),
    { title: "Change to branch", safe: false },
  ));
