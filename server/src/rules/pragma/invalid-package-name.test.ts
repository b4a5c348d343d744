import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("gives Composer's reason", () =>
  checkPragmas(`
#!require guzzle: ^7
#         ^^^^^^ error pragma/invalid-package-name: … it must be vendor/package, …
#!require Foo/Bar: ^1
#         ^^^^^^^ error pragma/invalid-package-name: … lower case.
#!require a--b/c: ^1
#         ^^^^^^ error pragma/invalid-package-name: … joined by single …
#!require a/b---c: ^1
#         ^^^^^^^ error pragma/invalid-package-name
#!require a/b.json: ^1
#         ^^^^^^^^ error pragma/invalid-package-name: … must not end in .json.
#!require a/nul: ^1
#         ^^^^^ error pragma/invalid-package-name: … nul is a device name on Windows.
`));

test.each([
  ["#!require Symfony/Yaml: ^6", "#!require symfony/yaml: ^6"],
  ["#!require mbstring: '*'", "#!require ext-mbstring: '*'"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each([
  "#!require a.b_c-d/e--f: '*'",
  "#!require php: '*'",
  "#!require php-64bit: '*'",
  "#!require php-ipv6: '*'",
  "#!require php-zts: '*'",
  "#!require php-debug: '*'",
  "#!require hhvm: '*'",
  "#!require ext-PDO_odbc: '*'",
  "#!require lib-icu-uc: '*'",
  "#!require composer: '*'",
  "#!require composer-plugin-api: '*'",
  "#!require composer-runtime-api: '*'",
])("accepts %j", (lines) => checkPragmas(lines));
