import { kindOf } from "../../manifests/certainty.js";
import { isQuoted, itemsOf, textOf } from "../../manifests/statement.js";
import { commaFix } from "../../edits/missing-comma.js";
import { defineRule } from "../rule.js";
import { podfiles } from "../inputs.js";

export const missingComma = defineRule({
  id: "podfile/missing-comma",
  severity: "warning",
  summary: "Two strings on a `pod` line have no comma between them, so Ruby joins them into one.",
  example: {
    wrong: "pod 'Logger' '~> 1.2'",
    right: "pod 'Logger', '~> 1.2'",
  },
  on: podfiles,

  *check({ text, pods }) {
    for (const { statement, options } of pods.filter((pod) => !pod.statement.args.every(isQuoted))) {
      const lists = options.filter(({ value }) => kindOf(value) === "array").map(({ value }) => value);
      for (const written of [...statement.args, ...lists].flatMap(itemsOf)) {
        const fix = commaFix(text, written);
        if (!fix) continue;
        const message = `A comma is missing, so Ruby reads this as one string: '${textOf(written) ?? "…"}'.`;
        yield { at: written.at, message, fixes: [fix] };
      }
    }
  },
});
