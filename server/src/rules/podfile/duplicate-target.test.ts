import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "podfile/duplicate-target" };

test("reports a second target of the same name, at any depth", () =>
  checkDiagnostics(
    options,
    `
target 'App' do
  target 'App'
#        ^^^^^ error podfile/duplicate-target: The target App is declared twice. Merge the two blocks.
end
`,
  ));

test("reports the name of the top level", () =>
  checkDiagnostics(
    options,
    `
target 'Pods'
#      ^^^^^^ error podfile/duplicate-target: A target cannot be named Pods: that is the name of the Podfile's top level.
`,
  ));

test.each([
  "target 'App'\ntarget :App",
  "target('App') { project 'Phone' }\ntarget('App') { project 'Watch' }",
])("accepts targets that CocoaPods distinguishes: %j", (text) => checkDiagnostics(options, text));

test.each([
  "target %x(cat FIRST)\ntarget %x(cat SECOND)",
  "target('App') { project %x(cat FIRST) }\ntarget('App') { project %x(cat SECOND) }",
  "if %x(uname) == 'Darwin' then target 'App' else target 'App' end",
  "target 'App'\ntarget \"App#{ENV['SUFFIX']}\"",
])("is silent where a name, project or condition is unknown: %j", (text) => checkDiagnostics(options, text));
