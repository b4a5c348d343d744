import { expect, test } from "vitest";
import { checkDiagnostics, diagnosticsIn } from "../../testing/fixture.js";

const options = { only: "lock/invalid", path: "/Podfile.lock" };

test("reports an empty file", () =>
  checkDiagnostics(
    options,
    `

^ error lock/invalid: Podfile.lock is empty. Restore it from version control, or delete it and run pod install.
`,
  ));

test("reports a file that is not a map", () =>
  checkDiagnostics(
    options,
    `
Hello
^ error lock/invalid: Podfile.lock has none of the sections of a lockfile. Restore it from version control, or delete it and run pod install.
`,
  ));

test("names the mistake in the YAML", async () =>
  expect(await diagnosticsIn(options, "PODS:\n  - A (1.0)\n - B: [\n")).toMatchObject([
    { severity: "error", message: expect.stringMatching(/^Podfile\.lock is not valid YAML \(.+\)\. /) },
  ]));

test("accepts a lockfile without pods", () => checkDiagnostics(options, "COCOAPODS: 1.16.2\n"));

test("leaves conflict markers to lock/merge-conflict", () =>
  checkDiagnostics(options, "<<<<<<< HEAD\nPODS:\n=======\n>>>>>>> main\n"));
