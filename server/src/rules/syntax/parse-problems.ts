// The parser words each problem and its fix; these rules only give them codes.

import { fileKindOf } from "../../base/file-kind.js";
import { locate } from "../../base/text/span.js";
import { rubyFileAt } from "../../ruby/syntax/query.js";
import type { SyntaxProblem } from "../../ruby/syntax/tree.js";
import { defineRule, type Rule } from "../rule.js";

const DESCRIPTIONS: Record<SyntaxProblem["kind"], Pick<Rule, "summary" | "explanation">> = {
  invalid: {
    summary: "The line is not valid Ruby.",
    explanation: "CocoaPods refuses the whole file. podls goes on with the other lines.",
  },
  "missing-end": {
    summary: "A block, `if` or `def` has no `end`.",
    explanation:
      "Ruby points at the end of the file. podls uses the indentation to tell which block is open.",
  },
  "extra-end": { summary: "An `end` closes nothing, often because a `do` is missing." },
  "unclosed-string": { summary: "A string or heredoc is never closed." },
  "unclosed-bracket": { summary: "A bracket is never closed." },
  "unfinished-line": {
    summary: "A line stops after a comma, a dot or an operator.",
    explanation: "Ruby reads on into the next line, and fails there or does something else than was meant.",
  },
  "curly-quotes": {
    summary: "Typographic quotes stand where straight ones belong.",
    explanation:
      "In a Podfile, CocoaPods straightens them, even in comments, and warns on every run. In a podspec they are an error.",
  },
  "merge-conflict": {
    summary: "The file holds the markers of an unresolved merge.",
    explanation: "Keep one side and delete the markers. Until then podls reads the first side.",
  },
  "too-complex": {
    summary: "The file is nested too deeply, or is too broken, to be parsed in good time.",
    explanation: "The limits lie far above any real manifest.",
  },
};

export const parseProblems: readonly Rule[] = Object.entries(DESCRIPTIONS).map(([kind, description]) =>
  defineRule({
    id: `syntax/${kind}`,
    severity: "error",
    ...description,
    on: { kinds: ["podfile", "podspec"], read: rubyFileAt },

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
