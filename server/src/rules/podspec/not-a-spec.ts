import { locate } from "../../base/text/span.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";

export const notASpec = defineRule({
  id: "podspec/not-a-spec",
  severity: "error",
  summary: "The file's last statement is not the spec.",
  explanation: "CocoaPods uses the value of the last statement, and its message does not name the cause.",
  example: {
    wrong: `
      Pod::Spec.new do |s|
        load_shared_attributes(s)
      end
      puts 'Loaded Kit'
    `,
    right: `
      puts 'Loaded Kit'
      Pod::Spec.new do |s|
        load_shared_attributes(s)
      end
    `,
  },
  toolOutput: ["Invalid podspec file at path `{path}`"],
  on: podspecs,

  *check({ path, root, endsInSpec, evaluation }) {
    if (
      !evaluation ||
      endsInSpec !== false ||
      evaluation.file.problems.length > 0 ||
      evaluation.result.assumed
    )
      return;
    yield {
      at: locate(path, evaluation.file.body.at(-1) ?? { start: 0, end: 0 }),
      message: root
        ? "A podspec must end with its Pod::Spec.new block. Move this above it."
        : "This podspec has no Pod::Spec.new block.",
    };
  },
});
