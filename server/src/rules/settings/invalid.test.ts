import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";

const options = { only: "settings/invalid", path: "/.podls.json" };

test("names the first mistake in the JSON", () =>
  checkDiagnostics(
    options,
    `
{ "offline": true "env": 1 }
#                 ^^^^^ error settings/invalid: .podls.json is not valid JSON: a comma is missing before this.
`,
  ));

test("names each setting that cannot be used", () =>
  checkDiagnostics(
    options,
    `
{
  "offline": "yes",
#            ^^^^^ error settings/invalid: The setting offline must be true or false.
  "rules": { "syntax/encoding": "warn" },
#                               ^^^^^^ error settings/invalid: The setting rules.syntax/encoding must be "error", "warning", "information", "hint" or "off".
  "policy": { "allowedLicenses": [1], "constructor": 1 }
#                                 ^ error settings/invalid: The setting policy.allowedLicenses.0 must be text in double quotes.
#                                     ^^^^^^^^^^^^^ error settings/invalid: There is no setting policy.constructor. Use banned, restricted, allowedLicenses or pinGitPods.
}
`,
  ));

test.each(['// Ours.\n{ "$schema": "x", "rules": { "syntax/*": "hint", }, }', "\n"])(
  "accepts comments, trailing commas, $schema and an empty file: %j",
  (text) => checkDiagnostics(options, text),
);

test('offers the fix "Change to offline"', () =>
  checkFix(options, '{"ofline": true}', '{"offline": true}', { title: "Change to offline", safe: false }));

test("reports endless nesting once", async () =>
  expect(await diagnosticsIn(options, "[".repeat(200_000))).toHaveLength(1));
