import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const options = {
  only: "lock/added-pod",
  files: { "/Podfile.lock": "PODS:\n  - A (1.2.0)\n\nDEPENDENCIES:\n  - A\n" },
};

test("reports a new pod, and a new subspec of a locked one", () =>
  checkDiagnostics(
    options,
    `
pod 'A'
pod 'A/UI'
#   ^^^^^^ warning lock/added-pod: A/UI was added since the last install: Podfile.lock does not list it. Run pod install.
pod 'B'
#   ^^^ warning lock/added-pod: B was added since the last install: Podfile.lock does not list it. Run pod install.
`,
  ));

test("is an error under --deployment", () =>
  checkDiagnostics(
    { ...options, settings: { deployment: true } },
    `
pod 'B'
#   ^^^ error lock/added-pod: B was added since the last install: Podfile.lock does not list it. Run pod install.
`,
  ));

test("accepts a locked pod, even with another requirement", () =>
  checkDiagnostics(options, "pod 'A', '2.0'"));

test.each(["pod 'B' if ENV['DEV']", "pod 'B' unless ENV['CI']", "pod 'B', %x(cat VERSION)"])(
  "is silent where the line is unknown: %j",
  (text) => checkDiagnostics(options, text),
);

test("offers to run pod install", async () =>
  expect(await diagnosticsIn(options, "pod 'B'")).toMatchObject([
    { fixes: [{ podArguments: ["install"] }] },
  ]));
