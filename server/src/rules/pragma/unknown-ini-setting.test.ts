import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("corrects the example in Pogo's manual", () =>
  checkPragmas(`
#!ini max_upload_size: 1m
#     ^^^^^^^^^^^^^^^ warning pragma/unknown-ini-setting: PHP has no setting max_upload_size. Did you mean upload_max_filesize?
`));

test.each([["#!ini memory_limt: 1G", "#!ini memory_limit: 1G"]])("corrects %j", (before, after) =>
  checkPragmaFix(before, after),
);

test.each(["#!ini max_input_time: 5", "#!ini opcache.enable: 1"])("accepts %j", (lines) =>
  checkPragmas(lines),
);
