import { basename } from "pathe";
import { isMisreadUtf8 } from "../../base/text/encoding.js";
import { fileKindOf } from "../../base/file-kind.js";
import { linesOf } from "../../base/text/line-index.js";
import { encloses, locate, type Span } from "../../base/text/span.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { Rule } from "../rule.js";
import { RUBY_KINDS } from "./inputs.js";

const LEGACY_MAGIC_COMMENT = /^(?:#!.*\r?\n)?[ \t]*#.*coding[ \t]*[:=][ \t]*(?!utf-8)\w/i;

export const wrongEncoding: Rule = {
  id: "syntax/encoding",
  severity: "error",
  summary: "The file is saved as UTF-16 or in a legacy code page.",
  explanation:
    "CocoaPods reads its files as UTF-8, so save the file in that encoding. Legacy characters in comments are accepted.",
  example: {
    wrong: {
      Podfile: {
        description: "The file is saved as UTF-16.",
        content: { text: "pod 'Logger'", encoding: "utf-16le" },
      },
    },
    right: {
      Podfile: {
        description: "The file is saved as UTF-8.",
        content: { text: "target('App') { pod 'Logger' }", encoding: "utf-8" },
      },
    },
  },
  toolOutput: ["invalid multibyte char (UTF-8)"],
  kinds: [...RUBY_KINDS, "podspec-json", "lockfile"],

  *run(project, path) {
    const file = project.read(path);
    if (file.text === undefined || file.encoding.startsWith("utf-8")) return;
    if (file.encoding !== "windows-1252") {
      yield {
        at: locate(path, linesOf(project, path).lineSpan(0)),
        message: `${basename(path)} is saved as ${file.encoding.toUpperCase()}, which CocoaPods cannot read. Save it as UTF-8.`,
      };
      return;
    }

    const isRuby = RUBY_KINDS.some((kind) => kind === fileKindOf(path));
    const stray = firstStrayBytes(file.text, (isRuby && rubyFileAt(project, path)?.comments) || []);
    if (!stray || LEGACY_MAGIC_COMMENT.test(file.text)) return;
    yield {
      at: locate(path, stray),
      message: `This text is not UTF-8: ${basename(path)} is saved in a legacy encoding such as Windows-1252. Save it as UTF-8.`,
      // Only Ruby is known to reject such bytes.
      severity: isRuby ? "error" : "warning",
    };
  },
};

function firstStrayBytes(text: string, comments: readonly Span[]): Span | undefined {
  let next = 0;
  for (const run of text.matchAll(/\P{ASCII}+/gu)) {
    const span = { start: run.index, end: run.index + run[0].length };
    while ((comments[next]?.end ?? Infinity) <= span.start) next++;
    const comment = comments[next];
    if (!(comment && encloses(comment, span)) && !isMisreadUtf8(run[0])) return span;
  }
  return undefined;
}
