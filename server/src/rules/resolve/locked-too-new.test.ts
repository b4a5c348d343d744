import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const files = {
  ...specRepo({ Modern: { version: "2.0", platforms: { ios: "16.0" } } }),
  "/Podfile.lock": "PODS:\n  - Modern (2.0)\n\nDEPENDENCIES:\n  - Modern\n",
};
const options = { only: "resolve/locked-too-new", files };

test("reports a pod once for all targets", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '15.0'
pod 'Modern'
#   ^^^^^^^^ warning resolve/locked-too-new: Modern 2.0 needs iOS 16.0, but the deployment target is 15.0.
target 'App'
target 'Clip'
`,
  ));

test("accepts a deployment target that is high enough", () =>
  checkDiagnostics(options, "platform :ios, '16.0'\ntarget('App') { pod 'Modern' }"));

test("is silent on an unknown deployment target", () =>
  checkDiagnostics(options, "platform :ios, %x(cat VERSION)\ntarget('App') { pod 'Modern' }"));

test('offers the fix "Raise the platform to iOS 16.0"', () =>
  checkFix(
    options,
    "platform :ios, '15.0'\ntarget('App') { pod 'Modern' }",
    "platform :ios, '16.0'\ntarget('App') { pod 'Modern' }",
    { title: "Raise the platform to iOS 16.0", safe: false },
  ));
