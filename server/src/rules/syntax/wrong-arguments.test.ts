import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax" };

test("counts the arguments of the file's own methods", () =>
  checkDiagnostics(
    options,
    `
def local(name, folder = '..', tests: false); end
local
^^^^^ error syntax/wrong-arguments: local is given 0 arguments, but takes 1 to 2.
local 'A', '.', tests: true
local(*\`ls\`.lines)
`,
  ));
