import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const options = { only: "syntax" };

test("gives Ruby's name for a method of another language", () =>
  checkDiagnostics(
    options,
    `
platform :ios, ' 15.0 '.trim
                        ^^^^ error syntax/no-such-method: A string has no method trim. Ruby calls it strip.
%w[A B].forEach { |name| pod name }
        ^^^^^^^ error syntax/no-such-method: A list has no method forEach. Ruby calls it each.
JSON.stringify({})
     ^^^^^^^^^ error syntax/no-such-method: JSON has no method stringify. Ruby calls it generate.
Object.keys({})
       ^^^^ error syntax/no-such-method: Object has no method keys. In Ruby, write hash.keys.
%w[A].map(&:toLowerCase)
            ^^^^^^^^^^^ error syntax/no-such-method: A string has no method toLowerCase. Ruby calls it downcase.
`,
  ));

test("suggests the closest name, or says whose method it is", () =>
  checkDiagnostics(
    options,
    `
File.expandpath('Kit')
     ^^^^^^^^^^ error syntax/no-such-method: File has no method expandpath. Did you mean expand_path?
'A'.each { |name| pod name }
    ^^^^ error syntax/no-such-method: A string has no method each. That is a method of lists.
13.0.split('.')
     ^^^^^ error syntax/no-such-method: A number has no method split. That is a method of strings.
:ios.frobnicate
     ^^^^^^^^^^ error syntax/no-such-method: A symbol has no method frobnicate.
`,
  ));

test("knows that a command or an environment variable gives a string", () =>
  checkDiagnostics(
    options,
    `
\`git describe\`.trim
               ^^^^ error syntax/no-such-method: A string has no method trim. …
ENV['MODE'].toUpperCase()
            ^^^^^^^^^^^ error syntax/no-such-method: A string has no method toUpperCase. …
ENV['MODE'].upcase
ENV['MODE'].to_a
`,
  ));

test("reports a podspec that reads JSON as JavaScript would", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
package = JSON.parse('{"version": "1.0"}')
Pod::Spec.new { |s| s.version = package.version }
#                                       ^^^^^^^ error syntax/no-such-method: A hash has no method version. Its entries are written with brackets: ['version'].
`,
  ));

test("reports a helper file's mistake on the call that leads there", () =>
  checkDiagnostics(
    options,
    `
require_relative 'helpers'
tidy ' a '
^^^^ error syntax/no-such-method: The code that runs here fails. A string has no method trim. Ruby calls it strip.
#- /helpers.rb
def tidy(text) = text.trim
`,
  ));

test("reports the values of a hook, and leaves a list of targets to podfile/hook-member", () =>
  checkDiagnostics(
    { ...HOOK_APP, ...options },
    inEachConfiguration(
      ["Logger"],
      `
puts target.name.contains?('Log')
                 ^^^^^^^^^ error syntax/no-such-method: A string has no method contains?. Ruby calls it include?.
target.build_configurations.build_settings
`,
    ),
  ));

test("after unread code, only warns of a name that has a correction", () =>
  checkDiagnostics(
    options,
    `
require 'some_gem'
'a'.frobnicate
'a'.trim
    ^^^^ warning syntax/no-such-method: A string has no method trim. …
`,
  ));

test("only warns beside an unknown plugin", () =>
  checkDiagnostics(
    options,
    `
plugin 'cocoapods-house-rules'
'a'.trim
    ^^^^ warning syntax/no-such-method: A string has no method trim. …
`,
  ));

describe("stays silent", () => {
  test.each([
    [
      "on methods that podls does not evaluate",
      "['a'.center(3), [1].rotate, File.mtime('a'), 1.digits, nil.to_r]",
    ],
    [
      "on what libraries add",
      "['a'.camelize, 'a'.red, [1].second, [1].sole, {}.to_plist, 1.day, Dir.tmpdir]",
    ],
    [
      "on methods of older and newer Rubies",
      "[{}.index(1), 'a'.untaint, 'a'.byteindex('a'), [1].fetch_values(0)]",
    ],
    ["on an enumerator", "%w[a].each.with_index { }"],
    ["on an unknown value", "Gem.loaded_specs.trim"],
    ["on a reopened class", "class String; alias_method :trim, :strip; end\n'a'.trim"],
    ["on a reopened module", "module Enumerable; def forEach; end; end\n[1].forEach"],
    ["on a method that is defined by a call", "String.send(:define_method, :trim) { strip }\n'a'.trim"],
    ["on a method of one value", "name = +'a'\ndef name.trim; end\nname.trim"],
    ["under rescue", "'a'.trim rescue nil"],
    ["after respond_to?", "File.frobnicate if File.respond_to?(:frobnicate)"],
    ["on try", "'a'.try(:trim)"],
    [
      "on a variable in a branch for other values",
      "v = '1'\nv = Gem::Version.new(v) if ENV['A']\nv.segments if ENV['A']",
    ],
  ])("%s", (_, code) => checkDiagnostics(options, code));
});

describe("fixes", () => {
  test.each([
    ["'a'.startsWith('a')", "'a'.start_with?('a')"],
    ["[1].isEmpty", "[1].empty?"],
    ["[1].flatMap { [] }", "[1].flat_map { [] }"],
    ["{ a: 1 }.containsKey(:a)", "{ a: 1 }.key?(:a)"],
    ["File.exists('a')", "File.exist?('a')"],
    ["pods = { kit: '1' }\npods.kit", "pods = { kit: '1' }\npods[:kit]"],
    ["ENV.CI = '1'", "ENV['CI'] = '1'"],
  ])("%j", (before, after) => checkFix(options, before, after));
});
