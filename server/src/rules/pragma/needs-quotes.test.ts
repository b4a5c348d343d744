import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("names what YAML makes of the value", () =>
  checkPragmas(`
#!require a/b: *
#              ^ error pragma/needs-quotes: Put * in quotes: a leading * has a meaning in YAML.
#!require c/d: 1.10
#              ^^^^ error pragma/needs-quotes: Put 1.10 in quotes: YAML reads it as the number 1.1, and Composer needs text.
#!require {e/f: >=1.0, <2.0, g/h: ^1}
#               ^^^^^^^^^^^ error pragma/needs-quotes: Put >=1.0, <2.0 in quotes: inside braces, a comma ends a value.
#!depdir {PHP_X}/deps # per version
#        ^^^^^^^^^^^^ error pragma/needs-quotes: Put {PHP_X}/deps in quotes: a leading { starts a map in YAML.
`));

test.each([
  ["#!require a/b: *", "#!require a/b: '*'"],
  ["#!require a/b: >=1.0", "#!require a/b: '>=1.0'"],
  ["#!require a/b: !=1.0", "#!require a/b: '!=1.0'"],
  ["#!require a/b: @dev", "#!require a/b: '@dev'"],
  ["#!require a/b: 2", "#!require a/b: '2'"],
  ["#!require a/b: 1.10", "#!require a/b: '1.10'"],
  ["#!require {a/b: *, c/d: ^1}", "#!require {a/b: '*', c/d: ^1}"],
  ["#!require a/b: >=1.0 # why", "#!require a/b: '>=1.0' # why"],
  ["#!ini {disable_functions: exec,system}", "#!ini {disable_functions: 'exec,system'}"],
  ["#!depdir {ENV[USER]}/deps", "#!depdir '{ENV[USER]}/deps'"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each([
  "#!require a/b: 1.2.3",
  "#!require a/b: ^1.0, <1.5",
  "#!require {a/b: ^1,c/d: ^2,}",
  "#!require a/b: !!str 1.10",
  "#!ini memory_limit: -1",
  "#!ini error_reporting: E_ALL & ~E_NOTICE",
])("accepts %j", (lines) => checkPragmas(lines));

test("a depdir of ~ is null", () =>
  checkPragmas(`
#!depdir ~
#        ^ warning pragma/needs-quotes: #!depdir needs a path: YAML reads ~ as null, not as your home folder. Write the folder's path out.
`));

test.each([
  ["2024", "number"],
  ["true", "boolean"],
  ["[ab]", "list"],
  ["a: b", "map"],
])("a depdir of %s is a %s", async (value, type) => {
  await checkPragmas(`
#!depdir ${value}
#        ^^^^ warning pragma/needs-quotes: Put ${value} in quotes: YAML reads it as a ${type}, and Pogo needs a path.
`);
  await checkPragmaFix(`#!depdir ${value}`, `#!depdir '${value}'`);
});

test.each(["#!depdir 2024/deps", "#!depdir 1.2.3", "#!depdir !!str 2024"])("accepts the path in %j", (line) =>
  checkPragmas(line),
);
