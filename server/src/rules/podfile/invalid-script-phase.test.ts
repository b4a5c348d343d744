import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";

const options = { only: "podfile/invalid-script-phase" };

test("names the missing keys", () =>
  checkDiagnostics(
    options,
    inApp(`
script_phase :name => 'Lint'
^^^^^^^^^^^^ error podfile/invalid-script-phase: script_phase needs :script.
script_phase :shell_path => '/bin/zsh'
^^^^^^^^^^^^ error podfile/invalid-script-phase: script_phase needs :name and :script.
`),
  ));

test("reports a repeated name", () =>
  checkDiagnostics(
    options,
    inApp(`
script_phase :name => 'Lint', :script => 'swiftlint'
script_phase :name => 'Lint', :script => 'eslint'
^^^^^^^^^^^^ error podfile/invalid-script-phase: App already has a script phase named Lint. Give this one another name.
`),
  ));

test("accepts the same name in another target", () =>
  checkDiagnostics(
    options,
    inApp(
      "script_phase name: 'Lint', script: 'a'; target('Tests') { script_phase name: 'Lint', script: 'a' }",
    ),
  ));

test("leaves a misspelled key to podfile/unknown-option", () =>
  checkDiagnostics(options, inApp("script_phase name: 'Lint', scirpt: 'a'")));

test.each([
  "script_phase name: %x(cat FIRST), script: 'a'; script_phase name: %x(cat SECOND), script: 'a'",
  "script_phase JSON.parse(%x(cat PHASE))",
  "script_phase name: 'Lint', script: 'a' if %x(uname) == 'Darwin'; script_phase name: 'Lint', script: 'b'",
])("is silent where a name or condition is unknown: %j", (lines) => checkDiagnostics(options, inApp(lines)));
