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

test("counts the arguments of Ruby's own methods", () =>
  checkDiagnostics(
    options,
    `
'a'.replace('a', 'b')
    ^^^^^^^ error syntax/wrong-arguments: replace is given 2 arguments, but takes 1.
File.dirname
     ^^^^^^^ error syntax/wrong-arguments: dirname is given 0 arguments, but takes 1 to 2.
['a'.length(), 'a'.sub('a') { 'b' }, 'a'.lines("\\n", chomp: true), { a: 1 }.count, 'a'.tr(*%w[a b])]
`,
  ));
