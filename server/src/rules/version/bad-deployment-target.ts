import { abridged } from "../../base/text/words.js";
import { parseVersion } from "../../versions/version.js";
import { defineRule } from "../rule.js";
import { placeOf, rewrite } from "./rewrite.js";
import { versionUses } from "./uses.js";

export const badDeploymentTarget = defineRule({
  id: "version/bad-deployment-target",
  severity: "error",
  summary: "A platform's version is not a plain number such as `15.0`.",
  explanation:
    "The deployment target is the oldest OS version to support, so it takes no operator. With letters, as in `15.x`, CocoaPods reads a prerelease and hands it to Xcode as it is; that is a warning.",
  example: {
    wrong: "platform :ios, '>= 15'",
    right: "platform :ios, '15.0'",
  },
  toolOutput: ["Malformed version number string {version}"],
  on: versionUses,

  *check({ manifest, uses }) {
    for (const use of uses) {
      if (use.role !== "deployment-target") continue;
      const version = parseVersion(use.text);
      if (version && !version.prerelease) continue;
      const number = /\d+([.,]\d+){0,2}/.exec(use.text)?.[0].replaceAll(",", ".");
      const fixed = number && (number.includes(".") ? number : `${number}.0`);
      yield {
        ...placeOf(use),
        severity: version ? "warning" : "error",
        message: `'${abridged(use.text)}' is not a version of ${use.owner}. Give the oldest one to support as a plain number, as in '${fixed ?? "15.0"}'.`,
        fixes: fixed ? rewrite(manifest, use, [fixed]) : [],
      };
    }
  },
});
