import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax/never-ends" };

test("reports endless recursion", () =>
  checkDiagnostics(
    options,
    `
def shared_pods; shared_pods; end
#                ^^^^^^^^^^^ warning syntax/never-ends: podls gave up here, because calls are nested too deeply.
shared_pods
`,
  ));

test("accepts recursion that ends", () =>
  checkDiagnostics(options, "def count(n); count(n - 1) if n > 0; end\ncount 20"));

test("is silent under an unknown condition", () =>
  checkDiagnostics(options, "loop {} if %x(uname) == 'Darwin'"));
