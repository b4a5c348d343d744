import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const bundle = (...gems) => ({
  "/Gemfile.lock": `GEM\n  specs:\n${gems.map((gem) => `    ${gem} (1.0.0)\n`).join("")}`,
});
const options = { only: "project/plugin-not-bundled", files: bundle("cocoapods", "cocoapods-keys") };

test("names the plugin", () =>
  checkDiagnostics(
    options,
    `
plugin 'cocoapods-binary'
#      ^^^^^^^^^^^^^^^^^^ warning project/plugin-not-bundled: The plugin cocoapods-binary is not in Gemfile.lock. Add it to the Gemfile and run bundle install.
`,
  ));

test("accepts a plugin of the bundle", () => checkDiagnostics(options, "plugin 'cocoapods-keys'"));

test("is silent where CocoaPods is not in the bundle", () =>
  checkDiagnostics({ ...options, files: bundle("fastlane") }, "plugin 'cocoapods-binary'"));

test.each(["plugin %x(cat PLUGIN)", "plugin \"cocoapods-#{ENV['PLUGIN']}\""])(
  "is silent on an unknown name: %j",
  (text) => checkDiagnostics(options, text),
);
