import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "podfile/replaced-install-options" };

test("names the options that a later install! drops", () =>
  checkDiagnostics(
    options,
    `
install! 'cocoapods', :clean => false, :lock_pod_sources => false
^^^^^^^^ warning podfile/replaced-install-options: install! further down replaces all of these options, so :lock_pod_sources will be lost. Give all options in one install!, after it.
install! 'cocoapods', :clean => true
`,
  ));

test("knows that React Native calls install!", () =>
  checkDiagnostics(
    options,
    `
install! 'cocoapods', :clean => false, :deterministic_uuids => false
^^^^^^^^ warning podfile/replaced-install-options: prepare_react_native_project! further down replaces all of these options, so :clean will be lost. Give all options in one install!, after it.
prepare_react_native_project!
`,
  ));

test.each([
  "prepare_react_native_project!\ninstall! 'cocoapods', :clean => false",
  "install! 'cocoapods', :deterministic_uuids => false\nprepare_react_native_project!",
])("accepts a last call that has all options: %j", (text) => checkDiagnostics(options, text));

test.each([
  "install! 'cocoapods', :clean => false\ninstall! 'cocoapods', JSON.parse(%x(cat OPTIONS))",
  "install! 'cocoapods', :clean => false\ninstall! 'cocoapods' if %x(uname) == 'Darwin'",
])("is silent where the last call is unknown: %j", (text) => checkDiagnostics(options, text));
