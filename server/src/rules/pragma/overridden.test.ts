import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("marks all but the last", () =>
  checkPragmas(`
#!run nonsense
^^^^^^^^^^^^^^ warning pragma/overridden: This #!run has no effect: the later #!run auto overrides it.
#!depdir a
^^^^^^^^^^ warning pragma/overridden: This #!depdir has no effect: the later #!depdir b overrides it.
#!ttl 1 day
^^^^^^^^^^^ warning pragma/overridden: This #!ttl has no effect: the later #!ttl 2 days overrides it.
#!run auto
#!depdir b
#!ttl 2 days
`));

test("merges maps by key", () =>
  checkPragmas(`
#!require {a/b: nonsense, c/d: ^1}
#          ^^^^^^^^^^^^^ warning pragma/overridden: This entry for a/b has no effect: the later a/b: ^2 overrides it.
#!require a/b: ^2
#!ini precision: 5
#     ^^^^^^^^^^^^ warning pragma/overridden: This entry for precision has no effect: the later precision: 6 overrides it.
#!ini precision: 6
`));

test.each([
  ["  #!run eval\n#!run auto", "#!run auto"],
  ["f(); #!run eval\n#!run auto", "f();\n#!run auto"],
  ["#!require {c/d: ^1, a/b: ^1}\n#!require a/b: ^2", "#!require {c/d: ^1}\n#!require a/b: ^2"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["#!require a/b: ^1\n#!require c/d: ^1"])("accepts %j", (lines) => checkPragmas(lines));

test("lets the last valid ttl count", () =>
  checkPragmas(`
#!ttl 1 day
#!ttl 5 minutes
#     ^^^^^^^^^ warning pragma/ignored-ttl: Pogo ignores the ttl 5 minutes. Write 5 min.
`));
