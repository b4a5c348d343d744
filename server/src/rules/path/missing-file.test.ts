import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "path/missing-file" };

test("names the file and a near one", () =>
  checkDiagnostics(
    options,
    `
#- /Podfile
require_relative 'scripts/share'
^^^^^^^^^^^^^^^^ error path/missing-file: CocoaPods cannot load scripts/share.rb: there is no such file. Did you mean shared.rb?
#- /scripts/shared.rb
`,
  ));

test("only says to install, once, while there is no node_modules", () =>
  checkDiagnostics(
    options,
    `
require_relative 'node_modules/a/setup'
^^^^^^^^^^^^^^^^ information path/missing-file: node_modules/a/setup.rb is not installed yet, so podls cannot read it. Run npm install.
require_relative 'node_modules/b/setup'
`,
  ));

test("leaves an optional file alone", () =>
  checkDiagnostics(options, "load 'local.rb' if File.exist?('local.rb')"));

test("corrects the name", () =>
  checkFix(options, "#- /Podfile\nrequire_relative 'share'\n#- /shared.rb\n", "require_relative 'shared'\n"));

test("reports a file that is read", () =>
  checkDiagnostics(
    options,
    `
File.read('VERSION')
#    ^^^^ error path/missing-file: CocoaPods cannot read VERSION: there is no such file.
`,
  ));

test.each([
  "require_relative %x(cat PATH)",
  "require_relative \"#{ENV['SCRIPTS']}/shared\"",
  "require_relative 'shared' if ENV['SHARED']",
])("is silent where the path or condition is unknown: %j", (text) => checkDiagnostics(options, text));
