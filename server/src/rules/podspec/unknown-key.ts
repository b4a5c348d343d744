import { didYouMean } from "../../base/text/words.js";
import { entriesOf, itemsOf } from "../../manifests/statement.js";
import { platformNamed } from "../../schema/platforms.js";
import { attributeNamed, ATTRIBUTES } from "../../schema/podspec/index.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeKey, changeTo, suggest } from "../suggestions.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

/** CocoaPods writes these into JSON itself. */
const DERIVED_KEYS = ["swift_version", "configuration_pod_whitelist"];

export const unknownKey = defineRule({
  id: "podspec/unknown-key",
  severity: "warning",
  summary: "`license`, `scheme`, a script phase or a JSON podspec has a key that CocoaPods does not know.",
  explanation: "In a script phase it is an error.",
  example: {
    wrong: "s.license = { :type => 'MIT', :flie => 'LICENSE' }",
    right: "s.license = { :type => 'MIT', :file => 'LICENSE' }",
  },
  toolOutput: ["Unrecognized `{key}` key", "Unrecognized option(s) `{options}` in script phase"],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec, "license", "scheme", "script_phases")) {
      const { name, keys = [] } = assignment.attribute;
      const known = keys.map((key) => key.name);
      for (const entry of itemsOf(assignment).flatMap(entriesOf)) {
        if (entry.name === undefined || known.includes(entry.name)) continue;
        const { meant, question } = suggest(entry.name, known, ":");
        yield {
          at: entry.key.at,
          severity: name === "script_phases" ? "error" : "warning",
          onlyForPublishing: name !== "script_phases",
          message: `${name} has no key :${entry.name}.${question}`,
          fixes: changeKey(podspec.text, entry, meant),
        };
      }
    }
    for (const { name, attribute, at } of podspec.evaluation ? [] : podspec.statements) {
      const key = name.slice(0, -1);
      if (attribute || !name.endsWith("=") || DERIVED_KEYS.includes(key) || platformNamed(key)?.name === key)
        continue;
      const meant =
        attributeNamed(key)?.name ??
        suggest(
          key,
          ATTRIBUTES.map((each) => each.name),
        ).meant;
      const message = `CocoaPods does not know the key ${key}.${didYouMean(meant)}`;
      yield { at, message, fixes: changeTo(at, meant && `"${meant}"`) };
    }
  },
});
