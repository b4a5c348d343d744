import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("names the mistake", () =>
  checkPragmas(`
#!require {a/b: ^1
#         ^^^^^^^^ error pragma/invalid-yaml: The { that opens this value is never closed. Add a } on the same line.
#!require a/b: '^1
#              ^^^ error pragma/invalid-yaml: The ' that opens this value is never closed. Add a ' on the same line.
#!require {a/b: ^1, c/d}
#                   ^^^ error pragma/invalid-yaml: Inside braces, write c/d as key: value.
#!require a/b: '^1' || ^2
#                   ^^^^^ error pragma/invalid-yaml: || ^2 may not follow a closing quote. Move it inside the quotes, or remove it.
#!require a/b: ^1, c/d: ^2
#         ^^^^^^^^^^^^^^^^ error pragma/invalid-yaml: Several entries on one line need braces around them.
#!depdir "C:\\deps"
#        ^^^^^^^^^ error pragma/invalid-yaml: In double quotes, a backslash starts an escape, and "C:\\deps" has an unknown one. Use single quotes.
`));

test("only warns of text after the value", () =>
  checkPragmas(`
#!require {a/b: ^1}, c/d: ^2
#                  ^^^^^^^^^ warning pragma/invalid-yaml: , c/d: ^2 comes after the end of the value, and is not part of it. Move it inside, or remove it.
`));

test.each([
  ["#!require {a/b: ^1 # why", "#!require {a/b: ^1} # why"],
  ["#!require a/b: '^1", "#!require a/b: '^1'"],
  ["#!require a/b: ^1, c/d: ^2", "#!require {a/b: ^1, c/d: ^2}"],
  ["#!ini user_agent: Bot: 1", "#!ini user_agent: 'Bot: 1'"],
  ["#!require {a/b: ^1};", "#!require {a/b: ^1}"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each([
  "#!require {a/b: ^1} # why",
  "#!require a/b : ^1",
  "#!ini user_agent: 'it''s # mine: 1'",
  "#!ini user_agent: it's",
])("accepts %j", (lines) => checkPragmas(lines));

test("asks for quotes around a second colon", () =>
  checkPragmas(`
#!ini user_agent: Bot: 1
#                 ^^^^^^ error pragma/invalid-yaml: Put Bot: 1 in quotes: YAML allows no second colon here.
`));

test("changes double quotes around a backslash to single ones", () =>
  checkPragmaFix('#!depdir "C:\\deps"', "#!depdir 'C:\\deps'"));
