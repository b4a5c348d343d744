import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("needs a plain space and a value", () =>
  checkPragmas(`
#!run	eval
^^^^^ warning pragma/malformed-pragma: Pogo ignores this line: only a plain space may separate #!run from its value.
#!require
^^^^^^^^^ warning pragma/malformed-pragma: Pogo ignores #!require without a value. Add one, as in #!require symfony/yaml: ^6.4.
`));

test.each([
  ["#!run\teval", "#!run eval"],
  ["#!run\u00a0eval", "#!run eval"],
  ["#!ttl: 3 days", "#!ttl 3 days"],
  ["#!require{a/b: ^1}", "#!require {a/b: ^1}"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["#!  run   eval", "#!\trun eval"])("accepts %j", (lines) => checkPragmas(lines));
