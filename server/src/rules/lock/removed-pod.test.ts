import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const LOCKFILE = "DEPENDENCIES:\n  - A\n  - Kit (from `Kit`)\n";
const options = { only: "lock/removed-pod", path: "/Podfile.lock" };
const given = (podfile, settings) => ({ ...options, settings, files: { "/Podfile": podfile } });

test("marks the entry", () =>
  checkDiagnostics(
    given("pod 'A'"),
    `
DEPENDENCIES:
  - A
  - Kit (from \`Kit\`)
#   ^^^ warning lock/removed-pod: Kit was removed from the Podfile since the last install. Run pod install.
`,
  ));

test("is an error under --deployment", () =>
  checkDiagnostics(
    given("", { deployment: true }),
    `
DEPENDENCIES:
  - A
#   ^ error lock/removed-pod: A was removed from the Podfile since the last install. Run pod install.
`,
  ));

test("knows that React Native adds only external pods", () =>
  checkDiagnostics(
    given("use_native_modules!"),
    `
DEPENDENCIES:
  - A
#   ^ warning lock/removed-pod: A was removed from the Podfile since the last install. Run pod install.
  - Kit (from \`Kit\`)
`,
  ));

test("accepts pods that the Podfile still has", () =>
  checkDiagnostics(given("pod 'A'; pod 'Kit'"), LOCKFILE));

test.each([
  "plugin 'cocoapods-mystery'",
  "pod 'A'; pod %x(cat NAME)",
  "pod 'A'; pod 'Kit' if ENV['DEV']",
  "pod 'A'; podspec :path => %x(cat PATH)",
  "require 'house'; house_pods",
])("is silent where unknown code may add the pod: %j", (podfile) =>
  checkDiagnostics(given(podfile), LOCKFILE),
);

test("offers to run pod install", async () =>
  expect(await diagnosticsIn(given("pod 'A'"), LOCKFILE)).toMatchObject([
    { fixes: [{ podArguments: ["install"] }] },
  ]));
