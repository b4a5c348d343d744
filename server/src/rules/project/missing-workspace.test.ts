import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { xcodeProject } from "../../testing/xcode-project.js";

const files = {
  ...xcodeProject("/App.xcodeproj", { App: {}, Clip: {} }),
  ...xcodeProject("/Demo.xcodeproj", { Demo: {} }),
};
const options = { only: "project/missing-workspace", files };

test("marks the first target of a second project", () =>
  checkDiagnostics(
    options,
    `
project 'App'
target 'App'
target('Demo') { project 'Demo' }
#      ^^^^^^ error project/missing-workspace: The Podfile uses both App.xcodeproj and Demo.xcodeproj, so it must name a workspace.
`,
  ));

test.each([
  "project 'App'; target 'App'; target 'Clip'",
  "workspace 'All'; project 'App'; target 'App'; target('Demo') { project 'Demo' }",
])("accepts one project, or a workspace: %j", (text) => checkDiagnostics(options, text));

test.each([
  "project 'App'; target 'App'; target('Demo') { project %x(cat PROJECT) }",
  "require 'house'; house_workspace; project 'App'; target 'App'; target('Demo') { project 'Demo' }",
])("is silent where a project is unknown, or unknown code may name the workspace: %j", (text) =>
  checkDiagnostics(options, text),
);

test("offers the fix \"Add workspace 'App'\"", () =>
  checkFix(
    options,
    "target('App') { project 'App' }\ntarget('Demo') { project 'Demo' }",
    "workspace 'App'\n\ntarget('App') { project 'App' }\ntarget('Demo') { project 'Demo' }",
    { title: "Add workspace 'App'", safe: false },
  ));
