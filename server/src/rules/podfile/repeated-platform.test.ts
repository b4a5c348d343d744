import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";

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
  checkDiagnostics(options, "if %x(uname) == 'Darwin' then platform :ios else platform :osx end"));

test('offers the fix "Remove the line"', () =>
  checkFix(options, "platform :ios\nplatform :osx\n", "platform :ios\n", {
    title: "Remove the line",
    safe: false,
  }));

test("does not remove the only line, which a loop repeats", () =>
  checkNoFix(options, "[:ios, :osx].each { |name| platform name }"));
