import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const LOCKFILE =
  "PODS:\n  - A (1.2.0)\n  - Kit (1.0.0)\n\nDEPENDENCIES:\n  - A (~> 1.0)\n  - Kit (from `Kit`)\n\nEXTERNAL SOURCES:\n  Kit:\n    :path: Kit\n";
const files = { "/Podfile.lock": LOCKFILE, "/Kit/Kit.podspec": completePodspec("") };
const options = { only: "lock/changed-pod", files };
const withKit = (lines) => ({ ...options, files: { ...files, "/Kit/Kit.podspec": completePodspec(lines) } });

test("reports another requirement and another source", () =>
  checkDiagnostics(
    options,
    `
pod 'A', '~> 2.0'
#   ^^^ warning lock/changed-pod: A has changed since the last install: Podfile.lock has it at 1.2.0. Run pod install.
pod 'Kit', :git => 'kit.git'
#   ^^^^^ warning lock/changed-pod: Kit has changed since the last install: Podfile.lock has it from \`Kit\`. Run pod install.
`,
  ));

test("reports a local pod with a new version", () =>
  checkDiagnostics(
    withKit("s.version = '1.1.0'"),
    `
pod 'Kit', :path => 'Kit'
#   ^^^^^ warning lock/changed-pod: Kit is now version 1.1.0, but Podfile.lock has 1.0.0. Run pod install.
`,
  ));

test("is an error under --deployment", () =>
  checkDiagnostics(
    { ...options, settings: { deployment: true } },
    `
pod 'A', '~> 2.0'
#   ^^^ error lock/changed-pod: A has changed since the last install: Podfile.lock has it at 1.2.0. Run pod install.
`,
  ));

test("accepts a requirement that the locked version meets", () =>
  checkDiagnostics(options, "pod 'A', '>= 1.2'\npod 'Kit', :path => 'Kit'"));

test.each([
  "pod 'A', %x(cat VERSION)",
  "if ENV['DEV'] then pod 'Kit', :path => 'Kit' else pod 'Kit' end",
  "pod 'Kit', :path => '/Users/me/Kit'",
])("is silent where the line is unknown, or depends on the machine: %j", (text) =>
  checkDiagnostics(options, text),
);

test("is silent where the local version is unknown", () =>
  checkDiagnostics(withKit("s.version = \"1.1#{ENV['PATCH']}\""), "pod 'Kit', :path => 'Kit'"));

test("offers to run pod install", async () =>
  expect(await diagnosticsIn(options, "pod 'A', '2.0'")).toMatchObject([
    { fixes: [{ podArguments: ["install"] }] },
  ]));
