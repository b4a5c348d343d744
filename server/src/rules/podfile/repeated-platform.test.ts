import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/repeated-platform" };

test("reports a second platform in the same scope", () =>
  checkDiagnostics(
    options,
    `
platform :ios
platform :osx
^^^^^^^^ error podfile/repeated-platform: The platform is already set here. For a second platform, put each platform line inside its own target.
`,
  ));

test("accepts a target that overrides the top level", () =>
  checkDiagnostics(options, "platform :ios\ntarget('Mac') { platform :osx }"));

test("is silent under an unknown condition", () =>
  checkDiagnostics(options, "if `uname` == 'a' then platform :ios else platform :osx end"));

test("removes the second line", () => checkFix(options, "platform :ios\nplatform :osx\n", "platform :ios\n"));
