import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "podfile/plugin-hook", path: "/cocoapods_plugin.rb" };

test("reports a misspelled hook, and one that is named by a string", () =>
  checkDiagnostics(
    options,
    `
Pod::HooksManager.register('a', :postinstall) {}
#                               ^^^^^^^^^^^^ warning podfile/plugin-hook: CocoaPods never runs this hook. For plugins it runs :pre_install, :source_provider and :post_install, named by a symbol.
Pod::HooksManager.register('a', 'post_install') {}
#                               ^^^^^^^^^^^^^^ warning podfile/plugin-hook: CocoaPods never runs this hook. For plugins it runs :pre_install, :source_provider and :post_install, named by a symbol.
`,
  ));

test.each([
  "Pod::HooksManager.register('a', :pre_install) {}",
  "Pod::HooksManager.register('a', :post_install) {}",
  "Pod::HooksManager.register('a', :source_provider) {}",
])("accepts the hooks that run: %j", (text) => checkDiagnostics(options, text));

test("is silent on an unknown hook", () =>
  checkDiagnostics(options, "Pod::HooksManager.register('a', %x(cat HOOK).to_sym) {}"));

test.each([
  [
    "Change to :post_install",
    "Pod::HooksManager.register('a', :postinstall) {}",
    "Pod::HooksManager.register('a', :post_install) {}",
  ],
  [
    "Change to :pre_install",
    "Pod::HooksManager.register('a', 'pre_install') {}",
    "Pod::HooksManager.register('a', :pre_install) {}",
  ],
])("offers the fix %j", (title, before, after) => checkFix(options, before, after, { title, safe: false }));
