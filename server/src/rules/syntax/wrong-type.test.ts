import { describe, test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, inEachConfiguration } from "../../testing/hook-fixture.js";

const options = { only: "syntax" };

test("names the operation, what it needs and what it is given", () =>
  checkDiagnostics(
    options,
    `
'v' + 1
      ^ error syntax/wrong-type: + on a string needs a string here, but is given a number.
ENV['A'] = true
           ^^^^ error syntax/wrong-type: ENV needs a string here, but is given true or false.
File.join('a', nil)
               ^^^ error syntax/wrong-type: File.join needs a string here, but is given nil.
%w[a]['name']
      ^^^^^^ error syntax/wrong-type: […] on a list needs a number here, but is given a string.
13.0 < '14.0'
       ^^^^^^ error syntax/wrong-type: < on a number needs a number here, but is given a string.
`,
  ));

test("explains a nil that comes from the wrong kind of key", () =>
  checkDiagnostics(
    options,
    `
folders = { 'kit' => 'Kit' }
'./' + folders[:kit]
       ^^^^^^^^^^^^^ error syntax/wrong-type: + on a string needs a string here, but is given nil. The hash has the key 'kit', which is a different key.
`,
  ));

test("knows which build settings are strings", () =>
  checkDiagnostics(
    { ...HOOK_APP, ...options },
    inEachConfiguration(
      ["Logger"],
      `
config.build_settings['SDKROOT'] += ['a']
                                    ^^^^^ error syntax/wrong-type: + on a string needs a string here, but is given a list. Write the items as one string, or join them.
`,
    ),
  ));

test("only warns in a branch that is not taken", () =>
  checkDiagnostics(
    options,
    `
ENV['A'] = 1 if ENV['B']
           ^ warning syntax/wrong-type: ENV needs a string here, but is given a number.
`,
  ));

describe("stays silent", () => {
  test.each([
    [
      "on what Ruby accepts",
      "[+'a' << 33, [1] * ',', ENV['A'] = nil, File.join(Pathname('a'), ['b']), 'a'.split(nil)]",
    ],
    ["on an unset variable", "'a' + ENV['A']"],
    ["on an unknown value", "'a' + `ls`.size"],
    ["on a variable in a branch for other values", "a = nil\na = 'x' if ENV['A']\n'a' + a if ENV['A']"],
    ["under rescue", "('a' + 1) rescue nil"],
    ["on a reopened class", "class Integer; def to_str = to_s; end\n'a' + 1"],
  ])("%s", (_, code) => checkDiagnostics(options, code));
});

describe("fixes", () => {
  test.each([
    ["ENV['A'] = 1", "ENV['A'] = '1'"],
    ["ENV[:A]", "ENV['A']"],
    ["'a/' + Pathname('b')", "'a/' + Pathname('b').to_s"],
    ["ENV['A'] = 1 + 1", "ENV['A'] = (1 + 1).to_s"],
    ["pods = %w[A]\npods += 'B'", "pods = %w[A]\npods += ['B']"],
    ["h = { a: 'b' }\n'a' + h['a']", "h = { a: 'b' }\n'a' + h[:a]"],
  ])("%j", (before, after) => checkFix(options, before, after));
});
