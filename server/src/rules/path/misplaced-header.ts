import { join, normalize } from "pathe";
import { filesOf, patternsOf } from "../../manifests/patterns/files.js";
import { isHeader } from "../../manifests/patterns/match.js";
import { certainAttribute } from "../../manifests/podspec/assignments.js";
import { textOf } from "../../manifests/statement.js";
import { isMissingForGood } from "../absent-files.js";
import { defineRule } from "../rule.js";
import { podFiles } from "./pod-files.js";

export const misplacedHeader = defineRule({
  id: "path/misplaced-header",
  severity: "error",
  summary:
    "A header attribute matches a file that is not a header or is not in `source_files`, or a header is outside `header_mappings_dir`.",
  example: {
    files: { "Kit/Include/Kit.h": "" },
    wrong: `
      s.source_files = 'Sources/*.m'
      s.public_header_files = 'Include/*.h'
    `,
    right: `
      s.source_files = 'Sources/*.m', 'Include/*.h'
      s.public_header_files = 'Include/*.h'
    `,
  },
  toolOutput: [
    "The pattern includes header files that are not listed in source_files",
    "The pattern matches non-header files",
    "The header_mappings_dir (`{folder}`) is not a directory",
    "There are header files outside of the header_mappings_dir",
  ],
  isLintOnly: true,
  on: podFiles,

  *check({ podspec, consumers }, project) {
    for (const consumer of consumers) {
      const { spec, platform } = consumer;
      const sources = filesOf(project, podspec, consumer, "source_files");
      const listed = new Set(sources);
      for (const attribute of ["public_header_files", "private_header_files", "project_header_files"]) {
        for (const pattern of patternsOf(spec, attribute, platform)) {
          const files = filesOf(project, podspec, consumer, attribute, [pattern]) ?? [];
          const other = files.find((path) => !isHeader(path));
          const unlisted = sources && files.find((path) => !listed.has(path));
          const problem = other
            ? `${other}, which is not a header`
            : `${unlisted}, which source_files does not include`;
          if (other ?? unlisted)
            yield { at: pattern.at, onlyForPublishing: true, message: `${attribute} matches ${problem}.` };
        }
      }
      const mappings =
        certainAttribute(spec, "header_mappings_dir", platform) ??
        certainAttribute(spec, "header_mappings_dir");
      const folder = textOf(mappings);
      if (!mappings || folder === undefined) continue;
      const prefix = normalize(folder).replace(/^\.\/?$/, "");
      const outside = sources?.find((path) => isHeader(path) && !path.startsWith(prefix));
      if (isMissingForGood(project, podspec.directory, join(podspec.directory, folder), "directory")) {
        yield { at: mappings.at, message: `header_mappings_dir names ${folder}, which is not a folder.` };
      } else if (outside && !prefix.startsWith("..")) {
        yield {
          at: mappings.at,
          onlyForPublishing: true,
          message: `The header ${outside} is outside header_mappings_dir.`,
        };
      }
    }
  },
});
