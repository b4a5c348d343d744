import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("rejects anything but a map", () =>
  checkPragmas(`
#!require a/b
#         ^^^ error pragma/not-a-map: #!require needs package: constraint, as in #!require symfony/yaml: ^6.4.
#!require [a/b]
#         ^^^^^ error pragma/not-a-map: #!require needs package: constraint, as in #!require symfony/yaml: ^6.4.
#!ini a=b
#     ^^^ error pragma/not-a-map: #!ini needs setting: value, as in #!ini memory_limit: 1G.
#!require # later
^^^^^^^^^ error pragma/not-a-map: #!require needs package: constraint, as in #!require symfony/yaml: ^6.4.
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
