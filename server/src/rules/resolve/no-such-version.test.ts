import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { inApp } from "../../testing/podfile-fixture.js";
import { specRepo } from "../../testing/spec-repo.js";

const options = {
  only: "resolve/no-such-version",
  files: specRepo({ Fernwood: ["1.8.0", "2.1.0", "2.2.0", "3.0.0"] }),
};

test("lists the newest versions", () =>
  checkDiagnostics(
    options,
    inApp(`
pod 'Fernwood', '4.0'
#               ^^^^^ error resolve/no-such-version: No version of Fernwood meets = 4.0. The newest: 3.0.0, 2.2.0 and 2.1.0.
`),
  ));

test("only warns in a podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec" },
    `
Pod::Spec.new { |s| s.dependency 'Fernwood', '9.0' }
#                                            ^^^^^ warning resolve/no-such-version: No version of Fernwood meets = 9.0. The newest: 3.0.0, 2.2.0 and 2.1.0.
`,
  ));

test("accepts a requirement that a version meets", () =>
  checkDiagnostics(options, inApp("pod 'Fernwood', '1.8'")));

test("leaves a contradiction to version/unsatisfiable", () =>
  checkDiagnostics(options, inApp("pod 'Fernwood', '> 3', '< 2'")));

test.each([
  "pod 'Fernwood', %x(cat VERSION)",
  "source 'https://cdn.cocoapods.org/'; source 'https://private.test/'; pod 'Fernwood', '4.0'",
])("is silent where the requirement is unknown, or another source cannot be read: %j", (lines) =>
  checkDiagnostics(options, inApp(lines)),
);

test('offers the fix "Change to ~> 3.0"', () =>
  checkFix(options, inApp("pod 'Fernwood', '4.0'"), inApp("pod 'Fernwood', '~> 3.0'"), {
    title: "Change to ~> 3.0",
    safe: false,
  }));
