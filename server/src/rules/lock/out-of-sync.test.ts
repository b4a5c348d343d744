import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const options = {
  only: "lock/out-of-sync",
  path: "/Podfile.lock",
  files: { "/Pods/Manifest.lock": "PODS:\n  - A (1.0)\n  - B (1.0)\n" },
};

test("marks the first line that differs", () =>
  checkDiagnostics(
    options,
    `
PODS:
  - A (1.0)
  - B (2.0)
^^^^^^^^^^^ warning lock/out-of-sync: Pods/Manifest.lock differs from Podfile.lock from here on, so the Xcode build will fail. Run pod install.
`,
  ));

test("says when only the line endings differ", () =>
  checkDiagnostics(
    { ...options, files: { "/Pods/Manifest.lock": "PODS:\r\n  - A (1.0)\r\n" } },
    `
PODS:
^^^^^ warning lock/out-of-sync: Pods/Manifest.lock differs from Podfile.lock in its line endings, so the Xcode build will fail. Run pod install.
  - A (1.0)
`,
  ));

test("accepts an equal file", () => checkDiagnostics(options, "PODS:\n  - A (1.0)\n  - B (1.0)\n"));

test("is silent where nothing is installed", () =>
  checkDiagnostics({ ...options, files: {} }, "PODS:\n  - A (1.0)\n"));

test("offers to run pod install", async () =>
  expect(await diagnosticsIn(options, "PODS:\n  - A (2.0)\n")).toMatchObject([
    { fixes: [{ podArguments: ["install"] }] },
  ]));
