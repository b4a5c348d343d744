import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/unmatched-quote", path: "/Kit.podspec" };
const setting = (entry) => completePodspec(`s.pod_target_xcconfig = { ${entry} }`);

test("names the setting", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.xcconfig = { 'OTHER_CFLAGS' => '-DA="b c' }
#                                ^^^^^^^^^^ error podspec/unmatched-quote: OTHER_CFLAGS has a " that is never closed, which crashes CocoaPods. Close it, or escape it with a backslash.
`),
  ));

test("closes the last word", () =>
  checkFix(
    options,
    setting(`'HEADER_SEARCH_PATHS' => '"a" "b'`),
    setting(`'HEADER_SEARCH_PATHS' => '"a" "b"'`),
  ));

test.each([
  `'OTHER_CFLAGS' => %q("it's")`,
  `'OTHER_CFLAGS' => '-DA=\\"b'`,
  `'OTHER_CFLAGS' => ['"a', 'b"']`,
  `'INFOPLIST_KEY_NAME' => "it's"`,
  `'OTHER_CFLAGS' => '"' + %x(flags)`,
])("is silent on %s", (entry) => checkDiagnostics(options, setting(entry)));
