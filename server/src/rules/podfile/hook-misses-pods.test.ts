import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { HOOK_APP, withPods } from "../../testing/hook-fixture.js";

const options = { ...HOOK_APP, only: "podfile/hook-misses-pods" };

const split = (code, value = "true") =>
  withPods(
    ["Logger"],
    `install! 'cocoapods', :generate_multiple_pod_projects => ${value}\npost_install do |installer|${code}end\n`,
  );

test("reports a walk through the container project", () =>
  checkDiagnostics(
    options,
    split(`
  installer.pods_project.targets.each { |target| target.deployment_target = '15.0' }
            ^^^^^^^^^^^^^^^^^^^^ warning podfile/hook-misses-pods: This reaches no pod: with :generate_multiple_pod_projects, each pod is in a project of its own. Use generated_projects.flat_map(&:targets).
`),
  ));

test("leaves a hook alone that means the Pods- targets", () =>
  checkDiagnostics(
    options,
    split(`
  installer.pods_project.targets.each { |target| puts target if target.name == 'Pods-App' }
`),
  ));

test.each(["false", "`cat option`"])("is silent if the option is %s", (value) =>
  checkDiagnostics(options, split("\n  puts installer.pods_project.targets\n", value)),
);

test("goes through all projects", () =>
  checkFix(
    options,
    split("\n  puts installer.pods_project.targets\n"),
    split("\n  puts installer.generated_projects.flat_map(&:targets)\n"),
  ));
