import { locate } from "../../base/text/span.js";
import { intendedConstraint, parseConstraint } from "../../pragmas/composer-constraint.js";
import { mergedEntries } from "../../pragmas/script.js";
import type { Scalar } from "../../pragmas/yaml-scalar.js";
import { defineRule } from "../rule.js";
import { changeScalar } from "./edits.js";
import { pogoScript } from "./inputs.js";

export const invalidConstraint = defineRule({
  id: "pragma/invalid-constraint",
  severity: "error",
  summary: "Composer cannot read a version constraint.",
  explanation:
    "Composer has no `~>` and no `latest`, and every package needs a constraint. Write one such as `^1.2`, `~1.2.3` or `'*'`.",
  example: {
    wrong: "#!require symfony/yaml: ~> 6.4",
    right: "#!require symfony/yaml: ~6.4",
  },
  on: pogoScript,

  *check(script) {
    for (const [name, { key, value, pragma }] of mergedEntries(script, "require")) {
      if (value.kind === "unread") continue;
      const at = locate(script.path, value.start < value.end ? value : key);
      if (value.kind !== "scalar") {
        yield { at, message: `The constraint of ${name} must be text, such as ^1.2.` };
        continue;
      }

      const problem = problemWith(name, value);
      if (!problem) continue;
      const intended = intendedConstraint(value.text);
      // Both operators mean the same for every version that has them.
      const safe = /^~> *\d+(?:\.\d+)*$/.test(value.text);
      yield {
        at,
        message: `${problem} Write ${intended === "*" ? "'*' for any version" : (intended ?? "one such as ^1.2 or '*'")}.`,
        fixes: intended ? [changeScalar(pragma, value, intended, safe)] : [],
      };
    }
  },
});

function problemWith(name: string, { type, text }: Scalar): string | undefined {
  // A number is reported by pragma/needs-quotes.
  if (type === "number") return undefined;
  if (!text.trim()) return `${name} has no constraint.`;
  if (type === "null") return `${name} has no constraint: YAML reads ${text} as null.`;
  const { invalid } = parseConstraint(text);
  return invalid === undefined
    ? undefined
    : `Composer cannot read ${invalid || text} as a constraint for ${name}.`;
}
