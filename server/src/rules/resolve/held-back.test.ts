import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const ios = (version, minimum) => ({ version, platforms: { ios: minimum } });
const files = specRepo({ Modern: [ios("1.0", "13.0"), ios("2.0", "16.0")] });
const options = { only: "resolve/held-back", files };

test("names the version that the pod could have", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '15.0'
target('App') { pod 'Modern' }
#                   ^^^^^^^^ information resolve/held-back: Modern stays at 1.0: 2.0 needs iOS 16.0.
`,
  ));

test.each([
  "platform :ios, '16.0'\ntarget('App') { pod 'Modern' }",
  "platform :ios, '15.0'\ntarget('App') { pod 'Modern', '~> 1.0' }",
])("accepts the newest version that the line allows: %j", (text) => checkDiagnostics(options, text));

test("is silent on an unknown deployment target", () =>
  checkDiagnostics(options, "platform :ios, %x(cat VERSION)\ntarget('App') { pod 'Modern' }"));
