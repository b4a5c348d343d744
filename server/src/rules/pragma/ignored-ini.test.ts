import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("warns under local", () =>
  checkPragmas(`
#!ini memory_limit: 1G
^^^^^^^^^^^^^^^^^^^^^^ warning pragma/ignored-ini: Pogo ignores #!ini in run mode local. Use the mode isolate, or call ini_set().
#!run local
`));

test("warns under eval", () =>
  checkPragmas(`
#!ini memory_limit: 1G
^^^^^^^^^^^^^^^^^^^^^^ warning pragma/ignored-ini: Pogo ignores #!ini in run mode eval. Use the mode isolate, or call ini_set().
#!run eval
`));

test("warns under require", () =>
  checkPragmas(`
#!ini memory_limit: 1G
^^^^^^^^^^^^^^^^^^^^^^ warning pragma/ignored-ini: Pogo ignores #!ini in run mode require. Use the mode isolate, or call ini_set().
#!run require
`));

test.each([["#!run {with: eval}\n#!ini precision: 5", "#!run {with: isolate}\n#!ini precision: 5"]])(
  "corrects %j",
  (before, after) => checkPragmaFix(before, after),
);

test.each([
  "#!ini precision: 5",
  "#!run auto\n#!ini precision: 5",
  "#!run isolate\n#!ini precision: 5",
  "#!run prepend\n#!ini precision: 5",
  "#!run data\n#!ini precision: 5",
])("accepts %j", (lines) => checkPragmas(lines));

test("can remove the pragma instead", () =>
  checkPragmaFix("#!ini precision: 5\n#!run eval", "#!run eval", "Remove this pragma"));
