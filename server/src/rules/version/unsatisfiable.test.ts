import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "version" };

test("finds it on one line", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '> 2', '< 1'
#               ^^^^^ error version/unsatisfiable: No version of A can be both '< 1' and '> 2'.
`,
  ));

test("finds it across targets and subspecs", () =>
  checkDiagnostics(
    options,
    `
target('App') { pod 'A/Core', '~> 1.0' }
target('Ext') { pod 'A/UI', '~> 2.0' }
#                           ^^^^^^^^ error version/unsatisfiable: No version of A can be both '~> 2.0' and '~> 1.0'. All targets and subspecs share one version of a pod, so make the lines agree.
`,
  ));

test("leaves overlapping ranges and other branches alone", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '~> 1.0'
pod 'A/B', '>= 1.4'
pod 'A', '2.0' if ENV['NEXT']
`,
  ));

test("only warns in a podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
Pod::Spec.new { |s| s.dependency 'A', '> 2', '< 1' }
#                                            ^^^^^ warning version/unsatisfiable: No version of A can be both '< 1' and '> 2'.
`,
  ));

test("names all requirements where no two contradict each other", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '>= 1.0', '<= 1.0', '!= 1.0'
#                            ^^^^^^^^ error version/unsatisfiable: No version of A can be both '!= 1.0' and '>= 1.0', '<= 1.0'.
`,
  ));

test("is silent on an unknown requirement", () =>
  checkDiagnostics(options, "pod 'A', '> 2', \"< #{%x(cat LIMIT)}\""));
