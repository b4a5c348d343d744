import { test } from "vitest";
import { checkDiagnostics } from "../../testing/fixture.js";

const options = { only: "syntax" };

test("is an error if nothing could avoid it", () =>
  checkDiagnostics(
    options,
    `
{ a: 1 }.fetch(:b)
#        ^^^^^ error syntax/raises: There is no key b …
raise 'Use Swift packages'
^^^^^ error syntax/raises: The file stops itself here: Use Swift packages
`,
  ));

test("is information if an unset variable leads there", () =>
  checkDiagnostics(
    options,
    `
abort 'Set TOKEN' unless ENV['TOKEN']
^^^^^ information syntax/raises: … Set TOKEN
ENV.fetch('OTHER')
`,
  ));

test("is silent once the variable is given", () =>
  checkDiagnostics(
    { ...options, settings: { env: { TOKEN: "t" } } },
    "abort 'Set TOKEN' unless ENV['TOKEN']",
  ));
