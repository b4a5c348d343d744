import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "lock/merge-conflict", path: "/Podfile.lock" };

test("marks the start of a conflict, and nothing else in the lockfile", () =>
  checkDiagnostics(
    { ...options, only: "lock", files: { "/Podfile": "" } },
    `
DEPENDENCIES:
<<<<<<< HEAD
^^^^^^^^^^^^ error lock/merge-conflict: Podfile.lock has an unresolved merge conflict. Keep one side, then run pod install.
  - A
=======
  - B
>>>>>>> main
`,
  ));

test("marks what a hasty merge left behind", () =>
  checkDiagnostics(
    options,
    `
DEPENDENCIES:
  - B
>>>>>>> main
^^^^^^^^^^^^ error lock/merge-conflict: Podfile.lock has an unresolved merge conflict. Keep one side, then run pod install.
`,
  ));

test("accepts the same characters inside a line", () =>
  checkDiagnostics(options, "DEPENDENCIES:\n  - A (from `=======`)\n"));
