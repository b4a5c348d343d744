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

test("reports a call in another file", () =>
  checkDiagnostics(
    { ...options, files: { "/helpers.rb": "def local?; File.exists?('A'); end" } },
    `
require_relative 'helpers'
local?
^^^^^^ warning syntax/removed-method: This runs File.exists?, which fails from Ruby 3.2 on. Write exist? instead.
`,
  ));

test("is silent on an unknown receiver", () =>
  checkDiagnostics(options, "Marshal.load(%x(ls)).exists?('a')"));
