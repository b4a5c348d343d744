import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = {
  only: "project/other-cocoapods",
  path: "/Podfile.lock",
  files: { "/Gemfile.lock": "GEM\n  specs:\n    cocoapods (1.15.2)\n" },
};
const deploying = { ...options, settings: { deployment: true } };

test("reports a newer CocoaPods", () =>
  checkDiagnostics(
    options,
    `
COCOAPODS: 1.16.0
#          ^^^^^^ warning project/other-cocoapods: CocoaPods 1.16.0 wrote this file, but Gemfile.lock has 1.15.2. Run bundle exec pod install, or update the bundle.
`,
  ));

test("reports any difference as an error under --deployment", () =>
  checkDiagnostics(
    deploying,
    `
COCOAPODS: 1.15.0
#          ^^^^^^ error project/other-cocoapods: CocoaPods 1.15.0 wrote this file, but Gemfile.lock has 1.15.2. Run bundle exec pod install, or update the bundle.
`,
  ));

test("accepts an older CocoaPods", () => checkDiagnostics(options, "COCOAPODS: 1.15.0\n"));

test("accepts the same CocoaPods under --deployment", () =>
  checkDiagnostics(deploying, "COCOAPODS: 1.15.2\n"));

test("is silent without a bundle", () => checkDiagnostics({ ...options, files: {} }, "COCOAPODS: 1.16.0\n"));
