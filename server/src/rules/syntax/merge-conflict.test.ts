import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax/merge-conflict" };

test("marks the start of the conflict", () =>
  checkDiagnostics(
    options,
    `
<<<<<<< HEAD
^^^^^^^^^^^^ error syntax/merge-conflict: This merge conflict is unresolved. Keep the lines you want, and delete the <<<<<<<, ======= and >>>>>>> lines.
pod 'A', '1.0'
=======
pod 'A', '2.0'
>>>>>>> main
`,
  ));

test("accepts a rule in a comment", () => checkDiagnostics(options, "# =======\npod 'A'"));
