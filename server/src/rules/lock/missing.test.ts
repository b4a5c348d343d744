import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "lock/missing", settings: { deployment: true } };

test("marks the first pod", () =>
  checkDiagnostics(
    options,
    `
pod 'A'
#   ^^^ error lock/missing: pod install --deployment needs a Podfile.lock, and there is none. Run pod install and commit the file.
pod 'B'
`,
  ));

test("accepts a lockfile", () =>
  checkDiagnostics({ ...options, files: { "/Podfile.lock": "COCOAPODS: 1.16.2\n" } }, "pod 'A'"));

test("needs none without --deployment", () => checkDiagnostics({ ...options, settings: {} }, "pod 'A'"));

test("is silent where it is unknown whether there are pods", () =>
  checkDiagnostics(options, "pod 'A' if %x(uname) == 'Darwin'"));
