import { expect, test } from "vitest";
import { checkDiagnostics, checkFix, diagnosticsIn } from "../../testing/fixture.js";

const options = { path: "/.podls.json" };

test("comments, trailing commas, $schema and an empty file are fine", async () => {
  await checkDiagnostics(options, '// ours\n{ "$schema": "x", "rules": { "syntax/*": "hint", }, }');
  await checkDiagnostics(options, "");
});

test("names the first fault in the JSON", () =>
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
  "rules": { "syntax/encoding": "warn", "syntax": "off" },
#                               ^^^^^^ error settings/invalid: The setting rules.syntax/encoding must be "error", "warning", "information", "hint" or "off".
#                                       ^^^^^^^^ warning settings/unknown-rule: podls has no rule syntax. Did you mean syntax/*?
  "policy": { "allowedLicenses": [1], "constructor": 1 }
#                                 ^ error settings/invalid: The setting policy.allowedLicenses.0 must be text in double quotes.
#                                     ^^^^^^^^^^^^^ error settings/invalid: There is no setting policy.constructor. Use banned, restricted, allowedLicenses or pinGitPods.
}
`,
  ));

test("mends misspellings", async () => {
  await checkFix(options, '{"ofline": true}', '{"offline": true}');
  await checkFix(options, '{"rules": {"syntax/encodng": "off"}}', '{"rules": {"syntax/encoding": "off"}}');
});

test("endless nesting is one finding", async () => {
  expect(await diagnosticsIn(options, "[".repeat(200_000))).toMatchObject([{ code: "settings/invalid" }]);
});
