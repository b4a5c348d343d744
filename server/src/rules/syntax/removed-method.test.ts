import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "syntax" };

test("warns of exists? alone", () =>
  checkDiagnostics(
    options,
    `
File.exists?('a')
#    ^^^^^^^ warning syntax/removed-method: File.exists? fails from Ruby 3.2 on. Write exist? instead.
File.exist?('a')
`,
  ));

test("fixes it in a hook too", () =>
  checkFix(options, "post_install { Dir.exists?('a') }", "post_install { Dir.exist?('a') }"));
