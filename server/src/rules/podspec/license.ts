import { extname } from "pathe";
import { insert } from "../../base/text/span.js";
import { kindOf } from "../../manifests/certainty.js";
import { entriesOf, entryNamed, textOf } from "../../manifests/statement.js";
import { option, preferredQuote, quoted } from "../../edits/ruby.js";
import { defineRule } from "../rule.js";
import { podspecs } from "../inputs.js";
import { assignmentsOf } from "../../manifests/podspec/assignments.js";

export const license = defineRule({
  id: "podspec/license",
  severity: "warning",
  summary: "The license has no type, or its file is not plain text or Markdown.",
  explanation: "A license file with another extension, and a type given as a symbol, are errors.",
  example: {
    wrong: "s.license = { :file => 'LICENSE' }",
    right: "s.license = { :type => 'MIT', :file => 'LICENSE' }",
  },
  toolOutput: ["Missing license type", "Invalid license type", "license: Invalid file type"],
  on: podspecs,

  *check(podspec) {
    for (const written of assignmentsOf(podspec, "license")) {
      const { at } = written;
      const type = kindOf(written) === "hash" ? entryNamed(written, "type")?.value : written;
      const [first] = entriesOf(written);
      if (first && (!type || kindOf(type) === "nil")) {
        const added =
          first.pair &&
          !type &&
          option("type", quoted("MIT", preferredQuote(podspec.text)), first.pair.style);
        const fixes =
          first.pair && added
            ? [{ title: `Add ${added}`, edits: [insert(first.pair.start, `${added}, `)] }]
            : [];
        yield {
          at,
          fixes,
          onlyForPublishing: true,
          message: "The license has no :type, such as 'MIT'.",
        };
      } else if (type && kindOf(type) === "string" && textOf(type)?.trim() === "") {
        yield {
          at: type.at,
          onlyForPublishing: true,
          message: "The license type is blank. Name it, as in 'MIT'.",
        };
      } else if (first && type && kindOf(type) === "symbol") {
        yield {
          at: type.at,
          severity: "error",
          message: "The license type must be a string in quotes.",
        };
      }
      const file = entryNamed(written, "file")?.value;
      const extension = extname(textOf(file) ?? "");
      if (file && !/^(\.(txt|md|markdown))?$/i.test(extension)) {
        yield {
          at: file.at,
          severity: "error",
          message: `A license file must end in .txt, .md or .markdown, or have no extension, not ${extension}.`,
        };
      }
    }
  },
});
