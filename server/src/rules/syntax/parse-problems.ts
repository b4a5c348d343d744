// The parser supplies the message and fix of each problem; these rules only give them codes.

import { fileKindOf } from "../../base/file-kind.js";
import { locate } from "../../base/text/span.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { RubyFile, SyntaxProblem } from "../../ruby/syntax/tree.js";
import { defineRule, type Rule, type RuleInput } from "../rule.js";

const DESCRIPTIONS: Record<
  SyntaxProblem["kind"],
  Pick<Rule, "summary" | "explanation" | "example" | "toolOutput">
> = {
  invalid: {
    summary: "The line is not valid Ruby.",
    explanation: "CocoaPods rejects the whole file. podls still checks the other lines.",
    example: {
      wrong: "pod 'Logger' :modular_headers => true",
      right: "pod 'Logger', :modular_headers => true",
    },
    toolOutput: ["Invalid `{file}` file: syntax error"],
  },
  "missing-end": {
    summary: "A block, `if` or `def` has no `end`.",
    explanation:
      "Ruby points at the end of the file. podls uses the indentation to tell which block is open.",
    example: {
      wrong: `
        target 'App' do
          pod 'Logger'
      `,
      right: `
        target 'App' do
          pod 'Logger'
        end
      `,
    },
    toolOutput: ["syntax error, unexpected end-of-input, expecting `end'"],
  },
  "extra-end": {
    summary: "An `end` closes nothing, often because a `do` is missing.",
    example: {
      wrong: `
        target 'App'
          pod 'Logger'
        end
      `,
      right: `
        target 'App' do
          pod 'Logger'
        end
      `,
    },
    toolOutput: ["syntax error, unexpected `end', expecting end-of-input"],
  },
  "unclosed-string": {
    summary: "A string or heredoc is never closed.",
    example: {
      wrong: "pod 'Logger', '~> 1.2",
      right: "pod 'Logger', '~> 1.2'",
    },
    toolOutput: ["unterminated string meets end of file", 'can\'t find string "{name}" anywhere before EOF'],
  },
  "unclosed-bracket": {
    summary: "A bracket is never closed.",
    example: {
      wrong: "pod 'Networking', :subspecs => ['Core', 'Images'",
      right: "pod 'Networking', :subspecs => ['Core', 'Images']",
    },
    toolOutput: [
      "syntax error, unexpected {token}, expecting ']'",
      "syntax error, unexpected {token}, expecting ')'",
    ],
  },
  "unfinished-line": {
    summary: "A line stops after a comma, a dot or an operator.",
    explanation: "Ruby reads on into the next line, and fails there or does something unintended.",
    example: {
      wrong: `
        target 'App' do
          pod 'Logger',
        end
      `,
      right: `
        target 'App' do
          pod 'Logger'
        end
      `,
    },
  },
  "curly-quotes": {
    summary: "Curly quotes are used instead of straight ones.",
    explanation:
      "In a Podfile, CocoaPods straightens them, even in comments, and warns on every run. In a podspec they are an error.",
    example: {
      wrong: "pod ‘Logger’",
      right: "pod 'Logger'",
    },
    toolOutput: ["Smart quotes were detected and ignored in your {file}"],
  },
  "merge-conflict": {
    summary: "The file contains the markers of an unresolved merge conflict.",
    explanation: "Keep one side and delete the markers. Until then podls reads the first side.",
    example: {
      wrong: `
        <<<<<<< HEAD
        pod 'Logger', '~> 1.2'
        =======
        pod 'Logger', '~> 2.0'
        >>>>>>> main
      `,
      right: "pod 'Logger', '~> 2.0'",
    },
  },
  "too-complex": {
    summary: "The file is nested too deeply, or is too broken, to be parsed in time.",
    explanation: "The limits are far above any real manifest.",
    example: {
      wrong: {
        Podfile: {
          description: "Brackets are nested 400 levels deep.",
          content: { text: "[".repeat(400) + "]".repeat(400), encoding: "utf-8" },
        },
      },
      right: "pod 'Logger'",
    },
  },
};

const brokenFiles: RuleInput<RubyFile> = {
  kinds: ["podfile", "podspec"],
  read(project, path) {
    const file = rubyFileAt(project, path);
    return file?.problems.length ? file : undefined;
  },
};

export const parseProblems: readonly Rule[] = Object.entries(DESCRIPTIONS).map(([kind, description]) =>
  defineRule({
    id: `syntax/${kind}`,
    severity: "error",
    ...description,
    on: brokenFiles,

    *check({ path, problems }, project) {
      // In a legacy code page these bytes may be halves of other characters, which the fix would ruin.
      const file = project.read(path);
      if (kind === "curly-quotes" && file.text !== undefined && file.encoding === "windows-1252") return;
      const isRepaired = kind === "curly-quotes" && fileKindOf(path) === "podfile";
      for (const problem of problems.filter((each) => each.kind === kind)) {
        yield {
          at: locate(path, problem),
          message: problem.message,
          severity: isRepaired ? "warning" : "error",
          fixes: problem.fix ? [problem.fix] : [],
        };
      }
    },
  }),
);
