import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("knows that the folder is doubled", () =>
  checkPragmas(`
#!depdir '{SCRIPT_DIR}/x'
#        ^^^^^^^^^^^^^^^^ warning pragma/relative-depdir: Pogo puts the script's folder before {SCRIPT_DIR}, so that folder appears twice in the path. Write ./x.
`));

test("knows that Pogo's base ends up in the script's folder", () =>
  checkPragmas(`
#!depdir '{POGO_BASE}/x'
#        ^^^^^^^^^^^^^^^ warning pragma/relative-depdir: Pogo puts the script's folder before {POGO_BASE}, so the packages end up inside that folder. Write /{POGO_BASE}/x.
`));

test.each([
  ["#!depdir ~/deps", "#!depdir /{ENV[HOME]}/deps"],
  ["#!depdir '{SCRIPTDIR}/x'", "#!depdir './x'"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["#!depdir '{PHP_XY}/x'", "#!depdir '{ENV[FLAVOUR]}/x'"])("accepts %j", (lines) =>
  checkPragmas(lines),
);

test("knows that Pogo does not expand the home folder", () =>
  checkPragmas(`
#!depdir ~/deps
#        ^^^^^^ warning pragma/relative-depdir: Pogo does not expand ~, and makes a folder of that name next to the script. Write /{ENV[HOME]}/deps.
`));
