import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "podfile/no-pods" };

test("marks the first target", () =>
  checkDiagnostics(
    options,
    `
platform :ios
target 'App'
^^^^^^ warning podfile/no-pods: The Podfile has no pod line, so there is nothing to install.
`,
  ));

test("marks the first directive if there is no target", () =>
  checkDiagnostics(
    options,
    `
platform :ios
^^^^^^^^ warning podfile/no-pods: The Podfile has no pod line, so there is nothing to install.
`,
  ));

test.each(["pod 'A'", "podspec", "use_react_native!", "pod 'A' if ENV['A']"])(
  "accepts any source of pods: %j",
  (text) => checkDiagnostics(options, text),
);

test.each(["require 'house_pods'\ntarget('App') { house_pods }", "plugin 'cocoapods-mystery'\ntarget 'App'"])(
  "is silent where unknown code may add pods: %j",
  (text) => checkDiagnostics(options, text),
);
