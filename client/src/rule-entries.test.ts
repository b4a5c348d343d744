import { expect, test } from "vitest";
import { ruleReference } from "../../scripts/docs/rule-reference.js";
import { RULES } from "../../server/src/rules/index.js";
import { documentationUrlOf } from "../../server/src/workspace/installation.js";
import { ruleEntriesIn } from "./rule-entries.js";

test("the link of each rule leads to a page about that rule alone", () => {
  const entries = ruleEntriesIn(ruleReference(RULES));
  for (const { id, summary } of RULES) {
    const entry = entries.find(({ anchor }) => documentationUrlOf(id).endsWith(`#${anchor}`));
    expect(entry).toMatchObject({ code: id, summary });
    expect(entry.page).not.toMatch(/^##+ \S+$|\]\([\w-]+\.md/m);
  }
});
