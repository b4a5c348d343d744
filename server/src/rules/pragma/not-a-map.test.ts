import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("rejects anything but a map", () =>
  checkPragmas(`
#!require a/b
#         ^^^ error pragma/not-a-map: #!require needs package: constraint, …
#!require [a/b]
#         ^^^^^ error pragma/not-a-map
#!ini a=b
#     ^^^ error pragma/not-a-map: #!ini needs setting: value, …
#!require # later
^^^^^^^^^ error pragma/not-a-map
`));

test.each([
  ["#!require a/b", "#!require a/b: '*'"],
  ["#!require a/b ^1.0", "#!require a/b: ^1.0"],
  ["#!require a/b>=1", "#!require a/b: '>=1'"],
  ["#!require a/b@2", "#!require a/b: '2'"],
  ["#!require php >=8.1", "#!require php: '>=8.1'"],
  ["#!ini memory_limit = 1G", "#!ini memory_limit: 1G"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["#!require {}", "#!require []"])("accepts %j", (lines) => checkPragmas(lines));
