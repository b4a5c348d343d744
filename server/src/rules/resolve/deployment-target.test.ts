import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const ios = (version, minimum) => ({ version, platforms: { ios: minimum } });
const files = specRepo({ Modern: [ios("1.0", "13.0"), ios("2.0", "16.0"), ios("2.1", "17.0")] });
const options = { only: "resolve/deployment-target", files };

test("names the version that would be enough", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '15.0'
target('App') { pod 'Modern', '~> 2.0' }
#                   ^^^^^^^^ error resolve/deployment-target: Modern 2.0 needs iOS 16.0, but the deployment target is 15.0. To fix it, raise the platform to iOS 16.0, or change Modern to '~> 1.0'.
`,
  ));

test("accepts a pod of which one matching version fits", () =>
  checkDiagnostics(options, "platform :ios, '16.0'\ntarget('App') { pod 'Modern', '~> 2.0' }"));

test("is silent on an unknown deployment target", () =>
  checkDiagnostics(options, "platform :ios, %x(cat VERSION)\ntarget('App') { pod 'Modern', '~> 2.0' }"));

test.each([
  [
    "Raise the platform to iOS 16.0",
    "platform :ios, '15.0'\ntarget('App') { pod 'Modern', '~> 2.0' }",
    "platform :ios, '16.0'\ntarget('App') { pod 'Modern', '~> 2.0' }",
  ],
  [
    "Change Modern to '~> 1.0'",
    "platform :ios, '15.0'\ntarget('App') { pod 'Modern', '~> 2.0' }",
    "platform :ios, '15.0'\ntarget('App') { pod 'Modern', '~> 1.0' }",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
