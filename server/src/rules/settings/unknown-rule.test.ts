import { test } from "vitest";
import { checkDiagnostics, checkFix } from "../../testing/fixture.js";

const options = { only: "settings/unknown-rule", path: "/.podls.json" };

test("suggests the code or category that was meant", () =>
  checkDiagnostics(
    options,
    `
{ "rules": { "syntax": "off", "git-tag": "off", "everything": "off" } }
#            ^^^^^^^^ warning settings/unknown-rule: podls has no rule syntax. Did you mean syntax/*?
#                             ^^^^^^^^^ warning settings/unknown-rule: podls has no rule git-tag. Did you mean podspec/git-tag?
#                                               ^^^^^^^^^^^^ warning settings/unknown-rule: podls has no rule everything. Use a code as findings show it.
`,
  ));

test("accepts codes and categories", () =>
  checkDiagnostics(options, '{ "rules": { "syntax/*": "off", "settings/unknown-rule": "error" } }'));

test('offers the fix "Change to syntax/encoding"', () =>
  checkFix(options, '{"rules": {"syntax/encodng": "off"}}', '{"rules": {"syntax/encoding": "off"}}', {
    title: "Change to syntax/encoding",
    safe: false,
  }));
