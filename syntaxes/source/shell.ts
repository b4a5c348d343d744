import { captures, type Grammar, re, type Rule } from "./textmate.js";

const SHELL = "meta.embedded.block.shell.cocoapods";

export const PREPARE_COMMAND_HEREDOC = heredocAfter(
  re`\.prepare_command`,
  "=",
  "keyword.operator.assignment.ruby",
);

export const SCRIPT_HEREDOC = heredocAfter(
  re`:script|\bscript:`,
  "(?:=>)?",
  "punctuation.separator.key-value",
);

function heredocAfter(key: string, operator: string, operatorScope: string): Rule {
  return {
    begin: re`(?<=${key})\s*(${operator})\s*(?=<<[-~]?['"]?(\w+))`,
    beginCaptures: captures(operatorScope),
    end: re`^\s*(\2)\s*$`,
    endCaptures: captures("string.definition.end.ruby"),
    patterns: [body("'", "literal"), body('"?', "interpolated")],
  };
}

function body(quote: string, kind: string): Rule {
  return {
    begin: re`(<<[-~]?${quote}(\w+)${quote})(.*)\n?`,
    beginCaptures: captures("string.definition.begin.ruby", undefined, [{ include: "source.ruby" }]),
    // Unlike `end`, `while` also closes whatever the script left open.
    while: re`^(?!\s*\2\s*$)`,
    contentName: `${SHELL}.${kind}`,
    patterns: [{ include: "source.shell" }],
  };
}

/** Ruby fills in `#{…}` before the shell can take it for a comment. */
export const shellInterpolation: Grammar = {
  scopeName: "injection.shell-interpolation",
  injectionSelector: `L:${SHELL}.interpolated -meta.embedded.line.ruby`,
  patterns: [
    {
      match: re`\s*(#\{)((?:[^{}]|\{[^{}]*\})*)(\})`,
      name: "meta.embedded.line.ruby",
      captures: captures(
        "punctuation.section.embedded.begin.ruby",
        [{ include: "source.ruby" }],
        "punctuation.section.embedded.end.ruby",
      ),
    },
  ],
};
