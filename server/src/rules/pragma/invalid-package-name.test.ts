import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("gives Composer's reason", () =>
  checkPragmas(`
#!require guzzle: ^7
#         ^^^^^^ error pragma/invalid-package-name: Composer rejects the package name guzzle: it must be vendor/package, or a platform package such as php or ext-json.
#!require Foo/Bar: ^1
#         ^^^^^^^ error pragma/invalid-package-name: Composer rejects the package name Foo/Bar: it must be in lower case.
#!require a--b/c: ^1
#         ^^^^^^ error pragma/invalid-package-name: Composer rejects the package name a--b/c: each half must be letters and digits, joined by single dots, underscores or hyphens.
#!require a/b---c: ^1
#         ^^^^^^^ error pragma/invalid-package-name: Composer rejects the package name a/b---c: each half must be letters and digits, joined by single dots, underscores or hyphens.
#!require a/b.json: ^1
#         ^^^^^^^^ error pragma/invalid-package-name: Composer rejects the package name a/b.json: it must not end in .json.
#!require a/nul: ^1
#         ^^^^^ error pragma/invalid-package-name: Composer rejects the package name a/nul: nul is a device name on Windows.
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
