import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("suggests a relative path", () =>
  checkPragmas(`
#!depdir _SCRIPTDIR_/deps
#        ^^^^^^^^^^^ information pragma/deprecated-variable: _SCRIPTDIR_ is deprecated. Write ./deps.
`));

test.each([["#!depdir '_SCRIPTDIR_/../deps'", "#!depdir './../deps'"]])("corrects %j", (before, after) =>
  checkPragmaFix(before, after),
);

test.each(["#!depdir ../deps"])("accepts %j", (lines) => checkPragmas(lines));
