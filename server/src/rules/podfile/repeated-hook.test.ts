import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";

const options = { only: "podfile/repeated-hook" };

test("reports a second hook, also inside a target", () =>
  checkDiagnostics(
    options,
    `
post_install {}
target('App') { post_install {} }
#               ^^^^^^^^^^^^ error podfile/repeated-hook: This post_install hook is the second, and CocoaPods allows only one. Merge the two.
`,
  ));

test("only warns about pre_install, which CocoaPods replaces", () =>
  checkDiagnostics(
    options,
    `
pre_install {}
pre_install {}
^^^^^^^^^^^ warning podfile/repeated-hook: This pre_install hook replaces the earlier one, which never runs. Merge the two.
`,
  ));

test("accepts different hooks", () =>
  checkDiagnostics(options, "pre_install {}; pre_integrate {}; post_install {}; post_integrate {}"));

test("is silent under an unknown condition", () =>
  checkDiagnostics(options, "if %x(uname) == 'Darwin' then post_install {} else post_install {} end"));

test.each([
  [
    "Merge into the first hook",
    "post_install do |installer|\n  first(installer)\nend\npost_install do |i|\n  # Why\n  second(i)\nend\n",
    "post_install do |installer|\n  first(installer)\n\n  # Why\n  second(installer)\nend\n",
  ],
  [
    "Merge into the first hook",
    "target 'App' do\r\n  post_install do\r\n    first\r\n  end\r\nend\r\npost_install do\r\n  second\r\nend\r\n",
    "target 'App' do\r\n  post_install do\r\n    first\r\n\r\n    second\r\n  end\r\nend\r\n",
  ],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, before, after, { title, safe: true }),
);

test.each([
  [
    "Merge into the first hook",
    "pre_install do\n  first\nend\npre_install do\n  second\nend\n",
    "pre_install do\n  first\n\n  second\nend\n",
  ],
  [
    "Merge into the first hook",
    "post_install do\n  next if skip?\nend\npost_install do\n  second\nend\n",
    "post_install do\n  next if skip?\n\n  second\nend\n",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));

test.each([
  "post_install do\nend\nname = 'A'\npost_install do\n  puts name\nend",
  "post_install do\nend\npost_install do |installer|\n  puts installer\nend",
  "post_install do |a|\nend\npost_install do |b|\n  b.pod_targets.each { |a| puts b }\nend",
  "post_install do\nend\nif true\n  post_install do\n  end\nend",
])("does not merge where the moved lines would change their meaning: %j", (text) =>
  checkNoFix(options, text),
);
