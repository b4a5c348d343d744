import { locate, replace } from "../../base/text/span.js";
import type { PhpComment } from "../../pragmas/php-comments.js";
import { hasYamlError, type Script } from "../../pragmas/script.js";
import type { Fix } from "../../edits/fix.js";
import { defineRule } from "../rule.js";
import { pogoScript } from "./inputs.js";

export const blockComment = defineRule({
  id: "pragma/block-comment",
  severity: "warning",
  summary: "A pragma is inside a `/* */` comment.",
  explanation:
    "Pogo reads only the last line of such a comment, and reads the closing `*/` as part of the value. That is an error where it breaks a constraint, a run mode or the YAML. Write each pragma as a `#!` comment of its own.",
  example: {
    wrong: "/* #!require symfony/yaml: ^6.4 */",
    right: "#!require symfony/yaml: ^6.4",
  },
  on: pogoScript,

  *check(script) {
    for (const { head, intended, comment } of script.strays) {
      if (!comment.isBlock || !intended) continue;
      yield {
        at: locate(script.path, head),
        message: `Pogo warns about this #!${intended} inside /* */ and ignores it. Move it out of the comment.`,
        fixes: unwrap(script, comment),
      };
    }
    for (const pragma of script.pragmas) {
      if (!pragma.isCorrupt) continue;
      const { name, value, end } = pragma;
      const breaksValue = (name === "require" || name === "run") && value.end === end;
      yield {
        at: locate(script.path, pragma),
        severity: breaksValue || hasYamlError(pragma) ? "error" : "warning",
        message: `Pogo reads the closing */ as part of this #!${name}. Move the pragma out of the comment.`,
        fixes: unwrap(script, pragma.comment),
      };
    }
  },
});

/** This fix is not safe, since the pragmas may have been commented out on purpose. */
function unwrap({ text }: Script, comment: PhpComment): Fix[] {
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(comment.end, comment.end + 200));
  if (!endsLine || !comment.text.endsWith("*/") || comment.text.includes("?>")) return [];
  const lines = comment.text
    .slice(2, -2)
    .split(/[\r\n]/)
    .map((line) => line.replace(/^[\s*]+/, "").trimEnd())
    .filter((line) => line !== "")
    .map((line) => (line.startsWith("#!") ? line : `// ${line}`));
  return [{ title: "Change to line comments", edits: [replace(comment, lines.join("\n"))] }];
}
