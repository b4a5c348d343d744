import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("is an error where the closing mark breaks the value", () =>
  checkPragmas(`
/* #!require a/b: ^1.0 */
#  ^^^^^^^^^^^^^^^^^^^^^^ error pragma/block-comment: Pogo reads the closing */ as part of this #!require. Move the pragma out of the comment.
/* #!run eval */
#  ^^^^^^^^^^^^^ error pragma/block-comment: Pogo reads the closing */ as part of this #!run. Move the pragma out of the comment.
`));

test("warns where the script still runs", () =>
  checkPragmas(`
/* #!ini precision: 5 */
#  ^^^^^^^^^^^^^^^^^^^^^ warning pragma/block-comment: Pogo reads the closing */ as part of this #!ini. Move the pragma out of the comment.
/* #!ttl 1 day */
#  ^^^^^^^^^^^^^^ warning pragma/block-comment: Pogo reads the closing */ as part of this #!ttl. Move the pragma out of the comment.
`));

test("reads no line but the last", () =>
  checkPragmas(`
/*
 * #!require a/b: nonsense
#  ^^^^^^^^^ warning pragma/block-comment: Pogo warns about this #!require inside /* */ and ignores it. Move it out of the comment.
 */
`));

test.each([
  ["/* #!run eval */", "#!run eval"],
  ["/* Needs:\n * #!require a/b: ^1\n * #!ttl 1 day\n */", "// Needs:\n#!require a/b: ^1\n#!ttl 1 day"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["/* #!run eval # a YAML comment hides the end */", "/**\n * #!run nonsense\n */"])(
  "accepts %j",
  (lines) => checkPragmas(lines),
);
