import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("tells what becomes of it", () =>
  checkPragmas(`
#!depdir /x/{USER}
#           ^^^^^^ warning pragma/unknown-variable: Pogo has no variable {USER}, and drops it from the path. Did you mean {ENV[USER]}?
`));

test("knows that lower case stays", () =>
  checkPragmas(`
#!depdir /x/{php_x}
#           ^^^^^^^ warning pragma/unknown-variable: Pogo has no variable {php_x}, and keeps it in the path as written. Did you mean {PHP_X}?
`));

test.each([
  ["#!depdir /x/{SCRIPT_NAM}", "#!depdir /x/{SCRIPT_NAME}"],
  ["#!depdir /x/${USER}", "#!depdir /x/{ENV[USER]}"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each([
  "#!depdir /x/{POGO_BASE}",
  "#!depdir /x/{PHP_X}",
  "#!depdir /x/{PHP_XY}",
  "#!depdir /x/{PHP_XYZ}",
  "#!depdir /x/{ENV[USER]}",
  "#!depdir /x/{SCRIPT_DIR}",
  "#!depdir /x/{SCRIPT_FILE}",
  "#!depdir /x/{SCRIPT_NAME}",
  "#!depdir /x/{CODE_DIGEST}",
  "#!depdir /x/{REQUIRE_DIGEST}",
  "#!depdir /x/{SCRIPT_DIGEST}",
  "#!depdir /x/{SCRIPTDIR}",
])("accepts %j", (lines) => checkPragmas(lines));
