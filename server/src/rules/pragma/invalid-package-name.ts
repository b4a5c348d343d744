import { locate } from "../../base/text/span.js";
import { closestWord } from "../../base/text/words.js";
import { packageNameFault } from "../../pragmas/composer-name.js";
import { mergedEntries } from "../../pragmas/script.js";
import { PLATFORM_PACKAGES } from "../../pragmas/vocabulary.js";
import { defineRule } from "../rule.js";
import { changeScalar } from "./edits.js";
import { pogoScript } from "./inputs.js";

export const invalidPackageName = defineRule({
  id: "pragma/invalid-package-name",
  severity: "error",
  summary: "Composer does not accept a required package's name.",
  explanation:
    "A name is `vendor/package` in lowercase, or a platform package such as `php` or `ext-json`. Composer installs nothing while one is wrong.",
  example: {
    wrong: "#!require Symfony/Yaml: ^6.4",
    right: "#!require symfony/yaml: ^6.4",
  },
  on: pogoScript,

  *check(script) {
    for (const [name, { key, pragma }] of mergedEntries(script, "require")) {
      const problem = packageNameFault(name);
      if (!problem) continue;
      const lower = name.toLowerCase();
      const guesses = [lower, lower.replace(/[\\:]/, "/"), closestWord(lower, PLATFORM_PACKAGES.keys())];
      if (PLATFORM_PACKAGES.has(`ext-${lower}`)) guesses.unshift(`ext-${lower}`);
      const intended = guesses.find((guess) => guess && !packageNameFault(guess));
      yield {
        at: locate(script.path, key),
        message: `Composer rejects the package name ${name}: ${problem}.`,
        fixes: intended ? [changeScalar(pragma, key, intended, intended === lower)] : [],
      };
    }
  },
});
