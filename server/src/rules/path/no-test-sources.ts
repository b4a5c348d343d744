import { listOf } from "../../base/text/words.js";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { isHeader } from "../../manifests/patterns/match.js";
import { isSurelyUnset, platformsOf } from "../../manifests/podspec/assignments.js";
import { fullNameOf, withDescendants } from "../../manifests/podspec/attributes.js";
import { textOf } from "../../manifests/statement.js";
import { isInPackage } from "../../published/dependencies.js";
import { mayMatchLater } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const noTestSources = defineRule({
  id: "path/no-test-sources",
  severity: "error",
  summary: "A test spec has no source file to compile.",
  explanation:
    "`pod lib lint` installs every test spec, and fails on an empty one even with `--skip-tests`. It is information in an npm or Flutter package.",
  example: {
    files: { "Kit/Tests/KitTests.m": "" },
    wrong: "s.test_spec { |tests| tests.source_files = 'Specs/*.m' }",
    right: "s.test_spec { |tests| tests.source_files = 'Tests/*.m' }",
  },
  toolOutput: ["target in Xcode would have no sources to compile"],
  isLintOnly: true,
  on: podFiles,

  *check({ podspec, root }, project) {
    for (const spec of withDescendants(root).filter(({ kind }) => kind === "test")) {
      if (!isSurelyUnset(podspec, spec, "source_files")) continue;
      // One platform with sources is enough: the others may be left out with --platforms.
      const platforms = platformsOf(spec);
      const isEmpty = platforms.every((platform) =>
        filesOf(project, podspec, { spec, platform }, "source_files")?.every(isHeader),
      );
      const patterns = platforms.flatMap((platform) => patternsOf(spec, "source_files", platform));
      const texts = [...new Set(patterns.map((pattern) => textOf(pattern) ?? ""))];
      if (!isEmpty || texts.some((text) => mayMatchLater(project, podspec.directory, text))) continue;
      const reason =
        texts.length > 0
          ? `no source file matches ${listOf(texts.slice(0, 4), "or")}`
          : "it has no source_files";
      yield {
        at: patterns[0]?.at ?? spec.declaration.at,
        // Packages are usually published without their tests.
        severity: isInPackage(project, podspec) ? "information" : "error",
        onlyForPublishing: true,
        message: `The test spec ${fullNameOf(spec) ?? "here"} has nothing to compile: ${reason}.`,
      };
    }
  },
});
