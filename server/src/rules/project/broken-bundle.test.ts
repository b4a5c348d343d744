import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { gemfileLock } from "../../testing/gemfile-lock.js";

const having = (gems, files) => ({
  only: "project/broken-bundle",
  files: { ...gemfileLock(gems), ...files },
});
const LOGGER = { cocoapods: "1.15.2", activesupport: "7.0.8", "concurrent-ruby": "1.3.5" };
const PLIST = { cocoapods: "1.16.2", xcodeproj: "1.27.0", base64: "0.2.0" };
const RUBY = { "/.ruby-version": "ruby-3.4.1\n" };

test("reports Active Support 7.1 with an old CocoaPods", () =>
  checkDiagnostics(
    having({ cocoapods: "1.13.0", activesupport: "7.1.0" }),
    `
target 'App'
#      ^^^^^ warning project/broken-bundle: Gemfile.lock has CocoaPods 1.13.0, which crashes on start with activesupport 7.1.0. Run bundle update cocoapods to get 1.14.1 or newer.
`,
  ));

test("reports the missing logger", () =>
  checkDiagnostics(
    having(LOGGER),
    `
target 'App'
#      ^^^^^ warning project/broken-bundle: Gemfile.lock has activesupport 7.0.8 and concurrent-ruby 1.3.5, with which CocoaPods 1.15.2 crashes on start. Run bundle update cocoapods to get 1.17.0 or newer, or add gem 'concurrent-ruby', '< 1.3.5' to the Gemfile.
`,
  ));

test.each([
  RUBY,
  { "/Gemfile.lock": `${gemfileLock(PLIST)["/Gemfile.lock"]}\nRUBY VERSION\n   ruby 3.4.1p0\n` },
])("reports the gems that Ruby 3.4 lacks (%#)", (files) =>
  checkDiagnostics(
    having(PLIST, files),
    `
target 'App'
#      ^^^^^ warning project/broken-bundle: With Ruby 3.4.1, CocoaPods crashes unless the bundle has nkf. Add gem 'nkf' to the Gemfile, or run bundle update xcodeproj to get 1.28.1 or newer.
`,
  ),
);

test.each([
  having({ cocoapods: "1.14.1", activesupport: "7.1.0" }),
  having({ ...LOGGER, cocoapods: "1.17.0" }),
  having({ ...LOGGER, activesupport: "7.1.0" }),
  having({ ...LOGGER, "concurrent-ruby": "1.3.4" }),
  having({ ...PLIST, nkf: "0.2.0" }, RUBY),
  having(PLIST, { "/.ruby-version": "3.3.6" }),
])("accepts a combination that works (%#)", (options) => checkDiagnostics(options, "target 'App'"));

test.each([having(PLIST), having({}, gemfileLock(LOGGER, "GIT"))])(
  "is silent on an unknown Ruby, and on forks (%#)",
  (options) => checkDiagnostics(options, "target 'App'"),
);
