import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("suggests the nearest pragma, or lists them all", () =>
  checkPragmas(`
#!requires a/b: ^1
^^^^^^^^^^ warning pragma/unknown-pragma: Pogo has no pragma requires and ignores this line. Did you mean require?
#!autoload src
^^^^^^^^^^ warning pragma/unknown-pragma: Pogo has no pragma autoload and ignores this line. It knows require, ini, depdir, ttl and run.
`));

test("explains why Pogo warns of an ordinary comment", () =>
  checkPragmas(`
// See https://example.com/#!/home
#                          ^^ warning pragma/unknown-pragma: Pogo treats any comment with #! in it as a pragma, and warns that it does not know this one. Reword it, or make it a /** */ comment.
`));

test.each([
  ["#!Require a/b: ^1", "#!require a/b: ^1"],
  ["#!rnu eval", "#!run eval"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["/** #!autoload src */", "echo '#!autoload';", "// An ordinary comment"])("accepts %j", (lines) =>
  checkPragmas(lines),
);
