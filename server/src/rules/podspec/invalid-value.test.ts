import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/invalid-value", path: "/Kit.podspec" };

test("reports an absolute file pattern", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.resources = 'Images/*', '/Sounds/*'
#                         ^^^^^^^^^^^ error podspec/invalid-value: The pattern /Sounds/* starts with a slash. Patterns are relative to the podspec's folder.
`),
  ));

test("reports a value that is not among the choices", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.test_spec { |t| t.test_type = :speed }
#                               ^^^^^^ error podspec/invalid-value: test_type takes :unit or :ui, not speed.
s.on_demand_resources = { 'Levels' => { :paths => 'Levels/*', :category => :later } }
#                                                                          ^^^^^^ error podspec/invalid-value: :category takes :download_on_demand, :prefetched or :initial_install, not later.
s.script_phase = { :name => 'Lint', :script => 'lint', :execution_position => :first }
#                                                                             ^^^^^^ error podspec/invalid-value: :execution_position takes :any, :before_compile, :after_compile, :before_headers or :after_headers, not first.
`),
  ));

test("reports a pod that is its own successor", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.deprecated_in_favor_of = 'Kit/Core'
#                          ^^^^^^^^^^ error podspec/invalid-value: A pod cannot be deprecated in favor of itself.
`),
  ));

test("reports a script phase without its required keys", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.script_phases = [{ :name => 'Lint' }, { :shell_path => '/bin/zsh' }]
#                  ^^^^^^^^^^^^^^^^^^^ error podspec/invalid-value: A script phase needs :script.
#                                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error podspec/invalid-value: A script phase needs :name and :script.
`),
  ));

test("reports a scheme option of the wrong type", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.scheme = { :launch_arguments => '-v', :environment_variables => [], :code_coverage => 'YES' }
#                                 ^^^^ error podspec/invalid-value: :launch_arguments takes an array.
#                                                                 ^^ error podspec/invalid-value: :environment_variables takes a hash.
#                                                                                       ^^^^^ error podspec/invalid-value: :code_coverage takes true or false.
`),
  ));

test.each([
  "s.requires_arc = '/Sources/*'",
  "s.test_spec { |t| t.test_type = 'ui' }",
  "s.deprecated_in_favor_of = 'Kit2'",
  "s.on_demand_resources = { 'Levels' => { :paths => 'Levels/*', :category => :prefetched } }",
  "s.script_phase = { :name => 'Lint', :script => 'lint', :execution_position => 'before_compile' }",
  "s.scheme = { :launch_arguments => ['-v'], :environment_variables => {}, :code_coverage => true }",
])("accepts valid values: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test.each([
  "s.resources = \"#{ENV['ROOT']}/Images/*\"",
  "s.test_spec { |t| t.test_type = %x(cat TYPE) }",
  "s.deprecated_in_favor_of = %x(cat SUCCESSOR)",
  "s.scheme = { :launch_arguments => %x(cat ARGUMENTS).split, :code_coverage => ENV['COVERAGE'] }",
])("is silent on an unknown value: %j", (lines) => checkDiagnostics(options, completePodspec(lines)));

test('offers the fix "Change to Images/*"', () =>
  checkFix(
    options,
    completePodspec("s.resources = '/Images/*'"),
    completePodspec("s.resources = 'Images/*'"),
    { title: "Change to Images/*", safe: false },
  ));

test("reports a tag of on-demand resources without patterns", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.on_demand_resources = { 'a' => :all, 'b' => 'b/*' }
#                                ^^^^ error podspec/invalid-value: A tag of on_demand_resources takes patterns, or a hash with :paths.
`),
  ));
