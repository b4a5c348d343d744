import { itemsOf, textOf } from "../../manifests/statement.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { changeString } from "../suggestions.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

export const linkerName = defineRule({
  id: "podspec/linker-name",
  severity: "error",
  summary: "An entry of `frameworks`, `weak_frameworks` or `libraries` is not a bare name.",
  explanation:
    "Write `UIKit` and `z`, not `UIKit.framework` and `libz.dylib`, and give each name a string of its own.",
  example: {
    wrong: `
      s.frameworks = 'UIKit.framework'
      s.libraries = 'libz'
    `,
    right: `
      s.frameworks = 'UIKit'
      s.libraries = 'z'
    `,
  },
  toolOutput: [
    "framework should only be specified by its name",
    "Libraries should not include the extension",
    "Libraries should omit the `lib` prefix",
    "Libraries should not include comas",
  ],
  on: podspecs,

  *check(podspec) {
    for (const assignment of assignmentsOf(podspec, "frameworks", "weak_frameworks", "libraries")) {
      const isLibrary = assignment.attribute.name === "libraries";
      const isWrong = (name: string): boolean => (isLibrary ? /^lib|\.(a|dylib)$|,/i : /[^\w+-]/).test(name);
      for (const written of itemsOf(assignment)) {
        const name = textOf(written);
        if (name === undefined || !isWrong(name)) continue;
        const bare = name.trim().replace(isLibrary ? /^lib|\.(a|dylib|tbd)$/gi : /\.framework$/, "");
        const fixed = bare === "" || isWrong(bare) ? undefined : bare;
        yield {
          at: written.at,
          message: `${assignment.attribute.name} takes bare names, one per string, not '${name}'.${fixed ? ` Write '${fixed}'.` : ""}`,
          fixes: changeString(podspec.text, written, fixed, !/\.a$/i.test(name)),
        };
      }
    }
  },
});
