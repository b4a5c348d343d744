import { isQuoted, itemsOf, textOf } from "../../manifests/statement.js";
import { commaFix } from "../../edits/missing-comma.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";

export const missingComma = defineRule({
  id: "podspec/missing-comma",
  severity: "warning",
  summary: "Two names or patterns have no comma between them, so Ruby joins them into one.",
  example: {
    wrong: "s.frameworks = 'UIKit' 'Foundation'",
    right: "s.frameworks = 'UIKit', 'Foundation'",
  },
  on: podspecs,

  *check({ text, statements }) {
    for (const { name, attribute, args } of statements) {
      if (args.every(isQuoted)) continue;
      // Flags and prose are joined on purpose.
      if (name !== "dependency" && (attribute?.container !== "array" || attribute.name === "compiler_flags"))
        continue;
      for (const written of args.flatMap(itemsOf)) {
        const fix = commaFix(text, written);
        const message = `A comma is missing, so Ruby reads this as one string: '${textOf(written) ?? "…"}'.`;
        if (fix) yield { at: written.at, message, fixes: [fix] };
      }
    }
  },
});
