import { listOf } from "../../base/text/words.js";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { patternPitfall } from "../../manifests/patterns/match.js";
import { attributeOf } from "../../manifests/podspec/attributes.js";
import { entriesOf, itemsOf, textOf } from "../../manifests/statement.js";
import { mayMatchLater } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { changeString } from "../suggestions.js";
import { podFiles } from "./pod-files.js";

const ERRORS = ["source_files", "resources", "preserve_paths", "vendored_frameworks"];
const WARNINGS = [
  "vendored_libraries",
  "public_header_files",
  "private_header_files",
  "project_header_files",
];

export const noMatchingFiles = defineRule({
  id: "path/no-matching-files",
  severity: "error",
  summary: "None of an attribute's file patterns matches a file.",
  explanation:
    "`pod lib lint` fails; for headers and vendored libraries it warns. `pod install` silently leaves the files out. podls is silent where the files come from elsewhere: an archive, a `prepare_command`, a submodule, a build step whose output git ignores, or another repository.",
  example: {
    wrong: "s.source_files = './Sources/*.m'",
    right: "s.source_files = 'Sources/*.m'",
  },
  toolOutput: [
    "The `{attribute}` pattern did not match any file",
    "The `resource_bundles` pattern for `{bundle}` did not match any file",
  ],
  isLintOnly: true,
  on: podFiles,

  *check({ podspec, consumers }, project) {
    for (const consumer of consumers) {
      const { spec, platform } = consumer;
      const bundles = [undefined, ...(platform ? [platform] : [])].flatMap((each) =>
        entriesOf(attributeOf(spec, "resource_bundles", each)),
      );
      const groups = [
        ...[...ERRORS, ...WARNINGS].map((attribute) => ({
          attribute,
          patterns: patternsOf(spec, attribute, platform),
        })),
        ...bundles.map(({ value }) => ({ attribute: "resource_bundles", patterns: itemsOf(value) })),
      ];
      for (const { attribute, patterns } of groups) {
        const [first] = patterns;
        const texts = patterns.map((pattern) => textOf(pattern) ?? "");
        if (
          !first ||
          texts.some((text) => text.startsWith("/")) ||
          filesOf(project, podspec, consumer, attribute, patterns)?.length !== 0 ||
          texts.some((text) => mayMatchLater(project, podspec.directory, text))
        )
          continue;
        const pitfall = texts.map(patternPitfall).find(Boolean);
        const tidied = texts[0]
          ?.replace(/^\.\//, "")
          .replaceAll("//", "/")
          .replace(/, +(?=[^{]*\})/g, ",");
        yield {
          at: first.at,
          severity: WARNINGS.includes(attribute) ? "warning" : "error",
          onlyForPublishing: attribute !== "source_files",
          message: `${attribute}: no file matches ${listOf(texts.slice(0, 4), "or")}. ${pitfall ?? "Patterns start at the podspec's folder."}`,
          fixes: tidied === texts[0] ? [] : changeString(podspec.text, first, tidied),
        };
      }
    }
  },
});
