import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("finds it with and without braces", () =>
  checkPragmas(`
#!require a/b:^1
#         ^^^^^^ error pragma/missing-space: YAML needs a space after the colon of a/b. Write a/b: ^1.
#!require {c/d:*, e/f: ^1}
#          ^^^^^ error pragma/missing-space: YAML needs a space after the colon of c/d. Write c/d: '*'.
#!run with:eval
#     ^^^^^^^^^ error pragma/missing-space: YAML needs a space after the colon of with. Write with: eval.
`));

test.each([
  ["#!require a/b:^1", "#!require a/b: ^1"],
  ['#!require "a/b":"^1"', '#!require "a/b": "^1"'],
  ["#!require a/b:1.10", "#!require a/b: '1.10'"],
  ["#!require {a/b:>=1,<2}", "#!require {a/b: '>=1,<2'}"],
  ["#!ini memory_limit:-1", "#!ini memory_limit: -1"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(['#!require {"a/b":"^1"}', "#!depdir C:/deps"])("accepts %j", (lines) => checkPragmas(lines));
