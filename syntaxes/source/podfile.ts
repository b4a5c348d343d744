import { DIRECTIVES } from "../../server/src/schema/podfile/index.js";
import { DEPENDENCY_ARGUMENTS, DEPENDENCY_REPOSITORY, PLATFORM } from "./dependencies.js";
import { SCRIPT_HEREDOC } from "./shell.js";
import { anyOf, captures, type Grammar, re } from "./textmate.js";

const DIRECTIVE = "support.function.directive.podfile";

const ARGUMENT = re`(?:\s+|\s*\(\s*)`;

/** These are statements that a Gemfile, Fastfile or Rakefile does not have, although they share several directives. */
const TELLTALES = [
  re`(?:pod|target|abstract_target|xcodeproj)${ARGUMENT}['"]`,
  re`target${ARGUMENT}:[A-Z'"]`,
  re`platform${ARGUMENT}:(?:${PLATFORM})\b(?!\s*\)?\s*(?:do\b|\{))`,
  re`source${ARGUMENT}['"][^'"]*(?i:cocoapods|/specs|\.git\b)`,
  re`(?:plugin|install!)${ARGUMENT}['"]cocoapods`,
  re`(?:project|workspace)${ARGUMENT}['"][^'"]*(?:\.xc|['"]\s*,\s*\{)`,
  re`(?:use_frameworks|use_modular_headers|inhibit_all_warnings|ensure_bundler)!`,
  re`(?:pre|post)_(?:install|integrate)\s+do\s*\|`,
];

const STATEMENT_START = re`(?:^|(?<=[;{]|\w\||\bdo|\bthen|\belse))\s*`;

/** `target` and `project` are also the usual names of variables in hooks. */
const NOT_A_VARIABLE = re`(?![\w!?:]|\s*(?:[.,\[&]|[-+|!]*=))`;

/** A grammar cannot see the file's name, so a Podfile is everything from its first telltale statement on. */
export const podfile: Grammar = {
  scopeName: "injection.podfile",
  injectionSelector: "L:source.ruby -meta -comment -string",
  patterns: [
    {
      begin: re`^(?=\s*(?:${TELLTALES.join("|")}))`,
      end: "(?!)",
      name: "meta.podfile",
      patterns: [
        {
          match: re`${STATEMENT_START}(pod)${DEPENDENCY_ARGUMENTS.pattern}`,
          captures: captures(DIRECTIVE, ...DEPENDENCY_ARGUMENTS.groups),
        },
        {
          match: re`${STATEMENT_START}(${anyOf(DIRECTIVES.keys())})${NOT_A_VARIABLE}`,
          captures: captures(DIRECTIVE),
        },
        SCRIPT_HEREDOC,
        { include: "source.ruby" },
      ],
    },
  ],
  repository: DEPENDENCY_REPOSITORY,
};
