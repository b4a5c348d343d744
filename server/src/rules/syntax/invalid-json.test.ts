import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax" };

test("names the first mistake", () =>
  checkDiagnostics(
    options,
    `
#- /A.podspec.json
{"name": "A" "version": "1"}
             ^^^^^^^^^ error syntax/invalid-json: Invalid JSON: a comma is missing before this.
`,
  ));

test("accepts an object", () => checkDiagnostics({ ...options, path: "/A.podspec.json" }, '{"name": "A"}'));

test("reports a value that is not an object", () =>
  checkDiagnostics(
    { ...options, path: "/A.podspec.json" },
    `
[]
^ error syntax/invalid-json: A JSON podspec must be one object, in braces.
`,
  ));
