import { assignmentsOf } from "../../manifests/podspec/assignments.js";
import { entriesOf, itemsOf, textOf } from "../../manifests/statement.js";
import { podspecs } from "../inputs.js";
import { defineRule } from "../rule.js";
import { isOptionalPart } from "./optional-part.js";

export const bundleName = defineRule({
  id: "podspec/bundle-name",
  severity: "error",
  summary:
    "A resource bundle has a slash in its name, as happens when `resource_bundles` is a list of patterns.",
  explanation: "The linter accepts it, but `pod install` crashes when it writes the bundle's scheme.",
  example: {
    files: { "Kit/Assets/Logo.png": "" },
    wrong: "s.resource_bundles = ['Assets/*.png']",
    right: "s.resource_bundles = { 'Kit' => ['Assets/*.png'] }",
  },
  toolOutput: ["No such file or directory @ rb_sysopen - {path}.xcscheme"],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec, "resource_bundles")) {
      const { value, at } = assignment;
      const onlyIfUsed = isOptionalPart(assignment);
      for (const { key } of entriesOf(assignment)) {
        const name = textOf(key);
        if (!name?.includes("/")) continue;
        const message = `${name} cannot be the name of a bundle in resource_bundles, since it has a slash.`;
        yield { at: key.at, message, onlyIfUsed };
      }
      // A list of pairs works like a hash.
      if (value.kind !== "array" || value.items.some(({ kind }) => kind !== "string")) continue;
      if (!itemsOf(assignment).some((item) => textOf(item)?.includes("/"))) continue;
      yield {
        at,
        message:
          "resource_bundles takes a hash from bundle names to patterns, so CocoaPods takes these patterns for names and crashes. Write { 'Name' => [...] }, or use resources.",
        onlyIfUsed,
      };
    }
  },
});
