import { locate } from "../../base/text/span.js";
import { walk } from "../../ruby/syntax/walk.js";
import { legacyForm } from "../../schema/legacy.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { asMessage, changeTo } from "../suggestions.js";

export const obsoleteForm = defineRule({
  id: "podspec/obsolete-form",
  severity: "information",
  summary: "The podspec uses a form from an older version that CocoaPods does not warn about.",
  explanation:
    "`xcconfig` still works. `def s.post_install` and similar methods are ignored, and `FileList` is gone.",
  example: {
    wrong: "s.xcconfig = { 'DEFINES_MODULE' => 'YES' }",
    right: "s.pod_target_xcconfig = { 'DEFINES_MODULE' => 'YES' }",
  },
  on: podspecs,

  *check({ path, text, statements, evaluation }) {
    for (const { attribute, at, node } of statements) {
      if (attribute?.name !== "xcconfig") continue;
      yield {
        at,
        severity: "hint",
        obsolete: true,
        message:
          "xcconfig changes the app's build settings as well as the pod's. Most pods want pod_target_xcconfig.",
        fixes: node ? changeTo(at, "pod_target_xcconfig") : [],
      };
    }
    for (const node of /\bdef |FileList/.test(text) ? walk(evaluation?.file.body ?? []) : []) {
      const legacy =
        node.kind === "def" && node.owner?.kind === "identifier"
          ? legacyForm("spec-definition", node.name)
          : node.kind === "constant" && !node.scope
            ? legacyForm("podspec-pattern", node.name)
            : undefined;
      if (!legacy || !("nameSpan" in node)) continue;
      yield {
        at: locate(path, node.nameSpan),
        obsolete: true,
        message: `CocoaPods no longer supports ${node.name}. ${asMessage(legacy.advice)}`,
      };
    }
  },
});
