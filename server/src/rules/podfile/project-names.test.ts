import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const multiple = (lines) =>
  `install! 'cocoapods', :generate_multiple_pod_projects => true\n${lines.replace(/^\n/, "")}`;
const options = { only: "podfile/project-names" };

test("names both projects", () =>
  checkDiagnostics(
    options,
    multiple(`
target('App') { pod 'A/Core', :project_name => 'One' }
target('Clip') { pod 'A/UI', :project_name => 'Two' }
#                                             ^^^^^ error podfile/project-names: A cannot be in the project Two and in One. Use one name in all targets.
`),
  ));

test.each([
  "target('App') { pod 'A', project_name: 'One' }; target('Clip') { pod 'A', project_name: 'One' }",
  "target('App') { pod 'A/Core', project_name: 'One'; pod 'A/UI', project_name: 'Two' }",
])("accepts one name, or several in one target: %j", (lines) => checkDiagnostics(options, multiple(lines)));

test("accepts any names with a single Pods project", () =>
  checkDiagnostics(
    options,
    "target('App') { pod 'A', project_name: 'One' }; target('Clip') { pod 'A', project_name: 'Two' }",
  ));

test.each([
  "target('App') { pod 'A', project_name: 'One' }; target('Clip') { pod 'A', project_name: %x(cat NAME) }",
  "target('App') { pod 'A', project_name: 'One' }; target('Clip') { pod 'A', project_name: 'Two' if rand > 0.5 }",
])("is silent where a name or condition is unknown: %j", (lines) =>
  checkDiagnostics(options, multiple(lines)),
);
