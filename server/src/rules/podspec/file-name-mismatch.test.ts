import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";
import { completePodspec } from "../../testing/podspec-fixture.js";

const options = { only: "podspec/file-name-mismatch", path: "/Kit.podspec" };

test("reports a name that differs from the file's, if only in case", () =>
  checkDiagnostics(
    options,
    completePodspec(`
s.name = 'kit'
#        ^^^^^ error podspec/file-name-mismatch: The pod is named kit, but its file is Kit.podspec. Rename one of them.
`),
  ));

test("accepts the file's name", () => checkDiagnostics(options, completePodspec("s.name = 'Kit'")));

test("accepts the name of a JSON podspec without both extensions", () =>
  checkDiagnostics({ ...options, path: "/Kit.podspec.json" }, '{"name": "Kit"}'));

test.each(["s.name = %x(cat NAME)", "s.name = \"#{ENV['PREFIX']}Other\""])(
  "is silent on an unknown name: %j",
  (lines) => checkDiagnostics(options, completePodspec(lines)),
);

test('offers the fix "Change to Kit"', () =>
  checkFix(options, completePodspec("s.name = 'Other'"), completePodspec("s.name = 'Kit'"), {
    title: "Change to Kit",
    safe: false,
  }));
