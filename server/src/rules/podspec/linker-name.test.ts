import { test } from "vitest";
import { checkDiagnostics, checkFix, checkNoFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/linker-name", path: "/Kit.podspec" };

test("says what to write instead", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.frameworks = 'UIKit.framework'
#              ^^^^^^^^^^^^^^^^^ error podspec/linker-name: frameworks takes bare names, one per string, not 'UIKit.framework'. Write 'UIKit'.
s.weak_frameworks = 'UIKit, SwiftUI'
#                   ^^^^^^^^^^^^^^^^ error podspec/linker-name: weak_frameworks takes bare names, one per string, not 'UIKit, SwiftUI'.
s.libraries = 'c++', 'libz', 'xml2.dylib', 'z,sqlite3'
#                    ^^^^^^ error podspec/linker-name: libraries takes bare names, one per string, not 'libz'. Write 'z'.
#                            ^^^^^^^^^^^^ error podspec/linker-name: libraries takes bare names, one per string, not 'xml2.dylib'. Write 'xml2'.
#                                          ^^^^^^^^^^^ error podspec/linker-name: libraries takes bare names, one per string, not 'z,sqlite3'.
`),
  ));

test("is only information in a branch that is not taken", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.libraries = 'libz' if ENV['ZIP']
#             ^^^^^^ information podspec/linker-name: libraries takes bare names, one per string, not 'libz'. Write 'z'.
`),
  ));

test("reads a JSON podspec", () =>
  checkDiagnostics(
    { ...options, path: "/Kit.podspec.json" },
    `
{"name": "Kit", "libraries": ["libz"]}
#                             ^^^^^^ error podspec/linker-name: libraries takes bare names, one per string, not 'libz'. Write 'z'.
`,
  ));

test.each([
  "s.frameworks = 'UIKit'; s.libraries = 'c++', 'zlib'",
  "s.libraries = 'libz'; s.libraries = 'z'",
  "s.platform = :ios; s.osx.libraries = 'libz'",
])("accepts bare names, and values that never apply: %j", (lines) =>
  checkDiagnostics(options, completePodspec(lines)),
);

test.each(['s.libraries = "lib#{%x(cat NAME)}"', "s.libraries = \"lib#{ENV['LIBRARY']}\""])(
  "is silent on an unknown value: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test.each([
  ["Change to z", 's.libraries = "libz.dylib"', 's.libraries = "z"'],
  ["Change to UIKit", "s.frameworks = 'UIKit.framework'", "s.frameworks = 'UIKit'"],
])("offers the safe fix %j", (title, before, after) =>
  checkFix(options, completePodspec(before), completePodspec(after), { title, safe: true }),
);

test('offers the fix "Change to crypto"', () =>
  checkFix(
    options,
    completePodspec("s.libraries = 'libcrypto.a'"),
    completePodspec("s.libraries = 'crypto'"),
    { title: "Change to crypto", safe: false },
  ));

test("has no fix for several names in one string", () =>
  checkNoFix(options, completePodspec("s.frameworks = 'UIKit, SwiftUI'")));
