import { abridged } from "../../base/text/words.js";
import { parseVersion } from "../../versions/version.js";
import { defineRule } from "../rule.js";
import { placeOf, rewrite } from "./rewrite.js";
import { versionUses } from "./uses.js";

export const malformedVersion = defineRule({
  id: "version/malformed-version",
  severity: "error",
  summary: "A pod's version or a Swift version is not a plain version number.",
  explanation: "A version starts with a number, and has no operator and no `v`.",
  example: {
    wrong: { "Kit/Kit.podspec": "s.version = 'v1.0.0'" },
    right: { "Kit/Kit.podspec": "s.version = '1.0.0'" },
  },
  toolOutput: ["Malformed version number string {version}"],
  on: versionUses,

  *check({ manifest, uses }) {
    for (const use of uses) {
      if (use.role !== "version" || parseVersion(use.text)) continue;
      const bare = use.text.trim().replace(/^(v|swift[- ]?|[~^<>=]+ *)/i, "");
      const fixed = bare !== "" && parseVersion(bare) ? bare : undefined;
      yield {
        ...placeOf(use),
        message: `'${abridged(use.text)}' is not a valid version for ${use.owner}. Write just the version, as in '${fixed ?? "1.2.0"}'.`,
        fixes: fixed ? rewrite(manifest, use, [fixed], /^v/i.test(use.text)) : [],
      };
    }
  },
});
