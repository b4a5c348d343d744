// Writes docs/rules.md and the schema of .podls.json. After changing a rule or setting, run `npm run docs`.

import { expect, test } from "vitest";
import { RULE_CHOICE, SETTING_SCHEMAS } from "../../server/src/base/settings/schema.js";
import { RULES } from "../../server/src/rules/index.js";
import { expectFile } from "./expect-file.js";
import { ruleReference } from "./rule-reference.js";

const rules = RULES.toSorted((a, b) => a.id.localeCompare(b.id, "en"));
const categories = [...new Set(rules.map(({ id }) => id.split("/")[0]))];

test("codes are well formed and unique", () => {
  const codes = rules.map(({ id }) => id);
  expect(
    codes.filter((code, index) => !/^[a-z]+\/[a-z0-9-]+$/.test(code) || code === codes[index - 1]),
  ).toEqual([]);
});

test("the rule reference is up to date", () => expectFile("docs/rules.md", ruleReference(rules)));

test("the schema of .podls.json is up to date", () => {
  const choice = { $ref: "#/definitions/choice" };
  const codes = Object.fromEntries([
    ...categories.map((category) => [`${category}/*`, choice]),
    ...rules.map(({ id, summary }) => [id, { description: summary, allOf: [choice] }]),
  ]);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "podls settings",
    type: "object",
    allowComments: true,
    allowTrailingCommas: true,
    properties: {
      $schema: { type: "string" },
      ...SETTING_SCHEMAS,
      rules: { ...SETTING_SCHEMAS.rules, properties: codes },
    },
    additionalProperties: false,
    definitions: { choice: RULE_CHOICE },
  };
  return expectFile("schemas/podls.schema.json", JSON.stringify(schema));
});
