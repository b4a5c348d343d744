import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("marks the second", () =>
  checkPragmas(`
#!require {a/b: ^1, 'a/b': ^2}
#                   ^^^^^ error pragma/duplicate-key: a/b appears twice in these braces, which makes Pogo fail. Remove one.
`));

test.each([["#!require {a/b: ^1, c/d: ^1, a/b: ^2}", "#!require {c/d: ^1, a/b: ^2}"]])(
  "corrects %j",
  (before, after) => checkPragmaFix(before, after),
);

test.each(["#!require {a/b: ^1, a/c: ^1}"])("accepts %j", (lines) => checkPragmas(lines));

test("can keep the earlier entry instead", () =>
  checkPragmaFix("#!require {a/b: ^1, a/b: ^2}", "#!require {a/b: ^1}", "Remove this entry"));
