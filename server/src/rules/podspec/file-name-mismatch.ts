import { basename } from "pathe";
import { textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { certainAttribute } from "../../manifests/podspec/assignments.js";

export const fileNameMismatch = defineRule({
  id: "podspec/file-name-mismatch",
  severity: "error",
  summary: "The pod's name differs from the name of its file.",
  example: {
    wrong: { "Kit/Kit.podspec": "s.name = 'MyKit'" },
    right: { "Kit/Kit.podspec": "s.name = 'Kit'" },
  },
  toolOutput: ["The name of the spec should match the name of the file"],
  isLintOnly: true,
  on: podspecs,

  *check({ path, text, root }) {
    const written = root && certainAttribute(root, "name");
    const name = textOf(written);
    const expected = basename(path).replace(/\.podspec(\.json)?$/, "");
    if (!written || !name || name === expected) return;
    yield {
      at: written.at,
      message: `The pod is named ${name}, but its file is ${basename(path)}. Rename one of them.`,
      fixes: changeString(text, written, expected),
    };
  },
});
