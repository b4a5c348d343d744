import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("names the part that Composer cannot read", () =>
  checkPragmas(`
#!require a/b: ~> 1.2
#              ^^^^^^ error pragma/invalid-constraint: Composer cannot read ~> 1.2 as a constraint for a/b. Write ~1.2.
#!require c/d: ^1 || two
#              ^^^^^^^^^ error pragma/invalid-constraint: Composer cannot read two as a constraint for c/d. Write one such as ^1.2 or '*'.
#!require e/f: ~
#              ^ error pragma/invalid-constraint: e/f has no constraint: YAML reads ~ as null. Write '*' for any version.
#!require g/h:
#         ^^^ error pragma/invalid-constraint: g/h has no constraint. Write '*' for any version.
#!require i/j: {version: ^1}
#              ^^^^^^^^^^^^^ error pragma/invalid-constraint: The constraint of i/j must be text, such as ^1.2.
`));

test.each([
  ["#!require a/b: ~>1.2", "#!require a/b: ~1.2"],
  ["#!require a/b: latest", "#!require a/b: '*'"],
  ["#!require a/b:", "#!require a/b: '*'"],
  ["#!require a/b: # why", "#!require a/b: '*' # why"],
  ['#!require a/b: "=>1.0"', '#!require a/b: ">=1.0"'],
  ["#!require a/b: ^1.x", "#!require a/b: ^1.0"],
  ["#!require a/b: main", "#!require a/b: dev-main"],
])("corrects %j", (before, after) => checkPragmaFix(before, after));

test.each(["#!require a/b: dev-main#abc123 as 1.0.0", "#!require a/b: ^1 || ^2 # either"])(
  "accepts %j",
  (lines) => checkPragmas(lines),
);
