import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const options = {
  only: "resolve/unsupported-platform",
  files: specRepo({ MenuBar: { version: "1.0", platforms: { osx: "11.0" } } }),
};

test("names the platform", () =>
  checkDiagnostics(
    options,
    `
platform :ios, '15.0'
target('App') { pod 'MenuBar' }
#                   ^^^^^^^^^ error resolve/unsupported-platform: MenuBar 1.0 does not support iOS, only macOS.
`,
  ));

test("accepts the pod in a target of its platform", () =>
  checkDiagnostics(
    options,
    "platform :ios, '15.0'\ntarget('Mac') { platform :macos, '12.0'; pod 'MenuBar' }",
  ));

test("is silent on an unknown platform", () =>
  checkDiagnostics(options, "platform %x(cat PLATFORM).to_sym\ntarget('App') { pod 'MenuBar' }"));
