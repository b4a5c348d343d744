import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "path/malformed-file" };

test("names the file unless the failure is rescued", () =>
  checkDiagnostics(
    options,
    `
#- /Podfile
JSON.parse(File.read('package.json')) rescue {}
JSON.parse(File.read('package.json'))
#    ^^^^^ error path/malformed-file: package.json is not valid JSON, so CocoaPods stops here.
#- /package.json
{"version": }
`,
  ));

test.each(["JSON.parse(File.read(%x(cat PATH)))", "JSON.parse(File.read('package.json')) if ENV['PACKAGE']"])(
  "is silent where the path or condition is unknown: %j",
  (text) => checkDiagnostics({ ...options, files: { "/package.json": "{" } }, text),
);
