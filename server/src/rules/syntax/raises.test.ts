import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax" };

test("is an error if nothing could avoid it", () =>
  checkDiagnostics(
    options,
    `
{ a: 1 }.fetch(:b)
#        ^^^^^ error syntax/raises: There is no key b to fetch here, so CocoaPods stops with an error.
raise 'Use Swift packages'
^^^^^ error syntax/raises: The file raises an error here: Use Swift packages
`,
  ));

test("is information if an unset variable leads there", () =>
  checkDiagnostics(
    options,
    `
abort 'Set TOKEN' unless ENV['TOKEN']
^^^^^ information syntax/raises: With the files and environment variables that podls sees, the file stops here: Set TOKEN
ENV.fetch('OTHER')
`,
  ));

test("is silent once the variable is given", () =>
  checkDiagnostics(
    { ...options, settings: { env: { TOKEN: "t" } } },
    "abort 'Set TOKEN' unless ENV['TOKEN']",
  ));

test("reports a method that is called on nil", () =>
  checkDiagnostics(
    options,
    `
versions = {}
versions['A'].strip
#             ^^^^^ error syntax/raises: The value before strip is nil here, so CocoaPods stops with an error.
`,
  ));

test.each(["raise 'Use a Mac' unless %x(uname) == 'Darwin'", "{}.fetch(:a) rescue nil"])(
  "is silent under an unknown condition, and where the error is rescued: %j",
  (text) => checkDiagnostics(options, text),
);
