import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = {
  only: "path/missing-prefix-header",
  path: "/Kit.podspec",
  files: { "/Sources/Kit.m": "", "/Kit.pch": "" },
};

test("reports a file that does not exist", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.prefix_header_file = 'Sources/Kit.pch'
#                      ^^^^^^^^^^^^^^^^^ error path/missing-prefix-header: The prefix header Sources/Kit.pch does not exist.
`),
  ));

test("explains that patterns do not work", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.prefix_header_file = '*.pch'
#                      ^^^^^^^ error path/missing-prefix-header: … prefix_header_file takes one path, and not a pattern.
`),
  ));

test.each(["'Kit.pch'", "'kit.PCH'", "false", "%x(find-header)"])("is silent on %s", (value) =>
  checkDiagnostics(options, completePodspec(`s.prefix_header_file = ${value}`)),
);
