import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("lists the modes", () =>
  checkPragmas(`
#!run fast
#     ^^^^ error pragma/unknown-run-mode: Pogo has no run mode fast. Use auto, isolate, prepend, local, eval, require or data.
`));

test("needs with in a map", () =>
  checkPragmas(`
#!run {buffer: true}
^^^^^^^^^^^^^^^^^^^^ error pragma/unknown-run-mode: This #!run names no mode. Write one, as in #!run local or #!run {with: local}.
`));

test.each([
  ["#!run {with: evil}", "#!run {with: eval}"],
  ["#!run dash-b", "#!run prepend"],
  ["#!run mode: local", "#!run with: local"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["#!run 'local' # why", "#!run with: data", "#!run {with: auto, buffer: true}"])(
  "accepts %j",
  (lines) => checkPragmas(lines),
);

test("suggests the mode that was meant", () =>
  checkPragmas(`
#!run evil
#     ^^^^ error pragma/unknown-run-mode: Pogo has no run mode evil. Did you mean eval?
`));
