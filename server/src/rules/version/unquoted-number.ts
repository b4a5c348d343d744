import { isNumber } from "../../ruby/values/value.js";
import { defineRule } from "../rule.js";
import { placeOf, rewrite } from "./rewrite.js";
import { type VersionUse, versionUses } from "./uses.js";

export const unquotedNumber = defineRule({
  id: "version/unquoted-number",
  severity: "warning",
  summary: "A version is written as a number, where that loses digits or is rejected.",
  explanation:
    "Ruby reads `1.10` as 1.1. For a podspec's `version`, `swift_version` and `cocoapods_version`, any number is an error.",
  example: {
    wrong: "platform :osx, 10.10",
    right: "platform :osx, '10.10'",
  },
  toolOutput: ["Unacceptable type `Float` for `{attribute}`"],
  on: versionUses,

  *check({ manifest, uses }, project) {
    for (const use of uses) {
      const { value } = use.written;
      if (!isNumber(value)) continue;
      const { origin } = value;
      const source = origin && project.read(origin.path).text?.slice(origin.start, origin.end);
      const meant = source !== undefined && /^\d+(\.\d+)?$/.test(source) ? source : use.text;
      const losesDigits = meant.replace(/\.0+$/, "") !== use.text.replace(/\.0$/, "");
      if (!losesDigits && !mustBeString(use)) continue;
      const problem = losesDigits
        ? `is a number, and so means ${use.text}`
        : "is a number, and CocoaPods needs a string";
      yield {
        ...placeOf(use),
        severity: mustBeString(use) ? "error" : "warning",
        message: `Without quotes, the version ${meant} for ${use.owner} ${problem}. Write '${meant}'.`,
        fixes: rewrite(manifest, use, [meant], true),
      };
    }
  },
});

/** The linter checks the type of an attribute's value, but not of the items in it. */
function mustBeString({ role, written, statement }: VersionUse): boolean {
  return role !== "deployment-target" && statement.name.endsWith("=") && statement.args[0] === written;
}
