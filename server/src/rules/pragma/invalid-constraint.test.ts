import { test } from "vitest";
import { checkPragmaFix, checkPragmas } from "../../testing/pogo-fixture.js";

test("names the part that Composer cannot read", () =>
  checkPragmas(`
#!require a/b: ~> 1.2
#              ^^^^^^ error pragma/invalid-constraint: … Write ~1.2.
#!require c/d: ^1 || two
#              ^^^^^^^^^ error pragma/invalid-constraint: Composer cannot read two as a constraint for c/d. …
#!require e/f: ~
#              ^ error pragma/invalid-constraint: e/f has no constraint: YAML reads ~ as nothing. …
#!require g/h:
#         ^^^ error pragma/invalid-constraint: g/h has no constraint. …
#!require i/j: {version: ^1}
#              ^^^^^^^^^^^^^ error pragma/invalid-constraint: … must be text, …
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
