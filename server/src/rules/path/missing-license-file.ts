import { resolve } from "../../base/paths.js";
import { didYouMean } from "../../base/text/words.js";
import { isCertain, kindOf } from "../../manifests/certainty.js";
import { attributeOf } from "../../manifests/podspec/attributes.js";
import { entryNamed, textOf } from "../../manifests/statement.js";
import { isMissingForGood } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { podFiles } from "./pod-files.js";

export const missingLicenseFile = defineRule({
  id: "path/missing-license-file",
  severity: "warning",
  summary: "The license file that the podspec names does not exist, or the pod has none.",
  example: {
    given: "The file next to the podspec is named `LICENSE`.",
    wrong: "s.license = { :type => 'MIT', :file => 'LICENSE.md' }",
    right: "s.license = { :type => 'MIT', :file => 'LICENSE' }",
  },
  toolOutput: ["Unable to read the license file `{path}`", "Unable to find a license file"],
  on: podFiles,

  *check({ podspec: { directory, text }, root }, project) {
    const license = attributeOf(root, "license");
    if (!license || !isCertain(license) || kindOf(license) === "nil") return;
    const present = project.list(directory).find(({ name }) => /^licen[cs]e/i.test(name))?.name;
    const file = entryNamed(license, "file")?.value;
    const named = textOf(file);
    if (file && named !== undefined) {
      if (!isMissingForGood(project, directory, resolve(directory, named))) return;
      const message = `The license file ${named} does not exist.${didYouMean(present)}`;
      yield { at: file.at, message, fixes: changeString(text, file, present) };
    } else if (
      !present &&
      !entryNamed(license, "text") &&
      textOf(entryNamed(license, "type")?.value ?? license) !== "Public Domain"
    ) {
      yield {
        at: license.at,
        onlyForPublishing: true,
        message: "There is no LICENSE file next to the podspec. Add one, or name it with :file.",
      };
    }
  },
});
